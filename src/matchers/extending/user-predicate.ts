import { checkCount, wasInapplicable } from "../core/check";
import { after, attempt } from "../core/eventual";
import { truthOf } from "../core/truth-of";
import type { Eventual } from "../core/verdict";
import { ExpectationNotMetError } from "../errors";
import { isNative, sourceOf } from "../values/kind";

/** What a user's function said. */
export interface Reply {
  readonly holds: boolean;
  readonly applies: boolean;
  /** Set when it neither returned anything nor made an expectation. */
  readonly isSilent?: boolean;
  /** The message of the expectation that failed inside it. */
  readonly cause?: string;
}

/** Whether a function's body is in braces and has no `return`, so that its `undefined` is no answer. */
export function returnsNothing(fn: unknown): boolean {
  const source = sourceOf(fn);
  const hasBody = /^(?:async\s*)?(?:function\b|(?:\([^()]*\)|[\w$]+)\s*=>\s*\{)/.test(source);
  return hasBody && !isNative(fn) && !/\b(?:return|yield)\b/.test(source);
}

/** Runs a user's predicate, which may answer with a result, or by making expectations. */
export function ask(predicate: () => unknown): Eventual<Reply> {
  const checksBefore = checkCount();
  return after(attempt(predicate), ({ threw, value }): Reply => {
    if (threw && value instanceof ExpectationNotMetError)
      return { holds: false, applies: !wasInapplicable(value), cause: value.message };
    if (threw) throw value;
    if (value !== undefined) return { holds: truthOf(value), applies: true };
    const madeExpectations = checkCount() > checksBefore;
    return { holds: madeExpectations, applies: true, isSilent: !madeExpectations };
  });
}
