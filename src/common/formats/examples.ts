/** What became of one `//=>` result, or of one command of a session with its output. */
export interface BlockResult {
  /** The index of its first line in the block's code: that of the `//=>`, or of the `$`. */
  readonly firstLine: number;
  /** The index of its last line. */
  readonly lastLine: number;
  /** Why it does not hold. Absent if it holds. */
  readonly failure?: string;
  /** Set beside `failure` if the baseline excuses it. It is then neither a pass nor a failure of the run. */
  readonly isKnown?: boolean;
  /** Why it was not checked, as a sentence. It is then neither a pass nor a failure. */
  readonly skipped?: string;
}

/** One block of code, or one shell session, of a page that was checked. */
export interface RunBlock {
  /** Relative to the folder that Cucumber runs in, with `/`. Absent for the doc string of the step itself. */
  readonly file?: string;
  /** The line of the file on which the code starts, counted from 1. */
  readonly line: number;
  readonly kind: "code" | "session";
  /** The text that ran, with no fences, no indentation of its container and no final newline. Its lines end in LF. */
  readonly code: string;
  /** Empty for a block that only calls `expect`, or that is only marked `run` or `setup`. */
  readonly results: readonly BlockResult[];
  /** A failure that belongs to no result: a syntax error, a failed `expect`, or an error that no result expects. */
  readonly failure?: string;
  /** Set beside `failure` if the baseline excuses it. */
  readonly isKnown?: boolean;
  /** Why the block did not run, as a sentence. It then has no results. */
  readonly skipped?: string;
  /** Set if the compiler checked the block, and it did not run. */
  readonly isOnlyCompiled?: boolean;
  /** The statements that import what the block uses without importing it. A reader who pastes the block needs them. */
  readonly imports?: readonly string[];
}
