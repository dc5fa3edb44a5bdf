import { counted } from "../../common/text";
import { now } from "../../matchers/real-time";
import { readSource } from "../loading/read-source";
import type { PageHost } from "../page-host";
import { showPath } from "../places/frames";
import { interruption, noteUnrunExamples } from "../reporting/endings";
import { incidentOf, type Incident } from "../reporting/entry";
import { asLogBytes, STDERR, writeAll } from "../reporting/output";
import { faultAt } from "../reporting/problem";
import { hasFailed } from "../reporting/report";
import { Reporter } from "../reporting/reporter";
import { exitWithSignal } from "../running/interrupts";
import { choose, reportChoice, sumOf, type Choice, type Inventory } from "../selecting/choose";
import { inRunOrder } from "../selecting/plan";
import type { RunSettings } from "../settings";
import { FileRun, type FileEvent } from "./file-run";
import { Pool } from "./pool";

const NO_EXAMPLES: Choice = { isFocusedOnly: false, from: 0, to: 0 };

function mentionsOnly(file: string): boolean {
  try {
    return /\b(?:it|specify|describe|context)\s*\.only\b/.test(readSource(file));
  } catch {
    return false; // Loading it reports the error.
  }
}

/** A run of each file in a process of its own, with the report that one process would have given. */
class IsolatedRun {
  private readonly files: string[];
  private readonly pool: Pool;
  private readonly started = now();
  private reporter: Reporter;
  private readonly inventories = new Map<string, Inventory>();
  /** What the report lists in an order other than that of its arrival. */
  private incidents: { readonly incident: Incident; readonly file: string }[] = [];
  private readonly notes = new Set<string>();
  private loadMilliseconds = 0;
  /** The file in which `--fail-fast` reached its count. */
  private lastFile: string | undefined;
  /** The first file found to hold `.only` after other files had started. */
  private focusedFile: string | undefined;
  private isAborted = false;

  constructor(
    private readonly settings: RunSettings,
    private readonly jobs: number,
    private readonly host: PageHost | undefined,
  ) {
    this.files = [...settings.targets.keys()];
    this.pool = new Pool(settings, jobs, (job) => host?.createRunner(job) ?? new FileRun(job));
    this.reporter = new Reporter(settings);
  }

  /** Runs and reports the files, and returns whether all passed. */
  async run(): Promise<boolean> {
    // What `.only` and `--shard` choose depends on every file. Other runs need not load each file twice.
    const needsCollection = this.settings.shard || (!this.settings.forbidsFocus && this.files.some(mentionsOnly));
    if (!needsCollection) await this.runAll();
    if (this.isAborted) return false;
    if (this.focusedFile) this.startAgain(this.focusedFile);
    if (needsCollection || this.focusedFile) await this.runChosen(await this.collect());
    if (this.isAborted) return false;

    const choice = this.completeReport();
    noteUnrunExamples(this.reporter.report, choice, this.settings);
    await this.host?.finish(this.reporter.report);
    if (this.isAborted) return false;
    this.reporter.close();
    return !hasFailed(this.reporter.report);
  }

  /** Ends every process, and reports what has been found. */
  async interrupt(): Promise<void> {
    const incident = interruption(this.pool.running);
    await this.abort();
    this.pool.flush();
    this.completeReport();
    this.reporter.addIncident(incident);
    this.reporter.close();
  }

  /** Ends every process, and keeps `run` from reporting. */
  async abort(): Promise<void> {
    this.isAborted = true;
    await this.pool.close();
    await this.host?.abort();
  }

  private runAll(): Promise<void> {
    return this.pool.run({
      files: inRunOrder(this.files, this.settings.seed),
      // As in one process, the files after a stop are still loaded, for their errors and their count.
      choiceFor: () => (this.lastFile || this.focusedFile ? NO_EXAMPLES : undefined),
      onEvent: (event, file) => {
        if (event.type === "inventory" && event.inventory.focused > 0) {
          this.focusedFile ??= file;
          this.pool.stopActive();
        }
        if (!this.focusedFile || event.type === "inventory") this.onEvent(event, file);
      },
    });
  }

  private startAgain(focusedFile: string): void {
    this.reporter.abandon(`Starting again, as ${showPath(focusedFile)} declares .only through a helper.`);
    this.reporter = new Reporter(this.settings);
    this.host?.startAgain();
    this.inventories.clear();
    this.notes.clear();
    this.incidents = [];
    this.lastFile = undefined;
  }

