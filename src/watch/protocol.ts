import type { Envelope } from "@cucumber/messages";

/** The flags of `dillspec watch` that go to Cucumber. */
export interface CucumberFlags {
  readonly config?: string;
  readonly profiles?: readonly string[];
  readonly tags?: string;
  /** In place of the configuration's, if there are any. */
  readonly paths: readonly string[];
}

/** What the watcher sends, once, to the process that runs Cucumber. */
export interface RunRequest {
  readonly flags: CucumberFlags;
  /** The feature files to run. Default: all. */
  readonly only?: readonly string[];
  readonly skipsBuild: boolean;
}

/** What the watcher needs of the project's Cucumber configuration. */
export interface ProjectSettings {
  /** Where the features are: files, folders and globs. */
  readonly paths: readonly string[];
  /** `formatOptions.site`, unchecked. */
  readonly site: unknown;
  /** The files that a plain `cucumber-js` writes its reports to. */
  readonly reports: readonly string[];
  readonly hasBuild: boolean;
}

/** What that process sends back: the settings, and then each message. An error ends the run. */
export interface ChildMessage {
  readonly settings?: ProjectSettings;
  readonly envelope?: Envelope;
  readonly error?: string;
}
