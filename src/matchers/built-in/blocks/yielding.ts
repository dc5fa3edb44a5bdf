import { after, attempt, mapInOrder, replay, type Ending } from "../../core/eventual";
import type { Block } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { isMatcher } from "../../core/recognise";
import { originalBlock, requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, explained, type Eventual, type EventualVerdict, type Verdict } from "../../core/verdict";
import { printSides } from "../../diff/explain";
import type { Mismatch } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { times } from "../../printing/phrases";
import { print } from "../../printing/print";
import { signatureOf } from "../../values/parameters";
import { printBare } from "../print-bare";

/** The first words of every `yield…` failure. */
export const expectedToYield = (negated: boolean): string => `expected given block ${negated ? "not to" : "to"} yield`;

/** Expected arguments as they stand between brackets. */
export const describeArguments = (expected: readonly unknown[]): string =>
  expected.some(isMatcher) ? expected.map((each) => printBare(each)).join(", ") : print(expected).slice(1, -1);

/** Judges the calls of one callback. */
export interface Listener<Result> {
  /** Gets the arguments during the call, as the block may change them afterwards. */
  onCall?(args: readonly unknown[], index: number): Eventual<Result>;
  /** Gets what `onCall` returned for each call, once the block has ended. */
  onEnd(results: readonly Result[]): EventualVerdict;
}

/** A matcher that passes the block a callback, and lets a listener check its calls. */
export function yieldMatcher<Result, Async extends boolean = false>(
  name: string,
  describe: () => string,
  listen: (negated: boolean) => Listener<Result>,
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
      const listener = listen(negated);
      const calls: Eventual<Ending>[] = [];
      let hasEnded = false;
      // What a matcher throws must not reach the block, which might catch it.
      const callback = (...args: unknown[]): void =>
        void (hasEnded || calls.push(attempt(() => listener.onCall?.(args, calls.length))));
      return after(
        attempt(() => block(callback)),
        (ending) => {
          hasEnded = true;
          replay(ending);
          return after(
            mapInOrder(calls, (call) => after(call, replay)),
            (results) => listener.onEnd(results as Result[]),
          );
        },
      );
    },
  });
}

/** A verdict whose message is written now, before the values in it can change. */
function explainedNow(verdict: Verdict): Verdict {
  const message = verdict?.explain() ?? "";
  return verdict && explained(verdict, () => message);
}

/** Judges the only call of the callback. No call fails, and several are a question for `yieldSuccessiveArgs`. */
export function onlyCall(
  negated: boolean,
  how: string,
  judge: (args: readonly unknown[], start: string) => EventualVerdict,
): Listener<Verdict> {
  const start = `${expectedToYield(negated)} ${how}, but`;
  return {
    onCall: (args, index) => (index === 0 ? after(judge(args, start), explainedNow) : undefined),
    onEnd(verdicts) {
      if (verdicts.length > 1)
        return doesNotApply(() => `${start} yielded ${times(verdicts.length)}; for that use yieldSuccessiveArgs()`);
      return verdicts.length > 0 ? verdicts[0] : decide({ applies: true }, negated, () => `${start} did not yield`);
    },
  };
}

/** RSpec's three lines about what was yielded. */
export function explainArguments(
  expected: readonly unknown[],
  actual: readonly unknown[],
  mismatch: Mismatch | undefined,
  start: string,
): string {
  const [wanted, found] = printSides(expected, actual, mismatch);
  return mismatch
    ? `${start} yielded with unexpected arguments\nexpected: ${wanted}\n     got: ${found}`
    : `${start} yielded with expected arguments\nexpected not: ${wanted}\n         got: ${found}`;
}
