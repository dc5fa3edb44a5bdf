import type { EditDetector } from "../common/edit-detector";
import { buildFailureIn } from "../common/formats/build";
import { counted } from "../common/text";
import { scenariosOf, statusesOf, type FeatureRun } from "../report/model";
import { RunReader, type RunEvent } from "../report/reader";
import { LocalPaths } from "../site/output/local-paths";
import { publishableFeature } from "../site/publishable";
import { checksAnyOf } from "./checked-pages";
import { CucumberProcess } from "./cucumber-process";
import type { LiveSite } from "./live-site";
import type { CucumberFlags, ChildMessage, ProjectSettings } from "./protocol";

const MILLISECONDS_BETWEEN_UPDATES = 500;

/** One run of Cucumber, while it lasts. */
interface CurrentRun {
  readonly cucumber: CucumberProcess;
  readonly reader: RunReader;
  readonly only: readonly string[] | undefined;
  readonly builds: boolean;
  /** The pages that were saved since it started. It may have checked their old text. */
  readonly savedPages: string[];
  stage: "starting" | "building" | "running" | "finished" | "interrupted";
  /** Whether a file was saved since it started. What it reports from then on may be about the old one. */
  isOutdated: boolean;
  hasBuilt?: boolean;
  buildFailure?: string | undefined;
  error?: string;
}

const localPathsOf = ({ reader }: CurrentRun): LocalPaths => new LocalPaths(reader.run.localFolders);

const isWhole = ({ feature, results }: FeatureRun): boolean =>
  scenariosOf(feature).every((scenario) => !statusesOf(scenario, results).includes("not run"));

/**
 * Runs Cucumber, one run at a time, until every feature's page is up to date. A saved feature goes first: it interrupts
 * a longer run, which then goes on with the features that it had not finished.
 */
export class Reruns {
  /** Known once the first run has started. */
  settings: ProjectSettings | undefined;
  private readonly saved = new Set<string>();
  private readonly unfinished = new Set<string>();
  private needsAll = false;
  private needsBuild = false;
  private current: CurrentRun | undefined;
  private spare = new CucumberProcess();
  private isClosed = false;

  constructor(
    private readonly flags: CucumberFlags,
    private readonly site: LiveSite,
    private readonly edits: EditDetector,
    private readonly log: (line: string) => void,
  ) {}

  /** What is running, in words. */
  get activity(): string | undefined {
    if (!this.current || this.current.stage === "finished") return undefined;
    const { only } = this.current;
    return `Running ${only?.length === 1 ? only[0] : only ? counted(only.length, "feature") : "every feature"}…`;
  }

  /** Runs these features, and with `isCodeChanged` builds the project and runs the others too. */
  request(features: readonly string[], isCodeChanged: boolean): void {
    for (const uri of features) this.saved.add(uri);
    this.needsAll ||= isCodeChanged;
    this.needsBuild ||= isCodeChanged;
    if (!this.current) return void this.runUntilCurrent();
    this.current.isOutdated = true;
    this.interruptIfOutdated(this.current);
  }

  /** The features that are known to check any of these pages, which were just saved. */
  featuresChecking(pages: readonly string[]): string[] {
    this.current?.savedPages.push(...pages);
    return [...this.site.features].flatMap(([uri, feature]) => (checksAnyOf(feature, pages) ? uri : []));
  }

