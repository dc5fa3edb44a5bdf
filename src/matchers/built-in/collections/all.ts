import type { Definition } from "../../core/definition";
import type { Collection } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { soleMatcher } from "../require-arguments";
import { everyItem } from "./quantifiers";

export interface AllMatcher<T, Async extends boolean> extends Matcher<T, Async> {
  /** An empty collection fails. */
  nonEmpty(): AllMatcher<T, Async>;
}

function allOf<T, Async extends boolean>(each: Definition, allowsEmpty: boolean): AllMatcher<T, Async> {
  const describe = (): string => `all ${each.describe()}${allowsEmpty ? "" : " (and not be empty)"}`;
  const base = matcher<T, Async>({
    describe,
    refuseNegation: () =>
      "Negating all(m) is ambiguous. Write to(none(m)) if no item may match, or to(notAll(m)) if at least one must not.",
    test: (actual, negated) => everyItem({ each, actual, negated, describe }, allowsEmpty),
  });
  return withChains(base, { nonEmpty: () => allOf<T, Async>(each, false) });
}

/**
 * Holds when every item of a collection matches, and so for an empty one.
 *
 * @example expect([1, 3, 5]).to(all(beOdd()));
 */
export function all<Item, Async extends boolean = false>(
  each: MatcherLike<Item, Async>,
): AllMatcher<Collection<Item>, Async> {
  return allOf(soleMatcher("all", each, arguments.length), true);
}
