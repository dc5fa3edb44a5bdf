import { assert } from "chai";
import {
  beA,
  change,
  defineMatcher,
  eq,
  eventually,
  expect,
  not,
  raiseError,
  rejectWith,
  resolveTo,
  startWith,
  throwValue,
  yieldControl,
} from "../../../src/matchers";
import { failsWith, failureOf, isRefused, throwing } from "./support";

describe("raiseError", () => {
  const block = throwing(new TypeError("bad jar"));

  it("asks a matcher about the message only if it does not apply to the error", async () => {
    expect(block).to(raiseError(startWith("bad")));
    await failsWith('at message: expected "bad jar" to start with "x"', () =>
      expect(block).to(raiseError(startWith("x"))),
    );
    await failsWith("not to be a kind of TypeError", () => expect(block).to(raiseError(not(beA(TypeError)))));
  });

  it("refuses a generator function, whose body would not run", () =>
    isRefused("generator function", () =>
      expect(function* () {
        yield block();
      }).notTo(raiseError()),
    ));
});

describe("a negation that meets something else than it named", () => {
  const why = "negated, nothing at all may be thrown";

  it("says why in raiseError", () =>
    failsWith(why, () => expect(throwing(new Error("x"))).notTo(raiseError(TypeError))));
  it("says why in throwValue", () => failsWith(why, () => expect(throwing(1)).notTo(throwValue(2))));
  it("says why in rejectWith", () =>
    failsWith(why, () => expect(Promise.reject(new Error("x"))).notTo(rejectWith("y"))));
});

describe("the causes of an unexpected error", () => {
  const error = new Error("fetch failed", { cause: new RangeError("bad port", { cause: 99999 }) });
  const causes = "caused by RangeError: bad port\ncaused by 99999";

  it("are listed by raiseError", () => failsWith(causes, () => expect(throwing(error)).notTo(raiseError())));
  it("are listed by resolveTo", () => failsWith(causes, () => expect(Promise.reject(error)).to(resolveTo())));

  it("end where they form a cycle", async () => {
    const looped = new Error("outer");
    looped.cause = new Error("inner", { cause: looped });
    const message = await failureOf(() => expect(throwing(looped)).notTo(raiseError()));
    assert.deepEqual(message.match(/caused by .*/g), ["caused by Error: inner"]);
  });
});

describe("change", () => {
  it("refuses a function that returns nothing, which would never change", () =>
    isRefused("returns the value to watch", () =>
      change(() => {
        Date.now();
      }),
    ));

  it("matches the items that an array gains, as the objects that they are", async () => {
    const dates = [new Date(1)];
    expect(() => dates.push(new Date(1), new Date(2))).to(change(() => dates).by([new Date(2)]));
    await failsWith("but was changed by []", () => expect(() => dates.pop()).to(change(() => dates).by([beA(Date)])));
  });

  it("does not take a number as what an array gains", () => {
    const list: unknown = [1];
    return failsWith("cannot be subtracted", () => expect(() => {}).to(change(() => list).by(0)));
  });
});

describe("eventually", () => {
  it("says that a primitive cannot change", () =>
    failsWith("1 cannot change", () => expect(1).to(eventually(eq(2), { timeout: 0 }))));

  it("waits for any thenable, which is not its own result", () => {
    const thenable = { then: (resolve: (value: number) => void) => resolve(2) };
    return expect<unknown>(() => thenable).to(eventually(eq(2)));
  });

  it("refuses options that are no object", () =>
    isRefused("{ timeout, interval }", () => eventually(eq(2), null as never)));
});

describe("a custom block matcher", () => {
  let calls = 0;
  const later = async () => {
    await Promise.resolve();
    calls++;
  };

  it("is refused an async block that it does not wait for", () => {
    const count = defineMatcher("count", () => ({
      block: true,
      match(block: () => unknown) {
        const before = calls;
        block();
        return calls > before;
      },
    }));
    return isRefused("count did not wait for an async block", () => expect(later).notTo(count()));
  });

  it("can hand its block to a built-in one, even when joined", () => {
    const callBack = defineMatcher("callBack", () => ({
      block: true,
      match: (block: (done: () => void) => unknown) => expect(block).to(yieldControl()),
    }));
    expect((done) => done()).to(callBack().and(not(raiseError())));
  });

  it("shares one call of an async block that it awaits", () => {
    const count = defineMatcher("count", () => ({
      block: true,
      async match(block: () => unknown) {
        const before = calls;
        await block();
        return calls > before;
      },
    }));
    return expect(later).to(count().and(change(() => calls).by(1)));
  });
});