  /** Loads every file, and returns each one's share of the chosen examples. */
  private async collect(): Promise<Map<string, Choice>> {
    await this.pool.run({
      files: this.files,
      choiceFor: () => NO_EXAMPLES,
      // What a file prints as it loads is shown when it runs.
      onEvent: (event, file) => (event.type === "output" ? undefined : this.onEvent(event, file)),
    });
    const { isFocusedOnly, from, to } = choose(this.inventory(), this.settings);
    const shares = new Map<string, Choice>();
    let before = 0;
    for (const [file, { focused, matching }] of this.inventories) {
      const count = isFocusedOnly ? focused : matching;
      const share = { isFocusedOnly, from: Math.max(from - before, 0), to: Math.min(to - before, count) };
      if (share.from < share.to) shares.set(file, share);
      before += count;
    }
    return shares;
  }

  private runChosen(shares: ReadonlyMap<string, Choice>): Promise<void> {
    return this.pool.run({
      files: inRunOrder([...shares.keys()], this.settings.seed),
      choiceFor: (file) => (this.lastFile ? NO_EXAMPLES : shares.get(file)),
      onEvent: (event, file) => this.onEvent(event, file),
    });
  }

  private onEvent(event: FileEvent, file: string): void {
    // A file that ran ahead of the stop would not have run in one process.
    const counts = this.lastFile === undefined || this.lastFile === file;
    switch (event.type) {
      case "inventory":
        this.keepInventory(file, event.inventory);
        this.loadMilliseconds += event.loadMilliseconds;
        break;
      case "incident":
        if (counts || event.incident.phase === "loading") this.incidents.push({ incident: event.incident, file });
        break;
      case "note":
        if (counts) this.notes.add(event.note);
        break;
      case "output":
        if (counts) writeAll(event.descriptor, asLogBytes(event.bytes));
        break;
      case "entry":
        if (this.lastFile !== undefined) break;
        this.reporter.addEntry(this.host?.review(event.entry) ?? event.entry);
        if (this.reporter.report.counts.failed !== this.settings.failureLimit) break;
        this.lastFile = file;
        this.pool.stopActive();
    }
  }

  /** Collection assigns examples by position, so one that only a later load declares would be in no share. */
  private keepInventory(file: string, inventory: Inventory): void {
    const first = this.inventories.get(file);
    if (!first) return void this.inventories.set(file, inventory);
    if (inventory.matching <= first.matching) return;
    const message = `The file had ${counted(first.matching, "example")}, but ${inventory.matching} when it was loaded again.`;
    const incident = incidentOf("loading", `while loading ${showPath(file)}`, [faultAt(message)]);
    this.incidents.push({ incident, file });
  }

  private inventory(): Inventory {
    return sumOf(this.files.flatMap((file) => this.inventories.get(file) ?? []));
  }

  /** Adds all but the entries, in the order in which one process would have reported it. */
  private completeReport(): Choice {
    const { report } = this.reporter;
    const loading = this.incidents.filter(({ incident }) => incident.phase === "loading");
    const inFileOrder = this.files.flatMap((file) => loading.filter((each) => each.file === file));
    // Every process gets the error of a set-up file.
    const distinct = new Map(inFileOrder.map(({ incident }) => [JSON.stringify(incident), incident]));
    report.incidents.push(...distinct.values());

    const inventory = this.inventory();
    if (inventory.matching > 0 || !this.isAborted) reportChoice(inventory, this.settings, report);
    // A file whose process died as it loaded has no inventory.
    report.names = { ...Object.fromEntries(loading.map(({ file }) => [file, null])), ...report.names };
    for (const { incident } of this.incidents) if (incident.phase !== "loading") report.incidents.push(incident);
    report.notes.push(...this.notes);

    report.loadMilliseconds = this.loadMilliseconds / Math.max(Math.min(this.jobs, this.files.length), 1);
    report.runMilliseconds = Math.max(now() - this.started - report.loadMilliseconds, 1);
    return choose(inventory, this.settings);
  }
}

/** Runs each spec file in a process of its own, `jobs` at a time, and returns the exit status. */
export async function runIsolated(settings: RunSettings, jobs: number, host?: PageHost): Promise<number> {
  const run = new IsolatedRun(settings, jobs, host);
  let isEnding = false;
  async function exitOnError(error: unknown): Promise<never> {
    await run.abort();
    writeAll(STDERR, `dillspec: could not finish the run: ${(error as Error).stack}\n`);
    process.exit(1);
  }
  function end(signal: NodeJS.Signals): void {
    if (isEnding) return;
    isEnding = true;
    (signal === "SIGINT" ? run.interrupt() : run.abort()).then(() => exitWithSignal(signal), exitOnError);
  }
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, end);
  // As when the disk fills while a worker's message is being reported.
  process.on("uncaughtException", (error) => void exitOnError(error));
  return (await run.run().catch(exitOnError)) ? 0 : 1;
}
