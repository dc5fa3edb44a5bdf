import type { Example, Group } from "./tree";

/** What the DSL knows about the example or the `beforeAll` hooks that are running. */
export interface Running {
  /** Absent in `beforeAll` and `afterAll`. */
  readonly example?: Example;
  /** The lazy values made so far, by accessor: first those in force, then those of each definition further out. */
  values?: Map<object, unknown>[];
  /** The reason given to `skip`. */
  skipped?: string;
  /** The reason given to `pending`. */
  pending?: string;
  /** Takes an unhandled rejection or an uncaught exception, which then does not fail what is running. */
  readonly takeStrayError?: ((error: Error) => void) | undefined;
}

/** Where the DSL's calls go. The DSL is plain functions, so this is the one thing that it shares with the runner. */
export const state: {
  /** The spec files of this run; absent outside the command. */
  specFiles?: ReadonlySet<string>;
  /** The group that takes declarations, while files load. */
  declaring?: Group | undefined;
  running?: Running | undefined;
} = {};
