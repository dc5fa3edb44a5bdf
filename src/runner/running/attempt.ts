import { abandonCaptures } from "../../matchers/built-in/blocks/capture";
import { isThenable } from "../../matchers/core/eventual";
import { observeExpectations } from "../../matchers/core/observer";
import { MATCHER } from "../../matchers/core/recognise";
import { print } from "../../matchers/printing/print";
import { nextTurn, startTimer } from "../../matchers/real-time";
import { isError, isObject, isUnreadable } from "../../matchers/values/kind";
import { SkipSignal } from "../dsl/pending";
import { RunFault } from "../errors";
import type { Mark } from "../places/mark";
import { state, type Running } from "../state";
import type { Task } from "../tree";
import { ExpectationWatch } from "./watch";

/** Ends the wait for a task with the error that `fault` makes. */
type Abort = (fault: (task: Task) => Error) => void;

/** What an example's result shows that it left undone, in words that follow "returned". */
function slipIn(result: unknown): string | undefined {
  if (!isObject(result) || isUnreadable(result)) return undefined;
  if (MATCHER in result) return "a matcher and never used it. Pass it to expect(…).to(…).";
  const holdsPromises = Array.isArray(result) && result.some((item) => item instanceof Promise);
  return holdsPromises ? "an array of promises, which nothing waits for. Wrap it in Promise.all(…)." : undefined;
}

/** The attempt that strays such as uncaught exceptions are laid to. */
export let currentAttempt: Attempt | undefined;

/** One example with its hooks, one group's `beforeAll` or `afterAll` hooks, or the loading of one file. */
export class Attempt {
  readonly errors: Error[] = [];
  readonly watch: ExpectationWatch = new ExpectationWatch();
  /** The waits that are going on, innermost last: an `around` hook waits while the example inside it does. */
  private readonly waits: Abort[] = [];
  private known: Set<Error> | undefined;
  private stopClock: (() => void) | undefined;

  constructor(
    private readonly timeout: number,
    running?: Running,
  ) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is the current one from now on
    currentAttempt = this;
    state.running = running;
    observeExpectations(this.watch);
  }

  fail(error: Error): void {
    if (this.known?.has(error)) return;
    (this.known ??= new Set()).add(error);
    this.errors.push(error);
  }

  /** Stops waiting for the innermost task, if there is one, and says whether there was. */
  giveUp(fault: (task: Task) => Error): boolean {
    const end = this.waits.at(-1);
    end?.(fault);
    return end !== undefined;
  }

  /** Calls a task and waits for it. `call` stands in for the task's own function. Says whether it ended well. */
  run(task: Task, call: () => unknown = task.call): boolean | Promise<boolean> {
    // Its place is taken before the call, as an `around` hook may start the example before it returns.
    const depth = this.waits.length;
    try {
      const result = call();
      return isThenable(result) ? this.wait(task, result, depth) : this.returned(task, result);
    } catch (thrown) {
      return this.threw(task, thrown);
    }
  }

  /** Lets strays arrive, adds the expectations that lapsed, and stops being the current attempt. */
  async finish(fallback: Mark | undefined): Promise<void> {
    await nextTurn();
    // An error or a skip explains why expectations were left unfinished.
    if (this.errors.length === 0 && state.running?.skipped === undefined)
      this.errors.push(...this.watch.lapses(fallback));
    abandonCaptures();
    observeExpectations(undefined);
    state.running = currentAttempt = undefined;
  }

  private returned(task: Task, result: unknown): boolean {
    const slip = task.label === "the example" ? slipIn(result) : undefined;
    if (slip === undefined) return true;
    this.fail(new RunFault(`The example returned ${slip}`, task.mark));
    return false;
  }

  private threw(task: Task, thrown: unknown): false {
    if (!isError(thrown)) {
      this.fail(new RunFault(`${print(thrown)} was thrown by ${task.label}, and it is not an Error.`, task.mark));
    } else if (!(thrown instanceof SkipSignal)) this.fail(thrown);
    return false;
  }

  /** Only the innermost wait is timed, so a hook is not charged for the example that it wraps. */
  private restartClock(): void {
    this.stopClock?.();
    if (this.waits.length === 0 || this.timeout === 0) return;
    const advice = "If it needs longer, pass { timeout } or --timeout.";
    const timedOut = ({ label, mark }: Task): Error =>
      new RunFault(`Timed out after ${this.timeout} ms: the promise of ${label} never settled. ${advice}`, mark);
    this.stopClock = startTimer(this.timeout, () => this.giveUp(timedOut));
  }

  private wait(task: Task, result: PromiseLike<unknown>, depth: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (outcome: () => boolean): void => {
        if (!this.waits.includes(abort)) return;
        this.waits.splice(this.waits.indexOf(abort), 1);
        this.restartClock();
        resolve(outcome());
      };
      const abort: Abort = (fault) => end(() => this.threw(task, fault(task)));
      this.waits.splice(depth, 0, abort);
      this.restartClock();
      Promise.resolve(result).then(
        (value) => end(() => this.returned(task, value)),
        (thrown: unknown) => end(() => this.threw(task, thrown)),
      );
    });
  }
}
