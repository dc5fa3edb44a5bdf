import { after } from "../../core/eventual";
import { withChains } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { fails } from "../../core/verdict";
import { print } from "../../printing/print";
import {
  describeError,
  errorPattern,
  explainThrown,
  matchError,
  withMessage,
  type ErrorArguments,
  type ErrorPattern,
  type MessagePattern,
} from "../blocks/error-pattern";
import { promiseMatcher, type Promised } from "./promised";

export interface RejectWithMatcher extends Matcher<Promised<unknown>, true> {
  /** The error's message is this string, or matches this regexp or matcher. */
  withMessage(message: MessagePattern): RejectWithMatcher;
}

function rejecting(pattern: ErrorPattern): RejectWithMatcher {
  const base = promiseMatcher<Promised<unknown>>(
    () => (Object.keys(pattern).length > 0 ? `reject with ${describeError(pattern)}` : "reject"),
    ({ threw, value }, negated, start) => {
      if (!threw) return negated ? undefined : fails(() => `${start()} resolved to ${print(value)}`);
      return after(matchError(pattern, value), (mismatch) =>
        mismatch || negated
          ? { applies: !mismatch, explain: () => `${start()} rejected with ${explainThrown(value, mismatch, negated)}` }
          : undefined,
      );
    },
  );
  return withChains(base, {
    withMessage: (message: MessagePattern) => rejecting(withMessage("rejectWith", pattern, message)),
  });
}

/**
 * Holds for a promise that rejects. It takes the arguments of `raiseError`.
 *
 * @example await expect(Promise.reject(new RangeError("too full"))).to(rejectWith(RangeError, /full/));
 */
export function rejectWith(...expected: ErrorArguments): RejectWithMatcher {
  return rejecting(errorPattern("rejectWith", expected));
}
