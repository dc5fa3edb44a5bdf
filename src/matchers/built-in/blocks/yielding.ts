import { after, attempt, replay } from "../../core/eventual";
import type { Block } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { isMatcher } from "../../core/recognise";
import { originalBlock, requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, type EventualVerdict } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { paragraphs, times } from "../../printing/phrases";
import { print } from "../../printing/print";
import { signatureOf } from "../../values/parameters";
import { printBare } from "../print-bare";

/** The arguments of each call of the callback. */
export type Yields = readonly (readonly unknown[])[];

/** The first words of every `yield…` failure. */
export const expectedToYield = (negated: boolean): string => `expected given block ${negated ? "not to" : "to"} yield`;

/** Expected arguments as they stand between brackets. */
export const describeArguments = (expected: readonly unknown[]): string =>
  expected.some(isMatcher) ? expected.map((each) => printBare(each)).join(", ") : print(expected).slice(1, -1);

/** A matcher that hands the block a callback, and lets `judge` decide on the calls that it got. */
export function yieldMatcher<Async extends boolean = false>(
  name: string,
  describe: () => string,
  judge: (yields: Yields, negated: boolean) => EventualVerdict,
): Matcher<Block, Async> {
  return matcher({
    block: "watches",
    describe,
    test(actual, negated) {
      const block = requireBlock(name, actual);
      const original = originalBlock(block);
      if (original.length === 0 && signatureOf(original).max === 0) {
        throw new MatcherUsageError(
          `${name} hands the block a callback, but it takes none. Write expect((callback) => work(callback)).`,
        );
      }
      const yields: unknown[][] = [];
      return after(
        attempt(() => block((...args: unknown[]) => void yields.push(args))),
        (ending) => {
          replay(ending);
          return judge([...yields], negated);
        },
      );
    },
  });
}

/** Judges the only call of the callback. No call fails, and several are a question for `yieldSuccessiveArgs`. */
export function judgeOnlyYield(
  yields: Yields,
  negated: boolean,
  how: string,
  judge: (args: readonly unknown[], start: string) => EventualVerdict,
): EventualVerdict {
  const start = `${expectedToYield(negated)} ${how}, but`;
  const [only] = yields;
  if (yields.length > 1)
    return doesNotApply(() => `${start} yielded ${times(yields.length)}; for that use yieldSuccessiveArgs()`);
  return only ? judge(only, start) : decide({ applies: true }, negated, () => `${start} did not yield`);
}

/** Matches what was yielded, with RSpec's three lines on failure. */
export function judgeArguments(
  expected: readonly unknown[],
  actual: readonly unknown[],
  negated: boolean,
  start: string,
): EventualVerdict {
  return after(matchValue(expected, actual), (mismatch) =>
    decide(mismatch, negated, () => {
      if (!mismatch)
        return `${start} yielded with expected arguments\nexpected not: ${print(expected)}\n         got: ${print(actual)}`;
      const focus = focusOf(mismatch);
      const lines = `${start} yielded with unexpected arguments\nexpected: ${print(expected, focus)}\n     got: ${print(actual, focus)}`;
      return paragraphs(lines, explainMismatch(expected, actual, mismatch));
    }),
  );
}
