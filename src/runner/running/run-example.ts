import { gatherFailures } from "../../matchers/core/aggregate-failures";
import type { FailureSink } from "../../matchers/core/failure-sink";
import { MatcherUsageError, MultipleExpectationsNotMetError } from "../../matchers/errors";
import { now } from "../../matchers/real-time";
import { RunFault, SpecUsageError } from "../errors";
import { placeOf, showPlace } from "../places/frames";
import type { Running } from "../state";
import { ancestry, type Example, type HookKind, type Task } from "../tree";
import { Attempt } from "./attempt";
import type { ExpectationWatch } from "./watch";

/** How an example ended. */
export interface Result {
  readonly example: Example;
  readonly description: string;
  readonly status: "passed" | "failed" | "pending";
  /** Why it failed or, for a pending example, how it failed as expected. */
  readonly errors: readonly Error[];
  readonly pendingReason?: string | undefined;
  readonly milliseconds: number;
}

function nameOf(example: Example, watch?: ExpectationWatch): string {
  if (example.description !== undefined) return example.description;
  try {
    if (watch?.lastMatcher) return `is expected ${watch.wasNegated ? "not to" : "to"} ${watch.lastMatcher.describe()}`;
  } catch {
    // A custom description that throws leaves the example with its place for a name.
  }
  const place = placeOf(example.mark);
  return place ? `example at ${showPlace(place)}` : "example";
}

/** The result of an example whose body is not called. */
export function unrun(example: Example, outcome: Partial<Result> & Pick<Result, "status">): Result {
  return { example, description: nameOf(example), errors: [], milliseconds: 0, ...outcome };
}

/** Whether `pending` may excuse an error. A misuse would go on failing after the feature is built. */
const isExcusable = (error: unknown): boolean =>
  error instanceof MultipleExpectationsNotMetError
    ? error.failures.every(isExcusable)
    : !(error instanceof RunFault || error instanceof MatcherUsageError || error instanceof SpecUsageError);

function judge(example: Example, running: Running, errors: Error[], excusable: number): Partial<Result> {
  const { skipped, pending } = running;
  const isExpected = pending !== undefined && errors.length <= excusable && errors.every(isExcusable);
  if (errors.length > 0) return isExpected ? { status: "pending", pendingReason: pending } : { status: "failed" };
  if (skipped !== undefined) return { status: "pending", pendingReason: skipped };
  if (pending === undefined) return {};
  const message = `Expected pending '${pending}' to fail. No error was raised. Remove the call to pending().`;
  return { status: "failed", errors: [new RunFault(message, example.mark)] };
}

/** Runs a body past its failed expectations. They are kept even if the body never ends. */
async function runGathering(attempt: Attempt, body: Task): Promise<void> {
  const sink: FailureSink = { failures: [], isOpen: true };
  await attempt.run(body, () => gatherFailures(undefined, body.call, sink));
  if (sink.isOpen) for (const failure of sink.failures) attempt.fail(failure);
}

/** Runs an example inside its hooks. */
export async function runExample(example: Example, body: Task, defaultTimeout: number): Promise<Result> {
  const started = now();
  const running: Running = { example };
  const attempt = new Attempt(example.traits.timeout ?? defaultTimeout, running);
  const groups = ancestry(example.parent).reverse();
  const hooks = (kind: HookKind): Task[] => groups.flatMap((group) => group.hooks[kind] ?? []);
  let description: string | undefined;
  let errorsOfBody = 0;

  async function runInnermost(): Promise<void> {
    let isReady = true;
    for (const hook of hooks("beforeEach")) isReady &&= await attempt.run(hook);
    attempt.watch.lastMatcher = undefined;
    if (isReady) await (example.traits.aggregateFailures ? runGathering(attempt, body) : attempt.run(body));
    description = nameOf(example, attempt.watch);
    errorsOfBody = attempt.errors.length;
    for (const hook of hooks("afterEach").reverse()) await attempt.run(hook);
  }

  async function runWithin([hook, ...inner]: Task[]): Promise<void> {
    if (!hook) return runInnermost();
    let run: Promise<void> | undefined;
    let isOver = false;
    const start = (): Promise<void> => (run ??= isOver ? Promise.resolve() : runWithin(inner));
    const endedWell = await attempt.run(hook, () => hook.call(start as never));
    isOver = true;
    if (run) await run;
    else if (endedWell) attempt.fail(new RunFault("An around hook ended without running the example.", hook.mark));
  }

  await runWithin(hooks("around"));
  await attempt.finish(example.mark);
  return {
    example,
    description: description ?? nameOf(example),
    status: "passed",
    errors: attempt.errors,
    milliseconds: now() - started,
    ...judge(example, running, attempt.errors, errorsOfBody),
  };
}
