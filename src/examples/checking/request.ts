// What the command and the steps ask of a run of pages, and what a step gets back.
import type { RunBlock } from "../../common/formats/examples";
import type { FileEdit, LeftLine } from "../../common/formats/update";
import type { RunSettings } from "../../runner/settings";
import type { WorkspaceSettings } from "../../workspace";

/** Names the file that holds the JSON of a `StepRequest`, when a step runs `dillspec --doc`. */
export const REQUEST_VARIABLE = "DILLSPEC_EXAMPLES_REQUEST";

/** What a step tells the runner that it starts, whose working directory is the scenario's. */
export interface StepRequest {
  /** The real path of the folder that Cucumber runs in. The baseline is there, and its commands are on a session's `PATH`. */
  readonly projectFolder: string;
  readonly settings: WorkspaceSettings;
  /** Set by `@keep-line-endings`, for sessions. */
  readonly keepsLineEndings: boolean;
  /** If the page stands for a step's doc string: the feature that has it, and whether it may use the project's package. */
  readonly docString?: { readonly feature: string; readonly seesProject: boolean } | undefined;
  /** Set if types are checked, and no code runs. */
  readonly isOnlyTypes: boolean;
  readonly wantsUpdates: boolean;
  /** Where to write the JSON of a `PagesOutcome`. */
  readonly outcomeFile: string;
}

/** One example that does not hold. */
export interface ExampleFailure {
  /** As the author would name it. */
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly message: string;
}

/** What a run of pages found. Its paths start from the project's folder. */
export interface PagesOutcome {
  readonly blocks: readonly RunBlock[];
  readonly exampleCount: number;
  /** How many examples were skipped, and how many failures the baseline excused. */
  readonly skippedCount: number;
  readonly knownCount: number;
  readonly failures: readonly ExampleFailure[];
  /** What went wrong outside of any example. */
  readonly errors: readonly string[];
  /** About what was not checked, and about the baseline. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The updates that a second run has proved. */
  readonly edits: readonly FileEdit[];
  readonly left: readonly LeftLine[];
}

/** What the command asks of a run of pages. */
export interface DocOptions {
  readonly unmarked: boolean;
  readonly types: boolean;
  readonly writesBaseline: boolean;
  readonly updates: boolean;
  /** How many processes run at once. Absent if the pages run in this one. */
  readonly jobs: number | undefined;
  readonly request: StepRequest | undefined;
  readonly settings: RunSettings;
  /** Ends the command with an error that is the user's to fix. */
  refuse(this: void, reason: string): never;
}
