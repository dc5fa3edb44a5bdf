import { homedir } from "node:os";
import { buildSite } from "./build";
import { restoreFrontPage } from "./disk/folder";
import { frontPageOf, type SiteFormat } from "./formats";
import { parse } from "./markup/parser";
import { scenariosOf, type FeatureRun } from "../report/model";
import { renderDocString } from "./pages/doc-string";
import { readOptions, type SiteOptions } from "./options";
import { NothingToShow, SiteError } from "./site-error";
import { RunReader, type RunEvent } from "../report/reader";
import { recordRunSettings, setRunSettings } from "../report/run-settings";
import { readTarget } from "./target";

/** The part of Cucumber's formatter context that the site uses, spelled out so that users need none of its types. */
interface FormatterContext {
  readonly on: (event: "message", handler: (envelope: object) => void) => void;
  readonly options: unknown;
  readonly logger: { warn(message: string): void };
  readonly stream: { emit(event: "error", error: Error): unknown };
  readonly directory?: string;
}

interface SiteFormatter {
  readonly type: "formatter";
  readonly optionsKey: "site";
  formatter(context: FormatterContext): Promise<() => void>;
}

/**
 * Loads the Markdown parser and the grammars that a feature's first scenario needs. That is about half the cost of a
 * small site, and Cucumber's main process is idle while a scenario runs.
 */
function preload([first]: Iterable<FeatureRun>): void {
  if (!first) return;
  parse(first.feature.description.text);
  for (const step of scenariosOf(first.feature)[0]?.steps ?? []) renderDocString(step);
}

/** The options with the format of the target, which the option `format` must agree with. */
function inFormat(options: SiteOptions, format: SiteFormat): SiteOptions {
  if (options.format === undefined || options.format === format) return { ...options, format };
  throw new SiteError(
    `formatOptions.site.format is "${options.format}", so the target of dillspec/site must be an ` +
      `${frontPageOf(options.format)}, and not an ${frontPageOf(format)}.`,
  );
}

/**
 * A Cucumber formatter that writes the features as a static site, in the folder of its target. A target named
 * `index.md` gets Markdown pages for VitePress or Docusaurus.
 *
 * @example
 * // cucumber.js
 * module.exports = {
 *   default: {
 *     format: [["dillspec/site", "reports/site/index.html"]],
 *     formatOptions: { site: { title: "The jar manual", pages: ["docs"], exclude: "@draft" } },
 *   },
 * };
 */
const site: SiteFormatter = {
  type: "formatter",
  optionsKey: "site",
  async formatter({ on, options, logger, stream, directory }) {
    const { folder, format } = await readTarget(stream, directory);
    restoreFrontPage(folder, format);
    const siteOptions = inFormat(readOptions(options), format);
    setRunSettings({ site: siteOptions.recorded, project: siteOptions.project, home: homedir() });

    const reader = new RunReader("this run");
    let unreadable: SiteError | undefined;
    let preloading: NodeJS.Immediate | undefined;

    /** Writes the site of the run so far. Returns the warnings, or the reason why it wrote nothing. */
    function write(): readonly string[] | SiteError {
      try {
        return unreadable ?? buildSite(reader.run, folder, siteOptions).warnings;
      } catch (error) {
        if (error instanceof SiteError) return error;
        throw error;
      }
    }

    on("message", (envelope) => {
      recordRunSettings(envelope);
      // The settings go into the first message alone, and must not reach another run in this process.
      if ("meta" in envelope) setRunSettings(undefined);
      let event: RunEvent | undefined;
      try {
        event = reader.add(envelope);
      } catch (error) {
        // The scenarios matter more than the site, so the run goes on.
        unreadable ??= new SiteError(`it could not read a ${Object.keys(envelope).join()} message (${String(error)})`);
      }
      if (event?.type === "scenario started") preloading ??= setImmediate(() => preload(reader.features.values()));
      // Cucumber may now exit without calling its formatters again, and the last run's site would stay as if all were well.
      if (event?.type === "run hook failed") write();
    });
    return () => {
      const written = write();
      if (!(written instanceof SiteError))
        return written.forEach((warning) => logger.warn(`dillspec/site: ${warning}`));
      const message = `dillspec/site wrote nothing: ${written.message}`;
      if (written instanceof NothingToShow) logger.warn(message);
      // Cucumber prints an error on the stream and fails the run. A thrown one would cut its other reports short.
      else stream.emit("error", new SiteError(message));
    };
  },
};

export default site;
