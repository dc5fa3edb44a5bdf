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
export class FileRun {
  private worker: WorkerProcess | undefined;
  private progress: Progress = {};
  private done = 0;
  /** How many examples are to run, once that is known. */
  private total: number | undefined;
  private hasInventory = false;
  private ending: "stopped" | "killed" | undefined;
  private stopClock: (() => void) | undefined;

  constructor(
    private readonly file: string,
    private readonly choice: Choice | undefined,
    private readonly settings: RunSettings,
    private readonly emit: (event: FileEvent) => void,
  ) {
    this.total = choice && choice.to - choice.from;
  }

  /** The example that is running, if any is. */
  get running(): Entry | undefined {
    const { activity, remaining } = this.progress;
    return activity && "examples" in activity.scope ? remaining?.at(-1) : undefined;
  }

  async run(): Promise<void> {
    for (;;) {
      const doneBefore = this.done;
      this.progress = {};
      this.worker = new WorkerProcess(this.assignment(), {
        keepsStdoutClean: needsCleanStdout(this.settings),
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

  /** Starts no further example. */
  stop(): void {
    this.ending ??= "stopped";
    this.worker?.askToStop();
  }

  /** Ends the process at once, and reports no failure for it. */
  async kill(): Promise<void> {
    this.ending = "killed";
    this.worker?.kill();
    await this.worker?.exit.catch(() => {});
  }

  private assignment(): Assignment {
    const { file, choice, done } = this;
    const { targets, earlier, ...settings } = this.settings;
    const own = earlier?.[file];
    return {
      file,
      lines: targets.get(file) ?? [],
      settings: { ...settings, earlier: earlier && (own ? { [file]: own } : {}) },
      choice,
      done,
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
        if (!this.hasInventory) this.emit(message);
        this.hasInventory = true;
        return;
      case "plan":
        progress.remaining = message.entries.toReversed();
        progress.activity = undefined;
        return this.checkTotal(this.done + message.entries.length);
      case "entry":
        progress.remaining?.pop();
        progress.activity = undefined;
        this.done++;
        // The last task may have had a short limit, or none.
        this.restartClock(this.settings.timeout);
        return this.emit(message);
      case "done":
        progress.isDone = true;
        return;
      default:
        return this.emit(message);
    }
  }

  /** Examples are assigned by position, so a file that declares others on each load could silently lose some. */
  private checkTotal(total: number): void {
    if (total === (this.total ??= total)) return;
    const message = `The file had ${this.total} of the examples to run, but ${total} when it was loaded again.`;
    this.emitIncident("loading", `while loading ${showPath(this.file)}`, message);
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
    const scope = activity?.scope ?? { where: `in the process of ${showPath(this.file)}` };
    this.progress.activity = undefined;
    if ("where" in scope) return this.emitIncident(remaining ? "running" : "loading", scope.where, message);
    for (const entry of remaining?.splice(-scope.examples).reverse() ?? []) {
      this.done++;
      const problems = entry.status === "failed" ? [faultAt(message, entry.place)] : [];
      this.emit({ type: "entry", entry: { ...entry, problems } });
    }
  }

  private emitIncident(phase: Incident["phase"], where: string, message: string): void {
    this.emit({ type: "incident", incident: incidentOf(phase, where, [faultAt(message)]) });
  }
}
