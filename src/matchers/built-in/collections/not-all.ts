import type { Collection } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { soleMatcher } from "../require-arguments";
import { everyItem, someItemFails } from "./quantifiers";

/**
 * Holds when at least one item of a collection does not match.
 *
 * @example expect([1, 2]).to(notAll(beEven()));
 */
export function notAll<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  const each = soleMatcher("notAll", item, arguments.length);
  const describe = (): string => `not all ${each.describe()}`;
  return matcher({
    describe,
    test: (actual, negated) => (negated ? everyItem : someItemFails)({ each, actual, negated, describe }),
  });
}
