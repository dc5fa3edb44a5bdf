import type { Collection } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { definitionOf } from "../../core/to-definition";
import type { Matcher, MatcherLike } from "../../core/types";
import { noItem, someItem } from "./quantifiers";

/**
 * Holds when at least one item of a collection matches.
 *
 * @example expect([1, 2]).to(any(beEven()));
 */
export function any<Item, Async extends boolean = false>(
  item: MatcherLike<Item, Async>,
): Matcher<Collection<Item>, Async> {
  const each = definitionOf(item, "any");
  const describe = (): string => `have any item ${each.describe()}`;
  return matcher({
    describe,
    test: (actual, negated) => (negated ? noItem : someItem)({ each, actual, negated, describe }),
  });
}
