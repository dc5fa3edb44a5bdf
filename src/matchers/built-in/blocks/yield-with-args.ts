import type { Block, HoldsAsync } from "../../core/fit";
import { shortfallOf } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { describeArguments, judgeArguments, judgeOnlyYield, yieldMatcher } from "./yielding";

/**
 * Holds for a block that calls its callback once, with matching arguments or, if none are named, with any.
 *
 * @example expect((callback) => callback(5)).to(yieldWithArgs(beOdd()));
 */
export function yieldWithArgs<E extends unknown[]>(...expected: E): Matcher<Block, HoldsAsync<E>> {
  return yieldMatcher(
    "yieldWithArgs",
    () => `yield with args${expected.length > 0 ? `(${describeArguments(expected)})` : ""}`,
    (yields, negated) =>
      judgeOnlyYield(yields, negated, "with arguments", (args, start) =>
        expected.length > 0
          ? judgeArguments(expected, args, negated, start)
          : decide(
              shortfallOf(args.length > 0),
              negated,
              () => `${start} ${negated ? "did" : "yielded with no arguments"}`,
            ),
      ),
  );
}
