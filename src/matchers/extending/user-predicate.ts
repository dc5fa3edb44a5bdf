import { checkCount, wasInapplicable } from "../core/check";
import { after, attempt } from "../core/eventual";
import { truthOf } from "../core/truth-of";
import type { Eventual } from "../core/verdict";
import { ExpectationNotMetError } from "../errors";

/** What a user's function said. */
export interface Reply {
  readonly holds: boolean;
  readonly applies: boolean;
  /** Set when it neither returned anything nor made an expectation. */
  readonly checkedNothing?: boolean;
  /** The message of the expectation that failed inside it. */
  readonly cause?: string;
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
    return { holds: madeExpectations, applies: true, checkedNothing: !madeExpectations };
  });
}
