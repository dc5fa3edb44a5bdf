import { paragraphs } from "../printing/phrases";
import { after, attempt, replay } from "./eventual";
import type { Eventual } from "./verdict";

const NOT_AWAITED = "Its failure message is async, and is awaited only if the matcher is. Make the match async too.";

interface UserMessage {
  /** Calls the user's function, if there is one. */
  readonly ask: () => unknown;
  /** The message when that function gives none. */
  readonly fallback: () => string;
  /** Whether the matcher answered with a promise, so that its caller waits. */
  readonly isAsync: boolean;
}

/**
 * Asks a user's matcher for its failure message at once, since it may remember only the last value that it saw. If asking
 * throws, the error is kept until the message is needed: the expectation around this matcher may still pass.
 */
export function userMessage({ ask, fallback, isAsync }: UserMessage): Eventual<() => string> {
  const ending = attempt(ask);
  if (ending instanceof Promise && !isAsync) {
    // The caller does not await a matcher that is not async, so it would miss a failure that came later.
    return () => paragraphs(fallback(), NOT_AWAITED);
  }
  return after(ending, (ended) => () => (replay(ended) as string | undefined) || fallback());
}
