import type { Definition } from "../../core/definition";
import { after } from "../../core/eventual";
import type { Collection } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { doesNotApply, expectation, explained, fails, type EventualVerdict, type Verdict } from "../../core/verdict";
import { displayed, itemsOf } from "../../values/collection";
import { soleMatcher } from "../require-arguments";
import { ItemList, tally } from "./tally";

/** A question about the items of a collection. `headline` is the first line of its failure. */
type Question = (items: readonly unknown[], each: Definition, headline: () => string) => EventualVerdict;

const unanswered = (inapplicable: ItemList, headline: () => string): Verdict =>
  explained(inapplicable, () => inapplicable.explain(`${headline()}, but that does not apply to every item`));

const someMatches: Question = (items, each, headline) => {
  if (items.length === 0) return fails(() => `${headline()}, but it is empty`);
  return after(
    tally(items, each, (verdict) => verdict === undefined),
    ({ matched, unmatched, inapplicable }) => {
      if (matched.count > 0) return undefined;
      return explained(inapplicable.count > 0 ? inapplicable : unmatched, () => unmatched.explain(headline()));
    },
  );
};

const noneMatches: Question = (items, each, headline) =>
  after(tally(items, each), ({ matched, inapplicable }) => {
    if (matched.count > 0) return fails(() => matched.explain(headline()));
    return inapplicable.count > 0 ? unanswered(inapplicable, headline) : undefined;
  });

const someFails: Question = (items, each, headline) =>
  after(
    tally(items, each, (verdict) => verdict?.applies === true),
    ({ unmatched, inapplicable }) => {
      if (unmatched.applies) return undefined;
      if (inapplicable.count > 0) return unanswered(inapplicable, headline);
      return fails(() => `${headline()}, but ${items.length === 0 ? "it is empty" : "every item does"}`);
    },
  );

const noneFails: Question = (items, each, headline) =>
  after(tally(items, each), ({ unmatched }) =>
    unmatched.count === 0 ? undefined : explained(unmatched, () => unmatched.explain(headline())),
  );

/** A matcher that asks one question of a collection, and the opposite one when it is negated. */
function asking<T, Async extends boolean>(
  phrase: string,
  each: Definition,
  question: Question,
  opposite: Question,
): Matcher<T, Async> {
  const describe = (): string => `${phrase} ${each.describe()}`;
  return matcher({
    describe,
    test(actual, negated) {
      const items = itemsOf(actual);
      if (!items) return doesNotApply(() => `${expectation(actual, negated, describe())}, but was not iterable`);
      return (negated ? opposite : question)(items, each, () =>
        expectation(displayed(actual, items), negated, describe()),
      );
    },
  });
}

/**
 * Holds when at least one item of a collection matches.
 *
 * @example expect([1, 2]).to(any(beEven()));
 */
export function any<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  return asking("have any item", soleMatcher("any", item, arguments.length), someMatches, noneMatches);
}

/**
 * Holds when no item of a collection matches. The matcher must apply to each.
 *
 * @example expect([1, 3]).to(none(beEven()));
 */
export function none<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  return asking("have no item", soleMatcher("none", item, arguments.length), noneMatches, someMatches);
}

/**
 * Holds when at least one item of a collection does not match.
 *
 * @example expect([1, 2]).to(notAll(beEven()));
 */
export function notAll<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  return asking("not all", soleMatcher("notAll", item, arguments.length), someFails, noneFails);
}