  /** Drops the page of a feature whose file is gone. */
  forget(uri: string): void {
    for (const known of [this.saved, this.unfinished, this.site.features, this.site.parseErrors]) known.delete(uri);
    // A run that has loaded it would bring it back.
    if (this.current) this.request([], false);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.spare.stop(), this.current?.cucumber.stop()]);
  }

  private async runUntilCurrent(): Promise<void> {
    while (!this.isClosed && (this.needsAll || this.saved.size + this.unfinished.size > 0)) {
      const only = this.saved.size > 0 ? [...this.saved] : this.needsAll ? undefined : [...this.unfinished];
      if (!(await this.runOnce(only))) break;
    }
    this.current = undefined;
    if (!this.isClosed) this.site.publish();
  }

  /** Resolves to whether another run could do better. After an error, only an edit can help. */
  private async runOnce(only: readonly string[] | undefined): Promise<boolean> {
    const cucumber = this.spare;
    const builds = this.needsBuild;
    const run: CurrentRun = {
      cucumber,
      reader: new RunReader(),
      only,
      builds,
      savedPages: [],
      stage: "starting",
      isOutdated: false,
    };
    this.current = run;
    for (const uri of this.saved) this.unfinished.add(uri);
    this.saved.clear();
    this.needsBuild = false;
    this.site.problems = [];
    this.edits.enter("running");
    const ended = cucumber.run({ flags: this.flags, only, skipsBuild: !builds }, (event) => this.receive(run, event));
    this.site.publish(this.activity);
    const updates = setInterval(() => this.keepWholeFeatures(run), MILLISECONDS_BETWEEN_UPDATES);
    const ending = await ended;
    clearInterval(updates);
    this.edits.enter("idle");
    this.needsBuild ||= builds && !run.hasBuilt;
    if (this.isClosed) return false;
    this.spare = new CucumberProcess();

    if (run.error !== undefined) this.log(run.error);
    if (run.isOutdated) return true;
    const { parseErrors, problems } = run.reader.run;
    if (parseErrors.length > 0) return this.skipUnparsed(run);
    if (run.stage !== "finished") this.site.problems = problems.map(({ message }) => localPathsOf(run).hideIn(message));
    const error = run.error ?? (run.stage === "finished" ? undefined : `Cucumber ${ending} before the end of the run.`);
    if (error !== undefined && this.site.problems.length === 0) this.site.problems = [error];
    return run.stage === "finished" && this.site.problems.length === 0;
  }

  private receive(run: CurrentRun, { settings, envelope, error }: ChildMessage): void {
    if (run.stage === "interrupted") return;
    run.error ??= error;
    if (settings) [this.settings, this.site.options] = [settings, settings.site];
    if (!envelope) return;
    try {
      const event = run.reader.add(envelope);
      if (event) this.follow(run, event);
    } catch (thrown) {
      run.error ??= `a message from Cucumber could not be read (${String(thrown)})`;
    }
    this.interruptIfOutdated(run);
  }

  private follow(run: CurrentRun, event: RunEvent): void {
    if (event.type === "run started") {
      this.noteLoaded(run);
      run.stage = run.builds && this.settings?.hasBuild ? "building" : "running";
      this.edits.enter(run.stage);
    }
    if (event.type === "scenario started" && run.stage === "building") {
      run.stage = "running";
      this.edits.enter(run.stage);
    }
    if (event.type === "scenario finished") {
      // A failed build fails a hook of every scenario, so only a finished scenario shows that the build passed.
      run.buildFailure ??= event.result.steps.map(({ error }) => buildFailureIn(error)).find(Boolean);
      run.hasBuilt = run.buildFailure === undefined;
    }
    if (event.type === "run finished" && !run.isOutdated) this.finish(run);
  }

  private finish(run: CurrentRun): void {
    const { features, problems } = run.reader.run;
    const paths = localPathsOf(run);
    run.stage = "finished";
    const messages = [...(run.buildFailure ? [run.buildFailure] : []), ...problems.map(({ message }) => message)];
    this.site.problems = messages.map((message) => paths.hideIn(message));
    // With no scenario run, as after a failed BeforeAll hook, the last results say more than none.
    const hasNoResults = messages.length > 0 && features.every(({ results }) => results.size === 0);
    if (!hasNoResults) {
      this.keep(features, run);
      for (const uri of run.only ?? []) this.unfinished.delete(uri);
    }
    this.site.publish();
  }

  /** Cucumber has read the features. New ones get a page at once, and those that it no longer finds lose theirs. */
  private noteLoaded({ reader, only }: CurrentRun): void {
    const { site } = this;
    const loaded = reader.features;
    const unparsed = new Set(reader.run.parseErrors.map(({ uri }) => uri));
    for (const uri of only ?? [...site.features.keys(), ...site.parseErrors.keys(), ...this.unfinished]) {
      site.parseErrors.delete(uri);
      this.unfinished.delete(uri);
      if (!loaded.has(uri) && !unparsed.has(uri)) site.features.delete(uri);
    }
    for (const [uri, feature] of loaded) {
      this.unfinished.add(uri);
      if (!site.features.has(uri) && !only) site.features.set(uri, { ...feature, results: new Map() });
    }
    if (only) return;
    this.needsAll = false;
    site.publish(this.activity);
  }

  /** One feature that does not parse stops Cucumber, so the next run goes without it. */
  private skipUnparsed(run: CurrentRun): boolean {
    this.noteLoaded(run);
    const { parseErrors } = this.site;
    for (const { uri, message } of run.reader.run.parseErrors) {
      parseErrors.set(uri, [parseErrors.get(uri) ?? `${uri} does not parse:`, message].join("\n"));
      this.unfinished.delete(uri);
    }
    return true;
  }

  private keepWholeFeatures(run: CurrentRun): void {
    if (run.stage !== "running") return;
    const whole = [...run.reader.features.values()].filter(
      (each) => this.unfinished.has(each.feature.uri) && isWhole(each),
    );
    if (whole.length === 0) return;
    this.keep(whole, run);
    this.site.publish(this.activity);
  }

  private keep(features: readonly FeatureRun[], run: CurrentRun): void {
    const paths = localPathsOf(run);
    for (const each of features) {
      const { uri } = each.feature;
      this.site.features.set(uri, publishableFeature(each, paths));
      this.unfinished.delete(uri);
      // Until a feature has run, nothing tells which pages it checks.
      if (checksAnyOf(each, run.savedPages)) this.saved.add(uri);
    }
  }

  /** A build is left to finish, as half of its output could be worse than none. */
  private interruptIfOutdated(run: CurrentRun): void {
    if (!run.isOutdated || (run.stage !== "starting" && run.stage !== "running")) return;
    run.stage = "interrupted";
    void run.cucumber.stop();
  }
}
