import { attempt, isThenable, type Ending } from "../../core/eventual";
import { matcher } from "../../core/matcher";
import { originalBlock, type CallableBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { doesNotApply, expectation, type EventualVerdict } from "../../core/verdict";
import { printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isUnreadable } from "../../values/kind";

/** A promise, or a function that returns one. */
export type Promised<T> = PromiseLike<T> | (() => PromiseLike<T>);

/** A matcher that waits for a promise and lets `judge` decide on how it settled. `start` gives a failure's first words. */
export function promiseMatcher<T>(
  describe: () => string,
  judge: (ending: Ending, negated: boolean, start: () => string) => EventualVerdict,
): Matcher<T, true> {
  return matcher({
    block: "catches",
    describe,
    async test(actual, negated) {
      const isFunction = typeof actual === "function";
      const notApplicable = (why: string): EventualVerdict =>
        doesNotApply(
          () =>
            `${expectation(isFunction ? originalBlock(actual as CallableBlock) : actual, negated, describe())}, but ${why}`,
        );
      let promise = actual;
      try {
        if (isFunction) promise = (actual as CallableBlock)();
      } catch (error) {
        return notApplicable(`it threw before it returned a promise: ${printThrownWithOrigin(error)}`);
      }
      if (isUnreadable(promise) || !isThenable(promise)) {
        return notApplicable(
          isFunction ? `it returned ${print(promise)}, which is not a promise` : "it is not a promise",
        );
      }
      return judge(
        await attempt(() => promise),
        negated,
        () => `expected the promise ${negated ? "not to" : "to"} ${describe()}, but it`,
      );
    },
  });
}
