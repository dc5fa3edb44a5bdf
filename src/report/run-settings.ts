// `dillspec site` needs the options of the run that wrote a stream, and Cucumber lets no formatter add a message. So
// they go into the stream's first message, as the field `meta.dillspec`.
import { optionalText, text } from "./validate";

/** The options of `formatOptions.site` that `dillspec site` takes from a stream. */
export interface RecordedOptions {
  readonly title?: string;
  readonly pages: readonly string[];
  readonly exclude: string;
}

/** The folders of the machine that ran the scenarios. The site hides these paths. */
export interface LocalFolders {
  /** The folder that Cucumber ran in. */
  readonly project: string;
  readonly home: string;
}

/** What a stream records of its run. */
export interface RunSettings extends LocalFolders {
  readonly site: RecordedOptions;
}

/** The formatter and the plugin are separate bundles, so they share the settings through a global. */
const SETTINGS: unique symbol = Symbol.for("dillspec.site.run-settings");
const shared = globalThis as { [SETTINGS]?: RunSettings };

/** Sets, or clears, what `recordRunSettings` adds to the stream. */
export function setRunSettings(settings: RunSettings | undefined): void {
  shared[SETTINGS] = settings;
}

/**
 * A listener for Cucumber's messages, which adds the settings to the first. Only listeners after it see them, so the
 * plugin calls it too: plugins listen before any formatter does.
 */
export function recordRunSettings({ meta }: { readonly meta?: object }): void {
  if (meta && shared[SETTINGS]) Object.assign(meta, { dillspec: shared[SETTINGS] });
}

/** The settings in a stream's first message, if it has any. Throws if they are malformed. */
export function readRunSettings(meta: object): RunSettings | undefined {
  const { dillspec } = meta as { dillspec?: RunSettings };
  if (dillspec === undefined) return undefined;
  const { site, project, home } = dillspec;
  return {
    site: { title: optionalText(site.title), pages: site.pages.map(text), exclude: text(site.exclude) },
    project: text(project),
    home: text(home),
  };
}
