/** Marks a report attachment, made by the step that it is about, as the JSON of a `StaleStep`. */
export const STALE_STEP_MEDIA_TYPE = "application/x.dillspec.stale-step+json";

/** The environment variable that asks for updates. A scenario's commands do not inherit it. */
export const UPDATE_VARIABLE = "DILLSPEC_UPDATE";

/** Set by `dillspec/plugin`, which does the rewriting, to tell the steps that it is there. */
export const UPDATER_VARIABLE = "DILLSPEC_UPDATER";

/** Whether `env` asks for updates. */
export const wantsUpdates = (env: NodeJS.ProcessEnv): boolean => !/^(|0|false)$/i.test(env[UPDATE_VARIABLE] ?? "");

/** Both texts are as Gherkin hands them to a step: with no indentation and none of Gherkin's escapes. */
export interface Replacement {
  readonly expected: string;
  readonly actual: string;
}

/** A failed check that would pass with these replacements in its doc string, or in the cells of its table. */
export interface StaleStep {
  readonly place: "doc string" | "cell";
  readonly replacements: readonly Replacement[];
}
