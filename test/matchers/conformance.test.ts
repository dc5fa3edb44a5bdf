import { expect } from "chai";
import { mock } from "node:test";
import * as d from "../../src/matchers";
import * as builtIn from "../../src/matchers/built-in/index";
import * as nouns from "../../src/matchers/built-in/nouns";
import { revokedProxy } from "./outcome";

let counter = 0;
const thrower = (value) => () => {
  throw value;
};

function spyCalledWith(...args: unknown[]) {
  const spy = mock.fn();
  spy(...args);
  return spy;
}

/** How to call a matcher, a value that it holds for, one that it does not, and one that it does not apply to. */
interface Sample {
  make: (factory) => d.Matcher;
  good: unknown;
  bad: unknown;
  alien?: unknown;
}
const sample = (make, good, bad, ...alien): Sample => ({
  make,
  good,
  bad,
  ...(alien.length ? { alien: alien[0] } : {}),
});
const given =
  (...args) =>
  (factory) =>
    factory(...args);

const rejected = Promise.reject(new TypeError("x"));
rejected.catch(() => {});

const SAMPLES: Record<string, Sample> = {
  eq: sample(given({ a: [1] }), { a: [1] }, { a: [2] }),
  eql: sample(given([0]), [0], [-0]),
  equal: sample(given(Math), Math, JSON),
  be: sample(given(Math), Math, JSON),
  beTruthy: sample(given(), 1, 0),
  beFalsey: sample(given(), "", "a"),
  beFalsy: sample(given(), "", "a"),
  beNull: sample(given(), null, undefined),
  beUndefined: sample(given(), undefined, null),
  beNil: sample(given(), null, 0),
  beGreaterThan: sample(given(2), 3, 2, "3"),
  beLessThan: sample(given(2), 1, 2, null),
  beAtLeast: sample(given(2), 2, 1, NaN),
  beAtMost: sample(given(2), 2, 3, [1]),
  beBetween: sample((f) => f(1, 3).exclusive(), 2, 3, "2"),
  beWithin: sample((f) => f(1).of(5), 6, 7, "5"),
  cover: sample(given(2), d.range(1, 3), d.range(3, 4), 2),
  beAKindOf: sample(given(Error), new TypeError(), {}),
  beAnInstanceOf: sample(given(Error), new Error(), new TypeError()),
  respondTo: sample((f) => f("f").with(1).argument(), { f: (_a) => 0 }, { f: () => 0 }),
  haveAttributes: sample(given({ length: 1 }), "a", "ab", 7),
  haveBeenCalled: sample(
    (f) => f().with(1).once(),
    spyCalledWith(1),
    spyCalledWith(2),
    () => {},
  ),
  exist: sample(given(), { exists: () => true }, { exists: () => false }, 7),
  beOdd: sample(given(), 1, 2, "1"),
  beEven: sample(given(), 2n, 1n, 1.5),
  beZero: sample(given(), 0, 1, null),
  bePositive: sample(given(), 1, 0, "1"),
  beNegative: sample(given(), -1, 0, NaN),
  beEmpty: sample(given(), new Map(), [1], 0),
  haveKey: sample(given("a"), { a: 1 }, {}, null),
  haveSize: sample(given(1), new Set([1]), "ab", 1),
  bePredicate: sample(given("ripe"), { isRipe: () => true }, { isRipe: () => false }, {}),
  havePredicate: sample(given("lid"), { hasLid: () => true }, { hasLid: () => false }, {}),
  satisfy: sample(
    given("be five", (n) => n === 5),
    5,
    6,
  ),
  match: sample(given(/a/g), "a", "b", 7),
  matchSubset: sample(given({ a: { b: 1 } }), { a: { b: 1, c: 2 }, d: 3 }, { a: { b: 2 } }, 7),
  startWith: sample(given("a"), "ab", "ba", 7),
  endWith: sample(given(2), [1, 2], [2, 1], null),
  include: sample((f) => f(1).twice(), [1, 1], [1], 1),
  containExactly: sample(given(1, d.beEven()), [2, 1], [1, 1], 1),
  matchArray: sample(given([1, 2]), [2, 1], [1], null),
  containOnlyEntries: sample(given({ a: 1 }), { a: 1 }, { b: 1 }, 7),
  beIncludedIn: sample(given([1, 2]), 1, 3),
  all: sample(given(d.beOdd()), [1, 3], [1, 2], 1),
  any: sample(given(d.beOdd()), [2, 3], [2], 1),
  none: sample(given(d.beOdd()), [2], [2, 3], 1),
  notAll: sample(given(d.beOdd()), [1, 2], [1], 1),
  not: sample(given(d.beOdd()), 2, 1, "1"),
  raiseError: sample(given(TypeError), thrower(new TypeError()), () => {}),
  throwValue: sample(given("x"), thrower("x"), () => {}),
  change: sample(
    given(() => counter),
    () => counter++,
    () => {},
  ),
  output: sample(
    (f) => f("x").toStderr(),
    () => void process.stderr.write("x"),
    () => {},
  ),
  yieldControl: sample(
    given(),
    (callback) => callback(),
    (_callback) => {},
  ),
  yieldWithArgs: sample(
    given(1),
    (callback) => callback(1),
    (callback) => callback(2),
  ),
  yieldWithNoArgs: sample(
    given(),
    (callback) => callback(),
    (callback) => callback(2),
  ),
  yieldSuccessiveArgs: sample(
    given(1),
    (callback) => callback(1),
    (callback) => callback(2),
  ),
  resolveTo: sample(given(1), Promise.resolve(1), Promise.resolve(2), 1),
  rejectWith: sample(given(TypeError), rejected, Promise.resolve(2), 1),
  eventually: sample(
    given(d.eq(1), { timeout: 1 }),
    () => 1,
    () => 2,
  ),
};

