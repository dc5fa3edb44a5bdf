import { assert } from "chai";
import {
  be,
  beA,
  beFalsey,
  beIncludedIn,
  beNil,
  beOdd,
  beTruthy,
  containExactly,
  eq,
  eql,
  expect,
  haveAttributes,
  include,
  match,
  matchSubset,
  startWith,
} from "../../../src/matchers";
import type { Matcher } from "../../../src/matchers";
import { failsWith } from "../built-in/support";
import { verdict } from "../outcome";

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

describe("a promise inside a value, where its result was meant", () => {
  const promise = Promise.resolve(1);
  const cases: [unknown, Matcher<never>][] = [
    [[promise], include(1)],
    [[2, promise], include(beOdd())],
    [[promise], include(/a/)],
    [[promise], containExactly(1)],
    [[promise], containExactly({ id: Number })],
    [[promise], startWith(1)],
    [new Set([promise]), eq(new Set([1]))],
    [{ id: promise }, eq({ id: [1] })],
    [{ id: promise }, include({ id: 1 })],
    [{ id: promise }, haveAttributes({ id: 1 })],
    [{ user: promise }, matchSubset({ user: { id: 1 } })],
  ];
  for (const [actual, matcher] of cases) {
    it(`fails when asked not to ${matcher.description()}`, () =>
      failsWith("Promise", () => expect(actual).notTo(matcher)));
  }

  it("leaves the other items to decide", () => {
    assert.equal(verdict([promise, 1], include(1)), "holds");
    assert.equal(verdict([promise, 1], eq([1, 2])), "does not hold");
    assert.equal(verdict([promise], include(promise)), "holds");
  });
});
