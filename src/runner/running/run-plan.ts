import { plannedExamples, type Plan } from "../selecting/plan";
import { examplesIn, isGroup } from "../tree";
import { waitForPending } from "./late-checks";
import { runGroup, type RunListener } from "./run-group";
import { TaskRunner } from "./task-runner";

/** Stands for a timeout of 0 at the end of a run, where a server that was left running would be waited for forever. */
const DEFAULT_TIMEOUT = 5000;

export interface PlanSettings {
  readonly timeout: number;
  /** Turns off every timeout, the examples' own too, so that a breakpoint fails nothing. */
  readonly isDebugging: boolean;
  /** How many failures end the run. */
  readonly failureLimit: number | undefined;
  readonly isDryRun: boolean;
}

export interface PlanListener extends RunListener {
  /** Whether to run no further example, whatever has failed here. */
  shouldStop?(): boolean;
  /** Called each time that the event loop is about to run what the examples left pending. */
  waitingForLateChecks?(known: { isAnyPending: boolean }): void;
}

/** Any example may have left something pending, so the longest of their timeouts applies. */
const longestTimeout = (plan: Plan, timeout: number): number =>
  plannedExamples(plan).reduce(
    (longest, { traits }) => Math.max(longest, (traits.timeout ?? timeout) || DEFAULT_TIMEOUT),
    timeout || DEFAULT_TIMEOUT,
  );

/** Reports the checks that fail after the last example. */
async function awaitLateChecks(timeout: number, listener: PlanListener): Promise<void> {
  const where = "after the last example";
  listener.entering?.({ where });
  const runner = new TaskRunner(0);
  const limit = await waitForPending(timeout, (known) => listener.waitingForLateChecks?.(known));
  await runner.finish({});
  listener.failedOutside(where, runner.errors);
  if (limit === undefined) return;
  listener.noted(`A timer, request or process was still pending ${limit} ms ${where}. Any check in it was not made.`);
}

/** Whether a spec file loaded and declared nothing, as when it declares its examples in a callback. */
const hasEmptyFile = ({ group }: Plan): boolean =>
  group.children.some((node) => isGroup(node) && node.file !== undefined && examplesIn(node).length === 0);

/** Runs the planned examples, and then waits for checks that come late. */
export async function runPlan(plan: Plan, settings: PlanSettings, listener: PlanListener): Promise<void> {
  const { timeout, isDebugging, failureLimit = Infinity, isDryRun } = settings;
  let failures = 0;
  await runGroup(
    plan,
    {
      ...listener,
      timeoutOf: (traits) => (isDebugging ? 0 : (traits.timeout ?? timeout)),
      shouldStop: () => failures >= failureLimit || listener.shouldStop?.() === true,
      finished(result) {
        if (result.status === "failed") failures++;
        listener.finished(result);
      },
    },
    isDryRun ? { status: "passed" } : undefined,
  );
  if (!isDryRun && (plan.children.length > 0 || hasEmptyFile(plan)))
    await awaitLateChecks(longestTimeout(plan, timeout), listener);
}
