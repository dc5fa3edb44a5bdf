import { requireNegatable } from "../../core/evaluate";
import { matcher } from "../../core/matcher";
import type { Matcher, MatcherLike } from "../../core/types";
import { negation } from "../../extending/negation";
import { soleMatcher } from "../require-arguments";

/**
 * The negation of a matcher, for use inside others. Like `notTo`, it fails for a value of the wrong kind.
 *
 * @example
 * expect(["dill", "salt"]).to(all(not(include("x"))));
 * expect<unknown>("dill").to(not(beOdd())); //=> throws [..], but it is not an integer
 */
export function not<T, Async extends boolean = false>(negated: MatcherLike<T, Async>): Matcher<T, Async> {
  const inner = soleMatcher("not", negated, arguments.length);
  requireNegatable(inner);
  return matcher(negation(inner, () => `not ${inner.describe()}`));
}
