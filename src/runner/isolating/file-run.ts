import { startTimer } from "../../matchers/real-time";
import { showPath } from "../places/frames";
import { incidentOf, type Entry, type Incident } from "../reporting/entry";
import { faultAt } from "../reporting/problem";
import { needsCleanStdout } from "../reporting/reporter";
import type { Choice } from "../selecting/choose";
import type { RunSettings } from "../settings";
import type { Activity, Assignment, Finding, Message } from "./protocol";
import { WorkerProcess, type Exit, type Output } from "./worker-process";

/** A worker times out its own promises. Only one that stays silent this much longer is treated as stuck. */
const GRACE_MILLISECONDS = 2000;

/** What becomes known about a file, in order. */
export type FileEvent = Finding | Output;

/** One file to run. */
export interface FileJob {
  readonly file: string;
  readonly choice: Choice | undefined;
  readonly settings: RunSettings;
  readonly emit: (event: FileEvent) => void;
  /** With `--doc`, what the page loader needs to declare the file's examples. */
  readonly page?: object;
  /** The environment of its process, if that is not this one's. */
  readonly env?: NodeJS.ProcessEnv | undefined;
}

/** What runs one file for a pool. */
export interface FileRunner {
  /** The example that is running, if any is. */
  readonly running: Entry | undefined;
  run(): Promise<void>;
  /** Starts no further example. */
  stop(): void;
  /** Ends the file's process at once, and reports no failure for it. */
  kill(): Promise<void>;
}

/** One process's part in a file's run. */
interface Progress {
  /** The examples that it has yet to report, last first; absent until the file has loaded. */
  remaining?: Entry[];
  /** Absent between examples. */
  activity?: Activity | undefined;
  isDone?: true;
  isStuck?: true;
}

function exitMessage({ status, signal }: Exit, { activity, isStuck }: Progress): string {
  if (isStuck && activity) {
    const advice = "If it needs longer, pass { timeout } or --timeout.";
    return `Timed out after ${activity.timeout} ms: ${activity.label} never yielded, so its process was ended. ${advice}`;
  }
  const ending = isStuck ? "stopped answering" : signal ? `was ended by ${signal}` : `exited with status ${status}`;
  return `The process ${ending}${activity ? ` while ${activity.label} ran` : ""}.`;
}

/** Runs one spec file in a process of its own. If that dies, what it was running fails, and another runs the rest. */
export class FileRun implements FileRunner {
  private worker: WorkerProcess | undefined;
  private progress: Progress = {};
  private done = 0;
  /** How many examples are to run, once that is known. */
  private total: number | undefined;
  private hasInventory = false;
  private ending: "stopped" | "killed" | undefined;
  private stopClock: (() => void) | undefined;

  constructor(private readonly job: FileJob) {
    this.total = job.choice && job.choice.to - job.choice.from;
  }

  get running(): Entry | undefined {
    const { activity, remaining } = this.progress;
    return activity && "examples" in activity.scope ? remaining?.at(-1) : undefined;
  }

  async run(): Promise<void> {
    for (;;) {
      const doneBefore = this.done;
      this.progress = {};
      this.worker = new WorkerProcess(this.assignment(), {
        env: this.job.env,
        keepsStdoutClean: needsCleanStdout(this.job.settings),
        onEvent: (message) => this.onEvent(message),
      });
      const exit = await this.worker.exit;
      this.stopClock?.();
      // Ctrl-C reaches every process of the terminal, and may be seen here before the parent's own signal is.
      if (exit.signal === "SIGINT") await new Promise<void>((resolve) => startTimer(GRACE_MILLISECONDS, resolve));
      if (this.ending === "killed" || (this.progress.isDone && exit.status === 0)) return;
      this.reportCrash(exit);
      if (this.ending || this.progress.isDone || this.done === doneBefore || this.done === this.total) return;
    }
  }

  stop(): void {
    this.ending ??= "stopped";
    this.worker?.askToStop();
  }

  async kill(): Promise<void> {
    this.ending = "killed";
    this.worker?.kill();
    await this.worker?.exit.catch(() => {});
  }

  private assignment(): Assignment {
    const { file, choice, page } = this.job;
    const { targets, earlier, ...settings } = this.job.settings;
    const own = earlier?.[file];
    return {
      file,
      lines: targets.get(file) ?? [],
      settings: { ...settings, earlier: earlier && (own ? { [file]: own } : {}) },
      choice,
      done: this.done,
      page,
      hasSetUpExamples: file === targets.keys().next().value,
    };
  }

  private onEvent(message: Message | Output): void {
    const { progress } = this;
    switch (message.type) {
      case "activity":
        progress.activity = message.activity;
        return this.restartClock(message.activity.timeout);
      case "inventory":
        if (!this.hasInventory) this.job.emit(message);
        this.hasInventory = true;
        return;
      case "plan":
        progress.remaining = message.entries.toReversed();
        progress.activity = undefined;
        return this.checkTotal(this.done + message.entries.length);
      case "entry":
        if (message.entry.isUnplanned) return this.job.emit(message);
        progress.remaining?.pop();
        progress.activity = undefined;
        this.done++;
        // The last task may have had a short limit, or none.
        this.restartClock(this.job.settings.timeout);
        return this.job.emit(message);
      case "done":
        progress.isDone = true;
        return;
      default:
        return this.job.emit(message);
    }
  }

  /** Examples are assigned by position, so a file that declares others on each load could silently lose some. */
  private checkTotal(total: number): void {
    if (total === (this.total ??= total)) return;
    const message = `The file had ${this.total} of the examples to run, but ${total} when it was loaded again.`;
    this.emitIncident("loading", `while loading ${showPath(this.job.file)}`, message);
    this.total = total;
  }

  private restartClock(timeout: number): void {
    this.stopClock?.();
    if (timeout === 0) return;
    // Two timers in turn, so that time in which this process was blocked does not count against the worker.
    this.stopClock = startTimer(timeout, () => {
      this.stopClock = startTimer(GRACE_MILLISECONDS, () => {
        this.progress.isStuck = true;
        this.worker?.kill();
      });
    });
  }

  private reportCrash(exit: Exit): void {
    const { activity, remaining } = this.progress;
    const message = exitMessage(exit, this.progress);
    const scope = activity?.scope ?? { where: `in the process of ${showPath(this.job.file)}` };
    this.progress.activity = undefined;
    if ("where" in scope) return this.emitIncident(remaining ? "running" : "loading", scope.where, message);
    for (const entry of remaining?.splice(-scope.examples).reverse() ?? []) {
      this.done++;
      const problems = entry.status === "failed" ? [faultAt(message, entry.place)] : [];
      this.job.emit({ type: "entry", entry: { ...entry, problems } });
    }
  }

  private emitIncident(phase: Incident["phase"], where: string, message: string): void {
    this.job.emit({ type: "incident", incident: incidentOf(phase, where, [faultAt(message)]) });
  }
}
