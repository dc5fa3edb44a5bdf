import { expect } from "chai";
import { mock } from "node:test";
import * as d from "../../../src/matchers";
import { registerAccessor } from "../../../src/matchers/core/recognise";
import { failure, holds, verdict } from "../outcome";

describe("matchSubset", () => {
  class Jar {
    get lid() {
      return { width: 9, isTight: true };
    }
  }
  const cases: [string, unknown, object, string][] = [
    ["more keys in an array's items", [{ a: 1, b: 2 }], [{ a: 1 }], "holds"],
    ["a longer array", { a: [1, 2] }, { a: [1] }, "does not hold"],
    ["another order", { a: [1, 2] }, { a: [2, 1] }, "does not hold"],
    ["an absent key for undefined", {}, { a: undefined }, "does not hold"],
    ["an inherited key of a plain object", {}, { toString: Function }, "does not hold"],
    ["an array for an empty object", { a: [] }, { a: {} }, "does not hold"],
    ["null for an empty object", { a: null }, { a: {} }, "does not hold"],
    ["an instance's getter", new Jar(), { lid: { width: d.range(1, 9) } }, "holds"],
    ["a Map's values", { a: new Map([[1, { b: 1, c: 2 }]]) }, { a: new Map([[1, { b: 1 }]]) }, "holds"],
    ["a Set's members", [new Set([{ a: 1, b: 2 }, { a: 2 }])], [new Set([{ a: 2 }, { b: 2 }])], "holds"],
    ["a Set's other members", [new Set([{ a: 1 }])], [new Set([{ a: 2 }])], "does not hold"],
    ["more keys under eq", { a: { b: 1, c: 2 } }, { a: d.eq({ b: 1 }) }, "does not hold"],
    ["text", "a", { length: 1 }, "does not apply"],
    ["a promise", Promise.resolve({ a: 1 }), { a: 1 }, "does not apply"],
  ];
  for (const [name, actual, pattern, wanted] of cases)
    it(`${wanted} for ${name}`, () => expect(verdict(actual, d.matchSubset(pattern))).to.equal(wanted));

  it("marks in its diff only the keys that it names", () => {
    const message = failure({ id: 1, jar: new Jar() }, d.matchSubset({ jar: { lid: { width: 8 } } }));
    expect(message?.match(/^[-+].*/gm)).to.deep.equal(["-      width: 8,", "+      width: 9,"]);
  });

  it("refuses a pattern that checks nothing, or is no structure", () => {
    for (const pattern of [{}, 5, new Date(), d.beOdd()])
      expect(() => d.matchSubset(pattern as object)).to.throw(d.MatcherUsageError);
  });
});

describe("haveBeenCalled", () => {
  const spyWith = (...calls: unknown[][]) => {
    const spy = mock.fn();
    for (const args of calls) spy(...args);
    return spy;
  };
  const spy = spyWith(["dill", 2], ["salt"], ["dill", 4], []);

  it("counts only the calls whose arguments all match", () => {
    const called = d.haveBeenCalled();
    const holding = [
      called.exactly(4),
      called.with("dill", Number).twice(),
      called.once().with("salt"),
      called.with().once(),
    ];
    for (const matcher of holding) expect(verdict(spy, matcher), matcher.description()).to.equal("holds");
    for (const matcher of [
      called.atMost(3),
      called.with("dill"),
      called.with("salt", undefined),
      called.with("dill", Number).once(),
    ])
      expect(verdict(spy, matcher), matcher.description()).to.equal("does not hold");
  });

  it("does not apply if a matcher applies to no call, or an argument cannot be seen", () => {
    expect(verdict(spyWith(["a"]), d.haveBeenCalled().with(d.beOdd()))).to.equal("does not apply");
    expect(verdict(spyWith([1], [new WeakMap()]), d.haveBeenCalled().with(new WeakMap()))).to.equal("does not apply");
  });

  it("lists the matching calls first when it cannot list all", () => {
    const many = spyWith(...Array.from({ length: 30 }, (_, n) => [n]));
    expect(failure(many, d.haveBeenCalled().with(25).twice()))
      .to.include("call 26: (25)")
      .and.include("...and 20 more calls");
  });

  it("refuses arguments that it would ignore", () => {
    expect(() => (d.haveBeenCalled as (count: number) => unknown)(2)).to.throw(d.MatcherUsageError, ".exactly(n)");
    expect(() => d.haveBeenCalled().with(1).with(2)).to.throw(d.MatcherUsageError, "called twice");
  });
});

describe("an uncalled lazy value", () => {
  const size = () => 2;
  registerAccessor(size);
  const checks: [unknown, d.Matcher<never>][] = [
    [[2], d.not(d.eq([size]))],
    [{ a: 2 }, d.not(d.match({ a: size }))],
    [new Set([2]), d.not(d.eq(new Set([size])))],
    [[[2]], d.not(d.containExactly([size]))],
    [[size], d.not(d.eq([2]))],
    [[size], d.not(d.include(2))],
    [[size], d.not(d.containExactly(2))],
    [[size], d.all(d.beTruthy())],
    [{ size }, d.not(d.match({ size: Number }))],
  ];
  for (const [index, [actual, matcher]] of checks.entries()) {
    it(`is refused at any depth, on either side (${index + 1})`, () =>
      expect(() => holds(actual, matcher)).to.throw(d.MatcherUsageError, "was not called"));
  }
});

describe("another library's asymmetric matcher", () => {
  it("gets that library's equality testers, and leaves its list as it was", () => {
    const [registered, iterableEquality] = [() => undefined, () => undefined];
    const customTesters = [registered];
    const foreign = {
      getMatcherContext: () => ({ customTesters, utils: { iterableEquality } }),
      asymmetricMatch: (_: unknown, testers: unknown[]) =>
        [testers, customTesters].every(
          (list: unknown[]) => list.includes(registered) && list.includes(iterableEquality),
        ),
    };
    expect(holds(1, foreign)).to.equal(true);
    expect(customTesters).to.deep.equal([registered]);
  });
});
