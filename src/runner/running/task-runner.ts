import { abandonCaptures } from "../../matchers/built-in/blocks/capture";
import { isThenable } from "../../matchers/core/eventual";
import { observeExpectations } from "../../matchers/core/observer";
import { print } from "../../matchers/printing/print";
import { nextTurn, startTimer } from "../../matchers/real-time";
import { isError } from "../../matchers/values/kind";
import { SkipSignal } from "../dsl/pending";
import { RunFault } from "../errors";
import type { Mark } from "../places/mark";
import { state, type Running } from "../state";
import type { Task } from "../tree";
import { ExpectationWatch } from "./expectation-watch";

/** A task whose promise has not settled yet. */
interface Wait {
  readonly task: Task;
  /** Ends the wait as if the task had thrown. */
  abort(error: Error): void;
}

/** Observes the calls to the user's functions, any of which may never return. */
export interface TaskObserver {
  /** Makes the call, and returns its result. */
  call?(call: () => unknown): unknown;
  /** Called when a task has `timeout` milliseconds from now. */
  clockStarted?(task: Task, timeout: number): void;
}

let observer: TaskObserver = {};

/** Sets the one observer of all later tasks. */
export function observeTasks(next: TaskObserver): void {
  observer = next;
}

/** The runner that gets uncaught exceptions and unhandled rejections. */
export let currentRunner: TaskRunner | undefined;

/** Changes the time limit of the task that is running, if one is. */
export const changeTimeout = (timeout: number): void => currentRunner?.changeTimeout(timeout);

/** Runs tasks that fail together: an example and its hooks, a group's `beforeAll` hooks, or the loading of a file. */
export class TaskRunner {
  readonly errors: Error[] = [];
  readonly watch: ExpectationWatch = new ExpectationWatch();
  /** Innermost last: an `around` hook waits while the example inside it does. */
  private readonly waits: Wait[] = [];
  private known: Set<Error> | undefined;
  private stopClock: (() => void) | undefined;

  constructor(
    private timeout: number,
    private readonly running: Running | undefined = undefined,
  ) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is the current one from now on
    currentRunner = this;
    state.running = running;
    observeExpectations(this.watch);
  }

  fail(error: Error): void {
    if (this.known?.has(error)) return;
    (this.known ??= new Set()).add(error);
    this.errors.push(error);
  }

  /** Takes an error that did not come from a task's own call or promise. */
  failFromOutside(error: Error): void {
    if (this.running?.takeStrayError) this.running.takeStrayError(error);
    else this.fail(error);
  }

  /** Gives the task that is being waited for a new time limit, from now. A runner with no limit keeps none. */
  changeTimeout(timeout: number): void {
    if (this.timeout === 0) return;
    this.timeout = timeout;
    this.restartClock();
  }

  /** Stops waiting for the innermost task, if there is one, and returns whether there was. */
  abortWait(fault: (task: Task) => Error): boolean {
    const wait = this.waits.at(-1);
    wait?.abort(fault(wait.task));
    return wait !== undefined;
  }

  /** Calls a task and waits for it. `call` stands in for the task's own function. Returns whether it succeeded. */
  run(task: Task, call: () => unknown = task.call): boolean | Promise<boolean> {
    // Taken before the call, as an `around` hook may start the example before it returns.
    const depth = this.waits.length;
    observer.clockStarted?.(task, this.timeout);
    try {
      const result = observer.call ? observer.call(call) : call();
      return isThenable(result) ? this.wait(task, result, depth) : this.returned(task, result);
    } catch (thrown) {
      return this.threw(task, thrown);
    }
  }

  /** Lets unhandled errors arrive, adds the unfinished expectations, and stops being the current runner. */
  async finish(fallback: Mark | undefined): Promise<void> {
    await nextTurn();
    // An error or a skip explains why expectations were left unfinished.
    if (this.errors.length === 0 && this.running?.skipped === undefined)
      this.errors.push(...this.watch.unfinished(fallback));
    abandonCaptures();
    observeExpectations(undefined);
    state.running = currentRunner = undefined;
  }

  private returned(task: Task, result: unknown): boolean {
    const mistake = task.checkResult?.(result);
    if (mistake !== undefined) this.fail(new RunFault(mistake, task.mark));
    return mistake === undefined;
  }

  private threw(task: Task, thrown: unknown): false {
    if (!isError(thrown)) {
      this.fail(new RunFault(`${print(thrown)} was thrown by ${task.label}, and it is not an Error.`, task.mark));
    } else if (thrown instanceof SkipSignal && this.running) {
      // `skip` may have been called in an earlier example, by a promise that this one shares.
      this.running.skipped ??= thrown.message;
    } else this.fail(thrown);
    return false;
  }

  /** Only the innermost wait is timed, so a hook is not charged for the example that it wraps. */
  private restartClock(): void {
    this.stopClock?.();
    const wait = this.waits.at(-1);
    if (!wait || this.timeout === 0) return;
    observer.clockStarted?.(wait.task, this.timeout);
    const advice = "If it needs longer, pass { timeout } or --timeout.";
    const timedOut = ({ label, mark }: Task): Error =>
      new RunFault(`Timed out after ${this.timeout} ms: the promise of ${label} never settled. ${advice}`, mark);
    this.stopClock = startTimer(this.timeout, () => this.abortWait(timedOut));
  }

  private wait(task: Task, result: PromiseLike<unknown>, depth: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (judge: () => boolean): void => {
        if (!this.waits.includes(wait)) return;
        this.waits.splice(this.waits.indexOf(wait), 1);
        this.restartClock();
        resolve(judge());
      };
      const abort = (thrown: unknown): void => end(() => this.threw(task, thrown));
      const wait: Wait = { task, abort };
      this.waits.splice(depth, 0, wait);
      this.restartClock();
      Promise.resolve(result).then((value) => end(() => this.returned(task, value)), abort);
    });
  }
}
