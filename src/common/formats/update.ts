import type { ChangingPart } from "../changing-text";
import type { LineEdit } from "../line-edits";
import { isOn } from "../variables";

/** The name of the error that fails a scenario, at its end, for its stale steps. */
export const STALE_STEPS_ERROR = "StaleStepsError";

/** The environment variable that asks for updates. A scenario's commands do not inherit it. */
export const UPDATE_VARIABLE = "DILLSPEC_UPDATE";

/** Set by `dillspec/plugin`, which does the rewriting, to tell the steps that it is there. */
export const UPDATER_VARIABLE = "DILLSPEC_UPDATER";

/** Why a run in CI makes no updates. */
export const NO_UPDATES_IN_CI: string = `${UPDATE_VARIABLE} is refused when CI is set. Update on your own machine, and commit the result.`;

/** Whether `env` asks for updates. */
export const wantsUpdates = (env: NodeJS.ProcessEnv): boolean => isOn(env, UPDATE_VARIABLE);

/** Both texts are as Gherkin hands them to a step: with no indentation and none of Gherkin's escapes. */
export interface Replacement {
  readonly expected: string;
  readonly actual: string;
  /** For a cell: the further lines of the new text, each for a new row below it. */
  readonly furtherRows?: readonly string[];
}

/** A failed check that would pass with these replacements in its doc string, or in the cells of its table. */
export interface StaleTexts {
  readonly place: "doc string" | "cell";
  readonly replacements: readonly Replacement[];
  /** Whether the doc string is a pattern, in which the updater may write `[..]` for what changes from run to run. */
  readonly isPattern?: boolean;
  /** The wildcards that the step has added itself. If this is set, the updater writes the text as it is. */
  readonly wildcards?: readonly ChangingPart[];
  /** What still fails after the replacements. */
  readonly left?: readonly LeftLine[];
}

/** A stale line that no update is safe for. */
export interface LeftLine {
  /** Relative to the folder that Cucumber runs in. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  readonly reason: string;
}

/** An edit of any text file. */
export interface FileEdit extends LineEdit {
  /** Relative to the folder that Cucumber runs in. */
  readonly file: string;
}

/** A failed check whose expected text is in files of the project, as that of examples in prose is. */
export interface StaleFiles {
  readonly place: "files";
  readonly edits: readonly FileEdit[];
  readonly left: readonly LeftLine[];
}

/** A failed check that no update is safe for. */
export interface NoUpdate {
  readonly place: "none";
  readonly reason: string;
}

/** A failed check that would pass with this text after its keyword. */
export interface StalePhrase {
  readonly place: "phrase";
  readonly text: string;
  /** The end of the step's text, which is all that changes: as it is written, and as it will be. */
  readonly ending: Replacement;
  /** Whether that end is quoted text, in which `${NAME}` stands for a variable. */
  readonly isQuoted?: boolean;
}

/** One row of a table that is written anew. */
export interface NewRow {
  readonly cells: readonly string[];
  /** The index of the row that it takes the place of, whose comments it keeps. */
  readonly oldIndex?: number;
  /** How many more lines the example's message has than its rows show. */
  readonly omittedLines?: number;
}

/** A failed check of results, or of a directory's files, that would pass with this table. */
export interface StaleTable {
  readonly place: "table";
  readonly rows: readonly NewRow[];
  /** The examples that fail, though the old table had them pass or did not know them. */
  readonly newFailures: readonly string[];
  /** The names in the rows whose example is gone. */
  readonly gone: readonly string[];
}

/** The update that would make a failed check pass. */
export type StaleStep = (StaleTexts | StalePhrase | StaleTable | StaleFiles | NoUpdate) & {
  /** The values of variables, by name, for which the update writes `${NAME}`. */
  readonly variables?: Readonly<Record<string, string>>;
  /** What the update would accept, though it may be a regression. */
  readonly possibleBugs?: readonly string[];
  /** The check's failure message. */
  readonly failure?: string;
  /** How the last command failed, if it did and no step checks that. The new text may be that of a crash. */
  readonly uncheckedFailure?: string | undefined;
};
