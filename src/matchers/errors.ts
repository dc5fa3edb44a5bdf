/** Thrown when an expectation fails. It has no `actual` or `expected` field, so host runners add no second diff. */
export class ExpectationNotMetError extends Error {
  static {
    this.prototype.name = "ExpectationNotMetError";
  }
}

/** Thrown by `aggregateFailures` when more than one thing went wrong. */
export class MultipleExpectationsNotMetError extends ExpectationNotMetError {
  static {
    this.prototype.name = "MultipleExpectationsNotMetError";
  }

  /** Each failed expectation in order, then the error that ended the block, if any. */
  declare readonly failures: readonly unknown[];

  constructor(message: string, failures: readonly unknown[]) {
    super(message);
    // Not enumerable: host runners would print every failure a second time.
    Object.defineProperty(this, "failures", { value: failures });
  }

  /** Leaves out `failures` for Vitest, which otherwise prints even what is not enumerable. */
  toJSON(): { name: string; message: string; stack: string | undefined } {
    return { name: this.name, message: this.message, stack: this.stack };
  }
}

/** Thrown when a matcher is used in a way that cannot check anything. The message names the fix. */
export class MatcherUsageError extends Error {
  static {
    this.prototype.name = "MatcherUsageError";
  }
}
