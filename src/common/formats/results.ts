/**
 * Names a file to which the runner appends one line, the JSON of its `SpecResults`, when it ends. The runner removes the
 * variable from its own environment, so that a run which a spec starts adds nothing. Before anything else it
 * appends the line `null`, so that a run which dies is not mistaken for the one before it.
 */
export const RESULTS_VARIABLE = "DILLSPEC_RESULTS_FILE";

/** Something that an example threw. */
export interface ThrownError {
  /** Such as `TypeError`. */
  readonly className: string;
  /** The part of the example's message that is about this error. */
  readonly message: string;
}

/** What became of one example. */
export interface ExampleResult {
  /** With the descriptions of its groups before it. */
  readonly description: string;
  readonly status: "passed" | "failed" | "pending";
  /** Its failures with their causes, or its pending reason. Plain text, with no echo of its code and no backtrace. */
  readonly message: string;
  /** Only what was thrown, where `message` also has what another runner wraps around that. */
  readonly bareMessage?: string;
  /** What a failed example threw other than failed expectations and assertions. Absent for none, and in older streams. */
  readonly errors?: readonly ThrownError[];
  /** Where it is declared. The runner writes an absolute path. */
  readonly file?: string;
  readonly line?: number;
}

/** One run of the spec runner, as data. */
export interface SpecResults {
  /** In the order of the report. */
  readonly examples: readonly ExampleResult[];
  /** The heading and message of each error outside of examples. */
  readonly errors: readonly string[];
  /** Each piece of the user's code that the report echoes after `Failure/Error:`, without the report's indentation. */
  readonly echoes: readonly string[];
  /** Whether the examples were only listed. Their status then proves nothing. */
  readonly isDryRun: boolean;
  /** How many selected examples did not run, because of `--fail-fast`. Absent for none, and in older streams. */
  readonly notRun?: number;
}
