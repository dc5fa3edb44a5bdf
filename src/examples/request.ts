import type { WorkspaceSettings } from "../workspace";
import type { BlockUpdate } from "./updating/block-update";

/** Names the file that holds the JSON of a `StepRequest`, when a step runs `dillspec --doc`. */
export const REQUEST_VARIABLE = "DILLSPEC_EXAMPLES_REQUEST";

/** What a step tells the runner that it starts, whose working directory is the scenario's. */
export interface StepRequest {
  /** The folder that Cucumber runs in. Its commands are on a session's `PATH`. */
  readonly projectFolder: string;
  readonly settings: WorkspaceSettings;
  /** Set by `@keep-line-endings`, for sessions. */
  readonly keepsLineEndings: boolean;
  /** Set if the page stands for a step's doc string, whose imports are resolved from the working directory. */
  readonly isDocString: boolean;
  /** Where to append the JSON of each page's `PageUpdates`, a line each. Absent if no update is wanted. */
  readonly updatesFile?: string | undefined;
}

/** The updates that one page needs. */
export interface PageUpdates {
  readonly file: string;
  readonly updates: readonly BlockUpdate[];
}
