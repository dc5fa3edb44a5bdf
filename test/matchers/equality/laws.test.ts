import { expect } from "chai";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import * as d from "../../../src/matchers";
import { failure, holds, holdsNegated } from "../outcome";

const settings = { seed: 20261221, numRuns: 1500 };

/** Few leaves and keys, so that two values drawn apart are often equal or nearly so. */
function values(...extraLeaves: unknown[]) {
  const leaf = fc.constantFrom(0, 1, NaN, "a", "", 1n, null, undefined, true, ...extraLeaves);
  const small = { maxLength: 2 };
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      leaf,
      fc.array(tie("value"), small),
      fc.dictionary(fc.constantFrom("a", "b"), tie("value"), { noNullPrototype: true }),
      fc.array(tie("value"), small).map((items) => new Set(items)),
      fc.array(fc.tuple(tie("value"), tie("value")), small).map((entries) => new Map(entries)),
      fc.nat(1).chain((n) => fc.constantFrom(new Date(n), new Uint8Array([n]), new Int8Array([n]), n ? /a/ : /a/g)),
    ),
  })).value;
}

/** A deep copy with keys and members in the opposite order, in which the `target`th leaf, if any, is replaced. */
function copy(value, change = { target: -1, leaf: undefined as unknown }) {
  const inner = (item) => copy(item, change);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].reverse().map(inner));
  if (value instanceof Map) return new Map([...value].reverse().map(inner));
  if (value?.constructor === Object)
    return Object.fromEntries(
      Object.entries(value)
        .reverse()
        .map(([key, item]) => [key, inner(item)]),
    );
  return change.target-- === 0 ? change.leaf : structuredClone(value);
}

const pairs = (value) =>
  fc.oneof(
    fc.tuple(value, value),
    fc.tuple(value, fc.nat(6), value).map(([left, target, leaf]) => [left, copy(left, { target, leaf })]),
  );

describe("laws of equality", () => {
  it("eq agrees with isDeepStrictEqual, both ways round, where there is no -0", () => {
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(pairs(values()), ([left, right]) => {
        const isEqual = isDeepStrictEqual(left, right);
        verdicts[`${isEqual}`]++;
        expect([holds(left, d.eq(right)), holds(right, d.eq(left))]).to.deep.equal([isEqual, isEqual]);
        expect(holdsNegated(left, d.eq(right))).to.equal(!isEqual);
      }),
      settings,
    );
    expect(Math.min(verdicts.true, verdicts.false)).to.be.above(300);
  });

  it("eql agrees with isDeepStrictEqual, -0 included", () => {
    fc.assert(
      fc.property(pairs(values(-0)), ([left, right]) => holds(left, d.eql(right)) === isDeepStrictEqual(left, right)),
      settings,
    );
  });

  it("the two sides of a failed eq never print alike", () => {
    const long = fc.tuple(fc.nat(400), fc.constantFrom("a", "\u200b", " ", "\u00a0", "\n"), fc.nat(400));
    const text = long.map(([before, middle, after]) => "x".repeat(before) + middle + "x".repeat(after));
    const padded = fc
      .tuple(pairs(fc.oneof(values(), text)), fc.nat(150))
      .map(([pair, size]) => pair.map((side) => ({ list: [...Array(size).keys(), side, ...Array(size).keys()] })));
    fc.assert(
      fc.property(padded, ([left, right]) => {
        const [, expected, actual] = /^expected: (.*)\n +got: (.*)/.exec(failure(left, d.eq(right)) ?? "") ?? [];
        return isDeepStrictEqual(left, right) || (expected !== undefined && expected !== actual);
      }),
      { ...settings, numRuns: 500 },
    );
  });
});

