import { expect } from "chai";
import * as d from "../../../src/matchers";
import { failure, verdict } from "../outcome";

/** An array of four billion items that throws if more than a few are read. */
function sparse(value: unknown) {
  let reads = 0;
  return new Proxy(Object.assign([], { 4e9: value }), {
    get(target, key) {
      if (++reads > 5000) throw new Error("It was read index by index.");
      return Reflect.get(target, key);
    },
  });
}

describe("a sparse array", () => {
  const cases: [string, () => d.Matcher<never>, string][] = [
    ["eq", () => d.eq(sparse(1)), "holds"],
    ["eq of another item", () => d.eq(sparse(2)), "does not hold"],
    ["eq of a dense array", () => d.eq([1]), "does not hold"],
    ["include", () => d.include(1), "holds"],
    ["include of an absent item", () => d.include({ a: 1 }), "does not hold"],
    ["a count of its holes", () => d.include(undefined).exactly(4e9), "holds"],
    ["any", () => d.any(d.eq(1)), "holds"],
    ["none", () => d.none(d.eq(2)), "holds"],
    ["containExactly", () => d.containExactly(1), "does not hold"],
    ["endWith", () => d.endWith(2), "does not hold"],
  ];
  for (const [name, make, wanted] of cases)
    it(`costs what it holds under ${name}`, () => expect(verdict(sparse(1), make())).to.equal(wanted));

  it("is paired by what it holds", () =>
    expect(verdict([sparse(1), 2], d.containExactly(2, sparse(1)))).to.equal("holds"));

  it("is printed by what it holds", () => {
    expect(failure(sparse(1), d.eq(sparse(2)))).to.include('got: Array(4000000001) { "4000000000": 1 }');
    expect(failure(sparse(1), d.all(d.eq(2))))
      .to.include("object at index 4000000000")
      .and.include("3999999999 more objects");
  });
});
