import { after, attempt } from "../../core/eventual";
import type { Block } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import { requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { doesNotApply, fails, type EventualVerdict } from "../../core/verdict";
import { print } from "../../printing/print";
import { isError } from "../../values/kind";
import {
  describeError,
  errorPattern,
  explainThrown,
  matchError,
  withMessage,
  type ErrorArguments,
  type ErrorPattern,
  type MessagePattern,
} from "./error-pattern";

export interface RaiseErrorMatcher extends Matcher<Block> {
  /** The error's message is this string, or matches this regexp or matcher. */
  withMessage(message: MessagePattern): RaiseErrorMatcher;
}

function judgeThrown(pattern: ErrorPattern, thrown: unknown, negated: boolean): EventualVerdict {
  const start = (): string => `expected ${negated ? "no " : ""}${describeError(pattern)}, got`;
  if (!isError(thrown))
    return doesNotApply(() => `${start()} ${print(thrown)}, which is not an Error; throwValue() matches such values`);
  return after(matchError(pattern, thrown), (mismatch) => {
    if (!mismatch && !negated) return undefined;
    // Another error than the one named fails the negation too: passing would swallow it.
    return { applies: !mismatch, explain: () => `${start()} ${explainThrown(thrown, mismatch, negated)}` };
  });
}

function raising(pattern: ErrorPattern): RaiseErrorMatcher {
  const base = matcher<Block>({
    block: "catches",
    describe: () => `raise ${describeError(pattern)}`,
    test: (actual, negated) =>
      after(attempt(requireBlock("raiseError", actual)), ({ threw, value }) => {
        if (threw) return judgeThrown(pattern, value, negated);
        return negated ? undefined : fails(() => `expected ${describeError(pattern)} but nothing was raised`);
      }),
  });
  return withChains(base, {
    withMessage: (message: MessagePattern) => raising(withMessage("raiseError", pattern, message)),
  });
}

/**
 * Holds for a block that throws an error, or for an async block that rejects with one.
 *
 * @example expect(() => JSON.parse("{")).to(raiseError(SyntaxError, /JSON/));
 */
export function raiseError(...expected: ErrorArguments): RaiseErrorMatcher {
  return raising(errorPattern("raiseError", expected));
}
