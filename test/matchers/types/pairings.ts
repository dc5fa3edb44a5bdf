// Compiled, never run. Each line under a `@ts-expect-error` must be refused, and every other line accepted.
import * as d from "dillspec";
import { expect } from "dillspec";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(proof: Same<A, B>): void };
declare const maybe: string | undefined;
declare const mystery: unknown;
declare const user: { id: number; name: string; tags: string[] };

expect(1).to(d.beOdd());
// @ts-expect-error a string is never odd
expect("a").to(d.beOdd());
// @ts-expect-error nor is it worth denying
expect("a").notTo(d.beOdd());
// @ts-expect-error uncalled
expect(1).to(d.beOdd);
// @ts-expect-error not a matcher
expect(1).to(5);
// @ts-expect-error unfinished
expect(1).to(d.beWithin(1));

expect(maybe).to(d.eq("a"));
expect(maybe).to(d.beUndefined().or(d.startWith("a")));
expect(mystery).to(d.all(d.beOdd()));
// @ts-expect-error no number equals a string
expect(1).to(d.eq("1"));

expect([[1]]).to(d.all(d.all(d.beOdd())));
// @ts-expect-error through nesting
expect([["a"]]).to(d.all(d.all(d.beOdd())));
// @ts-expect-error through a noun alias
expect(["a"]).to(d.include(d.aValueWithin(1).of(2)));
// @ts-expect-error through a chain
expect(["a"]).to(d.include(1).twice());
// @ts-expect-error through a negation
expect("a").to(d.not(d.beOdd()));
// @ts-expect-error on the right of and
expect("a").to(d.startWith("a").and(d.beOdd()));
// @ts-expect-error not a collection
expect(42).to(d.containExactly(4, 2));

expect(user).to(d.match({ id: d.beOdd(), name: /^d/, tags: [String] }));
expect(user).to(d.haveAttributes({ tags: d.all(d.startWith("a")) }));
// @ts-expect-error inside a pattern
expect(user).to(d.match({ id: 1, name: d.beOdd(), tags: [] }));
// @ts-expect-error a misspelt attribute
expect(user).to(d.haveAttributes({ nmae: "dill" }));

expect(user).to(d.satisfy((each) => each.id > 0));
expect([user]).to(d.all(d.satisfy((each) => each.id > 0)));
// @ts-expect-error the callback's argument is typed
expect(user).to(d.satisfy((each) => each.missing));

expect(() => 1).to(d.raiseError(TypeError));
// @ts-expect-error a block matcher needs a block
expect(1).to(d.raiseError());
// @ts-expect-error inside a promise
void expect(Promise.resolve("a")).to(d.resolveTo(d.beOdd()));

typeOf(expect(1).to(d.eq(1))).is<void>(true);
typeOf(expect(Promise.resolve(1)).to(d.resolveTo(1))).is<Promise<void>>(true);
typeOf(expect([Promise.resolve(1)]).to(d.all(d.resolveTo(1)))).is<Promise<void>>(true);
typeOf(expect(async () => {}).to(d.raiseError())).is<Promise<void>>(true);

const beAbove = d.defineMatcher("beAbove", (n: number) => ({
  chains: { by: (margin: number) => margin },
  match: (actual: number, { by = 0 }) => actual > n + by,
}));
expect([2]).to(d.all(beAbove(1).by(0)));
// @ts-expect-error a custom matcher's value
expect("a").to(beAbove(1));
// @ts-expect-error a custom matcher's link
beAbove(1).by("a");
// @ts-expect-error a negated matcher keeps its types
expect("a").to(d.defineNegatedMatcher("beNoMoreThan", beAbove)(1));
// @ts-expect-error a hand-written matcher's value
expect("a").to({ matches: (n: number) => n > 0, failureMessage: () => "" });

const size = d.lazy(() => 2);
typeOf(size()).is<number>(true);
// @ts-expect-error an override keeps the type
size.is(() => "large");
const aJar = d.sharedExamples("a jar", (_size: number) => {});
// @ts-expect-error shared examples are typed
d.itBehavesLike(aJar, "large");
// @ts-expect-error there is no done callback
d.it("waits", (done: () => void) => done());

export function compareGenerically<T>(item: T, list: T[]) {
  expect(item).to(d.eq(item));
  expect(item).to(d.be(item));
  expect(list).to(d.include(item));
  expect(list).to(d.matchArray(list));
}
expect(() => 1).to(d.raiseError(d.satisfy((error) => error.message === "bad jar")));
expect(() => 1).to(d.raiseError(d.startWith("bad")));
expect(() => 1).to(d.change(() => user.tags).by(["new"]));
// @ts-expect-error a number gains no items
d.change(() => user.id).by([1]);

class Sealed extends Error {
  private constructor(readonly code: number) {
    super();
  }
}
expect(() => 1).to(d.raiseError(Sealed));
expect(mystery).to(d.beA(Sealed));
expect([new Error()]).to(d.include(Sealed));
// @ts-expect-error an object is no class
d.beA({ prototype: 1, name: "one" });

expect(mystery).to({ matches: (value) => value === 1, failureMessage: (value) => String(value) });
expect(mystery).to({ matches: (n: number) => n > 0, failureMessage: (n) => n.toFixed() });
expect(user).to({ matches: (_: unknown) => true, failureMessage: (each) => each.name });

expect(user).to(d.matchSubset({ id: d.beOdd(), tags: [/^d/] }));
// @ts-expect-error a key of the subset
expect(user).to(d.matchSubset({ id: "1" }));
expect(() => 1).to(d.haveBeenCalled().with(1).once());
// @ts-expect-error a number is no spy
expect(1).to(d.haveBeenCalled());
typeOf(expect(() => 1).to(d.haveBeenCalled().once().with(d.resolveTo(1)))).is<Promise<void>>(true);
expect([user, user]).to(d.matchSubset([{ id: 1 }, { name: "dill" }]));
