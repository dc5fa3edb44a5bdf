import type { Definition } from "./definition";

/** Lets a spec runner see expectations that would otherwise check nothing unnoticed. */
export interface ExpectationObserver {
  /** `expect(value)` was called. */
  opened(expectation: object): void;
  /** It was given a matcher. */
  closed(expectation: object): void;
  /** A matcher is about to run; an example with no name takes its name from the last one. */
  checking(definition: Definition, negated: boolean): void;
  /** An expectation went async. The user gets the promise that this returns. */
  deferred(result: Promise<void>): Promise<void>;
}

export let observer: ExpectationObserver | undefined;

/** Sets or clears the observer. */
export function observeExpectations(next: ExpectationObserver | undefined): void {
  observer = next;
}
