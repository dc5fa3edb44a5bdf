import type { Definition } from "../../core/definition";
import { after } from "../../core/eventual";
import type { Collection } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { doesNotApply, expectation, explained, fails } from "../../core/verdict";
import { displayed, itemsOf } from "../../values/collection";
import { soleMatcher } from "../require-arguments";
import { tally } from "./tally";

export interface AllMatcher<T, Async extends boolean> extends Matcher<T, Async> {
  /** An empty collection fails. */
  nonEmpty(): AllMatcher<T, Async>;
}

/**
 * Holds when every item of a collection matches, and so for an empty one.
 *
 * @example
 * expect([1, 3, 5]).to(all(beOdd()));
 * expect([]).to(all(beOdd()).nonEmpty()); //=> throws [..], but it is empty
 */
export function all<Item, Async extends boolean = false>(
  each: MatcherLike<Item, Async>,
): AllMatcher<Collection<Item>, Async> {
  return allOf(soleMatcher("all", each, arguments.length), { allowsEmpty: true });
}

function allOf<T, Async extends boolean>(
  each: Definition,
  { allowsEmpty }: { allowsEmpty: boolean },
): AllMatcher<T, Async> {
  const describe = (): string => `all ${each.describe()}${allowsEmpty ? "" : " (and not be empty)"}`;
  const base = matcher<T, Async>({
    describe,
    negationError: () =>
      "Negating all(m) is ambiguous. Write to(none(m)) if no item may match, or to(notAll(m)) if at least one must not.",
    test(actual) {
      const items = itemsOf(actual);
      if (!items) return doesNotApply(() => `${expectation(actual, false, describe())}, but was not iterable`);

      const headline = (): string => expectation(displayed(actual, items), false, describe());
      if (items.length === 0 && !allowsEmpty) return fails(() => `${headline()}, but it is empty`);

      return after(tally(items, each), ({ unmatched }) =>
        unmatched.count === 0 ? undefined : explained(unmatched, () => unmatched.explain(headline())),
      );
    },
  });
  return withChains(base, { nonEmpty: () => allOf<T, Async>(each, { allowsEmpty: false }) });
}
