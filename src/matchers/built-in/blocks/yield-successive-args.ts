import { after } from "../../core/eventual";
import type { Block, HoldsAsync } from "../../core/fit";
import type { Matcher } from "../../core/types";
import { decide, type Eventual, type Verdict } from "../../core/verdict";
import { explainMismatch, locate } from "../../diff/explain";
import { NOTHING, trailOf, under } from "../../equality/difference";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isObject } from "../../values/kind";
import { Placeholder } from "../../values/state";
import { describeArguments, expectedToYield, explainArguments, yieldMatcher } from "./yielding";

/** What one call was given, and how that compared at the time. */
interface Call {
  readonly value: unknown;
  /** How an object printed at the time. */
  readonly printed: string | undefined;
  readonly mismatch: Mismatch | undefined;
  readonly location: string | undefined;
}

/** No message has room for more calls than this. */
const MAX_PRINTED = 100;

function judgeCall(expected: readonly unknown[], args: readonly unknown[], index: number): Eventual<Call> {
  const value = args.length > 1 ? args : args[0];
  const printed = isObject(value) && index < MAX_PRINTED ? print(value) : undefined;
  return after(index < expected.length ? matchValue(expected[index], value) : undefined, (inner) => {
    const mismatch = inner && under(index, inner);
    return { value, printed, mismatch, location: mismatch && locate(mismatch) };
  });
}

function countMismatch(expected: readonly unknown[], values: readonly unknown[]): Mismatch | undefined {
  if (expected.length === values.length) return undefined;
  const index = Math.min(expected.length, values.length);
  const at = (list: readonly unknown[]): unknown => (index < list.length ? list[index] : NOTHING);
  return { trail: trailOf([index]), expected: at(expected), actual: at(values), applies: true };
}

function judgeCalls(expected: readonly unknown[], calls: readonly Call[], negated: boolean): Verdict {
  const values = calls.map(({ value }) => value);
  const mismatches = [...calls.map((call) => call.mismatch), countMismatch(expected, values)];
  const mismatch = mismatches.find((each) => each?.applies) ?? mismatches.find(Boolean);
  return decide(mismatch, negated, () => {
    const start = `${expectedToYield(negated)} successively with arguments, but`;
    const shown = calls.map(({ value, printed }) =>
      printed && printed !== print(value) ? new Placeholder(printed) : value,
    );
    const lines = explainArguments(expected, shown, mismatch, start);
    if (!mismatch) return lines;
    // A diff would show the values as they are now.
    if (shown.every((each, index) => Object.is(each, values[index])))
      return paragraphs(lines, explainMismatch(expected, values, mismatch));
    return paragraphs(lines, calls.find((call) => call.mismatch === mismatch)?.location ?? locate(mismatch));
  });
}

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
    (negated) => ({
      onCall: (args, index) => judgeCall(expected, args, index),
      onEnd: (calls: readonly Call[]) => judgeCalls(expected, calls, negated),
    }),
  );
}
