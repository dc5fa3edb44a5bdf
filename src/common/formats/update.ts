import { isOn } from "../variables";

/** Marks a report attachment, made by the step that it is about, as the JSON of a `StaleStep`. */
export const STALE_STEP_MEDIA_TYPE = "application/x.dillspec.stale-step+json";

/** The environment variable that asks for updates. A scenario's commands do not inherit it. */
export const UPDATE_VARIABLE = "DILLSPEC_UPDATE";

/** Set by `dillspec/plugin`, which does the rewriting, to tell the steps that it is there. */
export const UPDATER_VARIABLE = "DILLSPEC_UPDATER";

/** Whether `env` asks for updates. */
export const wantsUpdates = (env: NodeJS.ProcessEnv): boolean => isOn(env, UPDATE_VARIABLE);

/** Both texts are as Gherkin hands them to a step: with no indentation and none of Gherkin's escapes. */
export interface Replacement {
  readonly expected: string;
  readonly actual: string;
}

/** A failed check that would pass with these replacements in its doc string, or in the cells of its table. */
export interface StaleTexts {
  readonly place: "doc string" | "cell";
  readonly replacements: readonly Replacement[];
}

/** A failed check that would pass with this text after its keyword. */
export interface StalePhrase {
  readonly place: "phrase";
  readonly text: string;
}

/** One row of a table that is written anew. */
export interface NewRow {
  readonly cells: readonly string[];
  /** The index of the row that it takes the place of, whose comments it keeps. */
  readonly oldIndex?: number;
}

/** A failed check of results that would pass with this table. */
export interface StaleTable {
  readonly place: "table";
  readonly rows: readonly NewRow[];
  /** The examples that fail, though the old table had them pass or did not know them. */
  readonly newFailures: readonly string[];
  /** The names in the rows whose example is gone. */
  readonly gone: readonly string[];
}

/** What would mend a failed check. */
export type StaleStep = (StaleTexts | StalePhrase | StaleTable) & {
  /** How the last command failed, if it did and no step checks that. The new text may be that of a crash. */
  readonly uncheckedFailure?: string | undefined;
};
