import { after } from "../../core/eventual";
import type { Block, HoldsAsync } from "../../core/fit";
import { shortfallOf } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide, type EventualVerdict } from "../../core/verdict";
import { explainMismatch } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { describeArguments, explainArguments, onlyCall, yieldMatcher } from "./yielding";

function judgeArguments(
  expected: readonly unknown[],
  args: readonly unknown[],
  negated: boolean,
  start: string,
): EventualVerdict {
  return after(matchValue(expected, args), (mismatch) =>
    decide(mismatch, negated, () =>
      paragraphs(
        explainArguments(expected, args, mismatch, start),
        mismatch && explainMismatch(expected, args, mismatch),
      ),
    ),
  );
}

/**
 * Holds for a block that calls its callback once, with matching arguments or, if none are named, with any.
 *
 * @example expect((callback) => callback(5)).to(yieldWithArgs(beOdd()));
 */
export function yieldWithArgs<E extends unknown[]>(...expected: E): Matcher<Block, HoldsAsync<E>> {
  return yieldMatcher(
    "yieldWithArgs",
    () => `yield with args${expected.length > 0 ? `(${describeArguments(expected)})` : ""}`,
    (negated) =>
      onlyCall(negated, "with arguments", (args, start) =>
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