describe("laws of pairing", () => {
  /** The most pairs that any assignment makes. */
  function bruteForce(tests: ((item) => boolean)[], items: unknown[]): number {
    const [test, ...rest] = tests;
    if (!test) return 0;
    const taking = items.map((item, index) => (test(item) ? 1 + bruteForce(rest, items.toSpliced(index, 1)) : 0));
    return Math.max(bruteForce(rest, items), ...taking);
  }

  const digit = fc.nat(4);
  const wish = fc.oneof(
    digit.map((n) => ({ expected: n as unknown, test: (item) => item === n })),
    fc
      .subarray([0, 1, 2, 3, 4])
      .map((set) => ({ expected: d.satisfy("fit", (n: number) => set.includes(n)), test: (n) => set.includes(n) })),
  );

  it("containExactly leaves over no more than brute force does", () => {
    const sized = fc
      .tuple(fc.nat(6), fc.nat(1))
      .chain(([size, surplus]) =>
        fc.tuple(
          fc.array(wish, { minLength: size, maxLength: size }),
          fc.array(digit, { minLength: size, maxLength: size + surplus }),
        ),
      );
    let passes = 0;
    fc.assert(
      fc.property(sized, fc.boolean(), ([wishes, items], isNested) => {
        const wrap = (value) => (isNested ? { value } : value);
        const message = failure(items.map(wrap), d.containExactly(...wishes.map(({ expected }) => wrap(expected))));
        const extra = /extra elements were: (.*)/.exec(message ?? "")?.[1].match(/\d/g) ?? [];
        const paired = bruteForce(
          wishes.map(({ test }) => test),
          items,
        );
        if (message === undefined) passes++;
        expect(extra).to.have.length(items.length - paired);
        expect(message === undefined).to.equal(paired === items.length && paired === wishes.length);
      }),
      settings,
    );
    expect(passes).to.be.above(200);
  });

  it("looking items up by pinned keys gives the verdicts of trying every item", () => {
    const leaf = fc.constantFrom(0, 1, undefined, [0], { a: 0 });
    const fields = (value) => fc.dictionary(fc.constantFrom("a", "b"), value, { minKeys: 1, noNullPrototype: true });
    const forms = [
      (each) => each,
      (each) => new Map(Object.entries(each)),
      (each) => [each],
      (each) => Object.create(each),
      () => 7,
    ];
    const makers = [
      d.aHashIncluding,
      d.haveAttributes,
      d.matchSubset,
      d.match,
      d.eq,
      (each) => d.include(each).atMost(1),
    ];
    const row = fc.record({
      own: fields(leaf),
      other: fc.option(fields(fc.oneof(leaf, fc.constant(Number))), { freq: 2 }),
      form: fc.oneof(fc.constant(forms[0]), fc.constantFrom(...forms)),
      make: fc.constantFrom(...makers),
    });
    let passes = 0;
    fc.assert(
      fc.property(fc.array(row, { maxLength: 3 }), (rows) => {
        const items = rows.map(({ own, form }) => form(own)).reverse();
        const pinning = rows.map(({ own, other, make }) => {
          const pattern = other ?? own;
          return make(make === makers.at(-1) ? Object.fromEntries(Object.entries(pattern).slice(0, 1)) : pattern);
        });
        const unpinned = pinning.map((each) => each.or(each));
        const verdicts = (matchers) => [
          holds(items, d.matchArray(matchers)),
          holdsNegated(items, d.matchArray(matchers)),
        ];
        if (items.length > 1 && verdicts(pinning)[0]) passes++;
        expect(verdicts(pinning)).to.deep.equal(verdicts(unpinned));
      }),
      { ...settings, numRuns: 400 },
    );
    expect(passes).to.be.above(10);
  });

  it("matchArray on plain values agrees with brute force over isDeepStrictEqual", () => {
    const lists = fc.tuple(fc.array(values(), { maxLength: 4 }), fc.nat(12), values());
    fc.assert(
      fc.property(lists, ([items, target, leaf]) => {
        const others = copy(items, { target, leaf }).reverse();
        const paired = bruteForce(
          others.map((other) => (item) => isDeepStrictEqual(item, other)),
          items,
        );
        return (
          holds(items, d.matchArray(others.map(d.eq))) === (paired === items.length) &&
          holds(new Set(items.map((item) => [item])), d.eq(new Set(others.map((item) => [item])))) ===
            (paired === items.length)
        );
      }),
      { ...settings, numRuns: 500 },
    );
  });
});
