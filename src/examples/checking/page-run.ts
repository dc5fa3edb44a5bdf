import { FileRun, runSettled, showPath } from "../../core";
import type { FileEvent, FileJob, FileRunner } from "../../runner/isolating/file-run";
import type { Entry, Incident } from "../../runner/reporting/entry";
import { declareSettled } from "../page-loader";
import type { ExampleData, PagePlan, PageSetting } from "../planning/plan";

/** What running one page takes, besides its job. */
export interface PageRunOptions {
  readonly plan: PagePlan;
  /** Called for each process, as each gets a fresh folder. */
  createSetting(this: void): PageSetting;
  /** Whether a failure is in the baseline, which makes a second look at it needless. */
  isKnown(this: void, entry: Entry): boolean;
  /** If given, it sees all the entries of the page before the first is reported. */
  readonly preview?: ((entries: readonly Entry[]) => void) | undefined;
}

/** What an entry of a page carries. */
export const dataOf = ({ data }: Entry): Partial<ExampleData> => data ?? {};

/** Whether a page has code or commands to run. */
export const needsProcess = ({ blocks }: PagePlan): boolean => blocks.some(({ kind }) => kind !== "settled");

/** An error of a page's own process as a failing example, so that a baseline can hold it. */
const asEntry = ({ heading, problems }: Incident, file: string): Entry => ({
  description: heading,
  title: heading.replace(showPath(file), "the page"),
  status: "failed",
  milliseconds: 0,
  groups: [],
  place: { file, line: 1 },
  identity: undefined,
  problems,
  isUnplanned: true,
});

const entriesIn = (events: readonly FileEvent[]): Entry[] =>
  events.flatMap((event) => (event.type === "entry" ? event.entry : []));

const keyOf = (entry: Entry): string => dataOf(entry).check ?? `${entry.place?.line} ${entry.title}`;

/** Runs one page in a process of its own. A doc comment that fails after others have run is judged again alone. */
export class PageRun implements FileRunner {
  private current: FileRunner | undefined;
  private isEnding = false;

  constructor(
    private readonly job: FileJob,
    private readonly options: PageRunOptions,
  ) {}

  get running(): Entry | undefined {
    return this.current?.running;
  }

  async run(): Promise<void> {
    const { job } = this;
    const { plan, preview } = this.options;
    const hasOneComment = new Set(plan.blocks.map(({ comment }) => comment)).size <= 1;
    if (hasOneComment && !preview) return this.runOnce(job);
    let events: FileEvent[] = [];
    await this.runOnce({ ...job, emit: (event) => events.push(event) });
    const entries = entriesIn(events);
    const failing = entries.filter(
      (entry) => entry.status === "failed" && !this.options.isKnown(entry) && !this.isSettled(entry),
    );
    const first = entries[0] && this.commentOf(entries[0]);
    for (const comment of new Set(failing.map((entry) => this.commentOf(entry)))) {
      if (comment !== undefined && comment !== first && !this.isEnding) events = await this.judgeAlone(comment, events);
    }
    preview?.(entriesIn(events));
    for (const event of events) job.emit(event);
  }

  stop(): void {
    this.isEnding = true;
    this.current?.stop();
  }

  async kill(): Promise<void> {
    this.isEnding = true;
    await this.current?.kill();
  }

  private runOnce(job: FileJob): Promise<void> {
    const { plan } = this.options;
    if (needsProcess(plan)) return this.runProcess(job);
    const settled = plan.blocks.filter((block) => block.kind === "settled");
    return runSettled(job, (parent) => settled.forEach((block) => declareSettled(block, { file: job.file, parent })));
  }

  private runProcess(job: FileJob, onlyComment?: number): Promise<void> {
    const { plan, createSetting } = this.options;
    function emit(event: FileEvent): void {
      const incident = event.type === "incident" ? event.incident : undefined;
      // A set-up file that does not load keeps every example from running, and no baseline may hide that.
      const isOwn = incident && (incident.phase === "running" || incident.heading.includes(showPath(job.file)));
      job.emit(isOwn ? { type: "entry", entry: asEntry(incident, job.file) } : event);
    }
    // The parent counts the failures for `--fail-fast`, since a baseline may excuse some.
    const settings = { ...job.settings, failureLimit: undefined };
    this.current = new FileRun({ ...job, settings, emit, page: { plan, setting: createSetting(), onlyComment } });
    return this.current.run();
  }

  /** Runs one doc comment by itself, and gives the events with its verdicts in place of those that it had. */
  private async judgeAlone(comment: number, events: readonly FileEvent[]): Promise<FileEvent[]> {
    const { file, settings, env } = this.job;
    const again: FileEvent[] = [];
    const unfiltered = { ...settings, texts: [], tags: [], earlier: undefined, targets: new Map([[file, []]]) };
    await this.runProcess(
      { file, env, choice: undefined, settings: unfiltered, emit: (event) => again.push(event) },
      comment,
    );
    if (this.isEnding) return [...events];
    const isOwn = (entry: Entry): boolean => this.commentOf(entry) === comment;
    const alone = entriesIn(again).filter(isOwn);
    const planned = new Map(alone.filter(({ isUnplanned }) => !isUnplanned).map((entry) => [keyOf(entry), entry]));
    const unplanned = alone
      .filter(({ isUnplanned }) => isUnplanned)
      .map((entry): FileEvent => ({ type: "entry", entry }));
    const last = events.findLast((event) => event.type === "entry" && isOwn(event.entry));
    return events.flatMap((event): FileEvent[] => {
      if (event.type !== "entry" || !isOwn(event.entry)) return [event];
      const { entry } = event;
      const judged = { ...(planned.get(keyOf(entry)) ?? entry), identity: entry.identity };
      return [
        ...(entry.isUnplanned ? [] : [{ type: "entry", entry: judged } as const]),
        ...(event === last ? unplanned : []),
      ];
    });
  }

  private isSettled(entry: Entry): boolean {
    const { check } = dataOf(entry);
    return this.options.plan.blocks.some(
      (block) => block.kind === "settled" && block.checks.some(({ id }) => id === check),
    );
  }

  private commentOf(entry: Entry): number | undefined {
    const line = dataOf(entry).block ?? entry.place?.line ?? 0;
    return this.options.plan.blocks.findLast((block) => block.line <= line)?.comment;
  }
}
