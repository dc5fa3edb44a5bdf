import type { Collection } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { soleMatcher } from "../require-arguments";
import { noItem, someItem } from "./quantifiers";

/**
 * Holds when at least one item of a collection matches.
 *
 * @example expect([1, 2]).to(any(beEven()));
 */
export function any<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  const each = soleMatcher("any", item, arguments.length);
  const describe = (): string => `have any item ${each.describe()}`;
  return matcher({
    describe,
    test: (actual, negated) => (negated ? noItem : someItem)({ each, actual, negated, describe }),
  });
}
