import { now, sleep } from "../../matchers/real-time";
import type { Plan } from "../selecting/plan";
import { examplesIn, isGroup } from "../tree";
import { fallsIdle } from "./idle";
import { runGroup, type RunListener } from "./run-group";
import { TaskRunner } from "./task-runner";

/** How long a run waits, after its last example, for timers and requests that are still pending. */
const LATE_CHECK_MILLISECONDS = 500;
const POLL_MILLISECONDS = 2;

// Taken at load: a spec may replace it.
const activeResources = process.getActiveResourcesInfo.bind(process);

/** What is likely to end in a callback: timers, requests such as a file's read, connections and child processes. */
const PENDING_RESOURCE = /^(?:Timeout|Immediate|TCPSocketWrap|ProcessWrap)$|Req/;

const hasPendingCallbacks = (): boolean => activeResources().some((kind) => PENDING_RESOURCE.test(kind));

/** The standard streams are listed, though they do not keep Node running. A server, say, does. */
const canFallIdle = (): boolean => activeResources().every((kind) => kind === "PipeWrap" || kind === "TTYWrap");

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
  /** Hears that the event loop is about to run what the examples left. */
  waitingForLateChecks?(known: { isAnyPending: boolean }): void;
}

/** Gives what the examples left pending its chance to fail. */
async function awaitLateChecks(listener: PlanListener): Promise<void> {
  if (!hasPendingCallbacks() && !canFallIdle()) return;
  const where = "after the last example";
  listener.entering?.({ where });
  listener.waitingForLateChecks?.({ isAnyPending: hasPendingCallbacks() });
  const runner = new TaskRunner(0);
  const deadline = now() + LATE_CHECK_MILLISECONDS;
  while (hasPendingCallbacks() && now() < deadline) await sleep(POLL_MILLISECONDS);
  const ranOutOfTime = canFallIdle() && !(await fallsIdle(Math.max(deadline - now(), POLL_MILLISECONDS)));
  await runner.finish({});
  listener.failedOutside(where, runner.errors);
  if (ranOutOfTime || hasPendingCallbacks()) {
    listener.noted(
      `A timer, request or process was still pending ${LATE_CHECK_MILLISECONDS} ms after the last example. Any check in it was not made.`,
    );
  }
}

/** Whether a spec file loaded and declared nothing, as when it declares its examples in a callback. */
const hasEmptyFile = ({ group }: Plan): boolean =>
  group.children.some((node) => isGroup(node) && node.file !== undefined && examplesIn(node).length === 0);

/** Runs the planned examples, and then waits a little for checks that come late. */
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
  if (!isDryRun && (plan.children.length > 0 || hasEmptyFile(plan))) await awaitLateChecks(listener);
}
