import { be, beA, beFalsey, beIncludedIn, beNil, beTruthy, eq, eql, expect, match } from "../../../src/matchers";
import type { Matcher } from "../../../src/matchers";
import { failsWith } from "./support";

describe("a promise where its result was meant", () => {
  const promise: unknown = Promise.resolve(1);
  const aboutResults = [
    beTruthy(),
    beFalsey(),
    beNil(),
    eq(1),
    eql({}),
    be(1),
    match({ id: 1 }),
    beA(Error),
    beIncludedIn([1]),
  ];

  for (const matcher of aboutResults as Matcher[]) {
    it(`fails both ways when asked to ${matcher.description()}`, async () => {
      await failsWith("it is a promise: await it", () => expect(promise).to(matcher));
      await failsWith("it is a promise: await it", () => expect(promise).notTo(matcher));
    });
  }

  it("is not said to differ from another promise, whose result may be the same", () =>
    failsWith("state cannot be seen", () => expect(promise).notTo(eq(Promise.resolve(1)))));

  it("can still be asked about as a promise", () => {
    expect(promise).to(beA(Promise).and(beA(Object)).and(match(Promise)));
    expect(promise).to(
      be(promise)
        .and(eq(promise))
        .and(beIncludedIn([promise])),
    );
    expect(promise).notTo(be(Promise.resolve(1)));
    expect(promise).notTo(beA(class Task extends Promise<void> {}));
  });
});
