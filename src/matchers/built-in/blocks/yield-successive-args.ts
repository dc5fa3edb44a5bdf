import type { Block, HoldsAsync } from "../../core/fit";
import type { Matcher } from "../../core/types";
import { describeArguments, expectedToYield, judgeArguments, yieldMatcher } from "./yielding";

/**
 * Holds for a block that calls its callback once for each expected value, in order. A call with several
 * arguments is matched as an array of them.
 *
 * @example expect((callback) => ["a", "b"].forEach((item) => callback(item))).to(yieldSuccessiveArgs("a", "b"));
 */
export function yieldSuccessiveArgs<E extends unknown[]>(...expected: E): Matcher<Block, HoldsAsync<E>> {
  return yieldMatcher(
    "yieldSuccessiveArgs",
    () => `yield successive args(${describeArguments(expected)})`,
    (yields, negated) => {
      const yielded = yields.map((args) => (args.length > 1 ? args : args[0]));
      return judgeArguments(expected, yielded, negated, `${expectedToYield(negated)} successively with arguments, but`);
    },
  );
}