/** Negating these is ambiguous, and is refused. */
const NOT_NEGATED = ["all", "eventually"];

const ODD_VALUES = [
  ...[undefined, null, NaN, 0, 7n, "", Symbol("s"), true, [], {}, Object.create(null), new Date(NaN), new WeakMap()],
  ...[
    revokedProxy(),
    [revokedProxy()],
    Object.defineProperty({}, "a", { enumerable: true, get: thrower(new Error()) }),
  ],
];

/** How an expectation ended, sync or async: "met", or the error. */
async function ending(check: () => unknown): Promise<"met" | Error> {
  try {
    await check();
    return "met";
  } catch (error) {
    return error as Error;
  }
}

async function expectFailure(check: () => unknown) {
  const error = await ending(check);
  expect(error).to.be.instanceOf(d.ExpectationNotMetError);
  expect((error as Error).message)
    .to.match(/expected/)
    .and.not.match(/\[object Object\]/);
  return (error as Error).message;
}

describe("every matcher", () => {
  const sampled = new Set(Object.keys(SAMPLES).map((name) => d[name]));

  it("has a sample here, or is another name for one that has", () => {
    expect(Object.keys(builtIn).filter((name) => !sampled.has(d[name]))).to.deep.equal([]);
  });

  it("is refused uncalled, at the top and nested", () => {
    for (const factory of Object.values({ ...builtIn, ...nouns }) as never[]) {
      expect(() => d.expect(1).notTo(factory)).to.throw(d.MatcherUsageError, "was not called");
      expect(() => d.expect([{ a: 1 }]).notTo(d.match([{ a: factory }]))).to.throw(
        d.MatcherUsageError,
        "was not called",
      );
    }
  });

  const custom = d.defineMatcher("beAbove", (n: number) => ({
    match: (actual) => typeof actual === "number" && actual > n,
  }));
  const cases: [string, unknown, Sample][] = [
    ...Object.entries(SAMPLES).map(([name, each]): [string, unknown, Sample] => [name, d[name], each]),
    ["a custom matcher", custom, sample(given(1), 2, 1)],
    ["an alias", d.aliasMatcher("aListWith", d.include), SAMPLES.include],
    ["a negated matcher", d.defineNegatedMatcher("exclude", d.include), sample(given(1), [2], [1], 1)],
  ];

  for (const [name, factory, { make, good, bad, ...rest }] of cases) {
    describe(name, () => {
      const matcher = make(factory);
      const isNegatable = !NOT_NEGATED.includes(name);

      it("is reusable, and describes itself the same throughout", async () => {
        const description = matcher.description();
        expect(description).to.match(/^[a-z]/);
        for (let round = 0; round < 2; round++) {
          await d.expect(good).to(matcher);
          await d.expect(good).to(matcher);
          await expectFailure(() => d.expect(bad).to(matcher));
        }
        expect(matcher.description()).to.equal(description);
      });

      it("has a message for each way of failing", async () => {
        const positive = await expectFailure(() => d.expect(bad).to(matcher));
        if (!isNegatable) return expect(() => d.expect(bad).notTo(matcher)).to.throw(d.MatcherUsageError);
        await d.expect(bad).notTo(matcher);
        expect(await expectFailure(() => d.expect(good).notTo(matcher))).not.to.equal(positive);
      });

      it("nests, and joins on either side", async () => {
        const [always, never] = [d.satisfy(() => true), d.satisfy(() => false)];
        const nestings = [
          (value) => d.expect([value]).to(d.all(matcher)),
          (value) => d.expect([value]).to(d.include(matcher)),
          (value) => d.expect([value]).to(d.containExactly(matcher)),
          (value) => d.expect({ a: [value] }).to(d.match({ a: [matcher] })),
          (value) => d.expect(new Map([[1, value]])).to(d.eq(new Map([[1, matcher]]))),
          (value) => d.expect({ value }).to(d.haveAttributes({ value: matcher })),
          ...[matcher.and(always), always.and(matcher), matcher.or(never), never.or(matcher)].map(
            (joined) => (value) => d.expect(value).to(joined),
          ),
        ];
        for (const nest of nestings) {
          await nest(good);
          await expectFailure(() => nest(bad));
        }
      });

      it("never crashes on a value of the wrong kind, nor holds both ways", async () => {
        for (const value of ODD_VALUES) {
          const endings = [
            await ending(() => d.expect(value).to(matcher)),
            await ending(() => d.expect(value).notTo(matcher)),
          ];
          expect(endings).not.to.deep.equal(["met", "met"]);
          for (const each of endings) {
            // Only a block matcher may call a value a misuse.
            const isRefusal = each instanceof d.MatcherUsageError && (typeof good === "function" || !isNegatable);
            if (each !== "met" && !isRefusal) expect(each).to.be.instanceOf(d.ExpectationNotMetError);
          }
        }
      });

      if (!("alien" in rest)) return;
      it("does not pass a value of the wrong kind under any negation", async () => {
        const { alien } = rest;
        const checks = [
          () => d.expect(alien).to(matcher),
          () => d.expect(alien).notTo(matcher),
          () => d.expect(alien).to(d.not(matcher)),
          () => d.expect([alien]).to(d.none(matcher)),
          () => d.expect([alien]).to(d.notAll(matcher)),
          () => d.expect([alien]).notTo(d.include(matcher)),
          () => d.expect({ alien }).notTo(d.match({ alien: matcher })),
        ];
        for (const check of checks) expect(await ending(check), String(check)).to.be.instanceOf(Error);
      });
    });
  }
});
