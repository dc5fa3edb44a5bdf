import { plainText } from "../workspace/display";
import { EMPTY_RUN, type FeatureRun, type Run } from "../report/model";
import { readOptions } from "../site/options";
import { readProse } from "../site/prose/read";
import { Site } from "../site/site";
import { SiteError } from "../site/site-error";
import type { SiteServer } from "./server";

/** The latest result of each feature, whichever run it came from, as a site on a server. */
export class LiveSite {
  /** By their paths from the project's folder. */
  readonly features: Map<string, FeatureRun> = new Map();
  /** The features that do not parse, and why. Each keeps its last page. */
  readonly parseErrors: Map<string, string> = new Map();
  /** What went wrong in the last run outside its scenarios. */
  problems: readonly string[] = [];
  /** `formatOptions.site`, unchecked. */
  options: unknown;
  private site: Site | undefined;
  private revision = "";
  private warned: ReadonlySet<string> = new Set();

  constructor(
    private readonly server: SiteServer,
    private readonly log: (line: string) => void,
  ) {}

  /** Whether the site shows the image at this path from the project's folder, or would if it were there. */
  showsImage(uri: string): boolean {
    return this.site?.showsImage(uri) ?? false;
  }

  /** Reads the prose again and shows the site. `activity` says what is still running. */
  publish(activity?: string): void {
    const refusal = this.rebuild();
    const { site } = this;
    // While features finish one after another, a page reloads only for its own.
    if (activity === undefined) this.revision = String(site?.file("assets/contents.js"));
    const errors = plainText([...refusal, ...this.parseErrors.values(), ...this.problems].join("\n\n"));
    const text = [errors, activity].filter(Boolean).join("\n\n");
    const notice = text === "" ? undefined : { text, isError: errors !== "" };
    this.server.show({ file: (name) => site?.file(name), revision: this.revision, notice });
    const warnings = [...refusal, ...(site?.warnings() ?? []), ...(site?.deadLinks() ?? [])];
    for (const warning of warnings) if (!this.warned.has(warning)) this.log(warning);
    this.warned = new Set(warnings);
  }

  /** Keeps the last site if the options are wrong, and says why. */
  private rebuild(): string[] {
    const run: Run = {
      ...EMPTY_RUN,
      features: [...this.features.values()],
      problems: this.problems.map((message) => ({ message })),
      finishedAt: Date.now() / 1000,
    };
    try {
      const options = readOptions(this.options);
      this.site = new Site(run, readProse(options.project, [...this.features.keys()], options.pages), options);
      return [];
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      return [error.message];
    }
  }
}
