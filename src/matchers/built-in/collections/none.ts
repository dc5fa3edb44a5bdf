import type { Collection } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { soleMatcher } from "../require-arguments";
import { noItem, someItem } from "./quantifiers";

/**
 * Holds when no item of a collection matches. The matcher must apply to each.
 *
 * @example expect([1, 3]).to(none(beEven()));
 */
export function none<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  const each = soleMatcher("none", item, arguments.length);
  const describe = (): string => `have no item ${each.describe()}`;
  return matcher({
    describe,
    test: (actual, negated) => (negated ? someItem : noItem)({ each, actual, negated, describe }),
  });
}
