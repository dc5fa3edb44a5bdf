import { after } from "../../core/eventual";
import { matcher } from "../../core/matcher";
import { definitionOf } from "../../core/to-definition";
import type { Matcher, MatcherLike } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { matchValue } from "../../equality/match-value";
import { print } from "../../printing/print";
import { isObject } from "../../values/kind";
import { isRange, type Range } from "../../values/range";
import { requireCount } from "../require-arguments";
import { sizeOf } from "./size";

/**
 * Holds for a string, collection or plain object of this size.
 *
 * @example expect(new Set([1, 2])).to(haveSize(beAtLeast(2)));
 */
export function haveSize<Async extends boolean = false>(
  expected: number | Range<number | bigint> | MatcherLike<number, Async>,
): Matcher<string | object, Async> {
  if (!isObject(expected) && typeof expected !== "function") requireCount("haveSize", expected);
  else if (!isRange(expected)) definitionOf(expected, "haveSize");
  const describe = (): string => `have size ${print(expected)}`;
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      const size = sizeOf(actual);
      if (size === undefined) return doesNotApply(() => `${line()}, but it has no size`);
      return after(matchValue(expected, size), (mismatch) =>
        decide(mismatch, negated, () => `${line()}, but its size is ${size}`),
      );
    },
  });
}
