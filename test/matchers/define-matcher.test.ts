import { assert } from "chai";
import {
  all,
  beEven,
  defineMatcher,
  eq,
  expect,
  haveAttributes,
  include,
  none,
  not,
  notAll,
  satisfy,
} from "../../src/matchers";
import type { Matcher } from "../../src/matchers";
import { failsWith, failureOf } from "./built-in/support";
import { failure, holds, verdict } from "./outcome";

const defined = (spec: object) => defineMatcher("beOk", () => spec as never)() as unknown as Matcher;
const isOk = (actual: { ok?: boolean }) => actual.ok === true;

describe("a defined matcher that is handed a promise", () => {
  const promise: unknown = Promise.resolve({ ok: true });
  const beOk = defined({ match: isOk });

  for (const [name, work] of Object.entries({
    notTo: () => expect(promise).notTo(beOk),
    not: () => expect(promise).to(not(beOk)),
    none: () => expect([{}, promise]).to(none(beOk)),
    "its own negation": () =>
      expect(promise).notTo(defined({ match: isOk, matchWhenNegated: (x: object) => !isOk(x) })),
    "an expectation inside it": () =>
      expect(promise).notTo(defined({ match: (x: { ok: boolean }) => expect(x.ok).to(eq(true)) })),
  })) {
    it(`does not pass through ${name}`, async () => assert.match(await failureOf(work), /await it[^]*promise: true/));
  }

  it("decides no other negation around it", () => {
    assert.equal(verdict([{}, promise], include(beOk)), "does not apply");
    assert.equal(verdict({ reply: promise }, haveAttributes({ reply: beOk })), "does not apply");
    assert.isFalse(holds([promise], notAll(beOk)));
  });

  it("keeps its own failure message", () =>
    assert.match(failure(promise, defined({ match: isOk, failureMessage: () => "not ok" }))!, /^not ok\n\nbeOk was/));

  it("is believed if it says yes, waits, or is about promises", async () => {
    assert.equal(verdict(promise, defined({ match: (x: unknown) => x instanceof Promise })), "holds");
    assert.equal(verdict(promise, defined({ match: isOk, promise: true })), "does not hold");
    await expect(promise).notTo(defined({ match: (x: Promise<object>) => x.then((value) => !isOk(value)) }));
  });

  it("is treated as satisfy is", async () => {
    assert.equal(verdict(promise, satisfy(isOk)), "does not apply");
    await expect(promise).notTo(satisfy(async (x: unknown) => !isOk((await x) as object)));
  });
});

describe("the failure message of a user's matcher", () => {
  it("tells of each item, in a description and in a negation too", () => {
    let last = 0;
    const match = (actual: number) => (last = actual) % 2 === 0;
    assert.include(
      failure([1, 2], all(defined({ match, description: () => `be even, not ${last}` }))),
      "1 to be even, not 1",
    );
    assert.include(
      failure([2, 3], all(not(defined({ match, failureMessageWhenNegated: () => `saw ${last}` })))),
      "saw 2",
    );
  });

  it("may throw, where the expectation around it passes", () => {
    const broken = defined({ match: () => false, failureMessage: () => assert.fail("no words") });
    assert.isTrue(holds(2, broken.or(beEven())));
    assert.throws(() => expect(2).to(broken), "no words");
  });

  it("may be async in a hand-written matcher that is", () =>
    failsWith("too late", () =>
      expect(1).to({ matches: () => Promise.resolve(false), failureMessage: () => Promise.resolve("too late") }),
    ));

  it("does not make a failure wait for a caller that will not", () => {
    const late = { matches: () => false, failureMessage: () => Promise.reject(new Error("too late")) };
    assert.include(failure(1, late), "Make the match async too");
  });
});
