import { gatherFailures } from "../../matchers/core/aggregate-failures";
import { after, eventual } from "../../matchers/core/eventual";
import type { FailureSink } from "../../matchers/core/failure-sink";
import { MatcherUsageError, MultipleExpectationsNotMetError } from "../../matchers/errors";
import { now } from "../../matchers/real-time";
import { RunFault, SpecUsageError } from "../errors";
import { placeOf, showPlace } from "../places/frames";
import type { Running } from "../state";
import { ancestry, type Example, type HookKind, type Task } from "../tree";
import type { ExpectationWatch } from "./expectation-watch";
import { TaskRunner } from "./task-runner";

/** How an example ended. */
export interface ExampleOutcome {
  readonly status: "passed" | "failed" | "pending";
  /** Why it failed or, for a pending example, how it failed as expected. */
  readonly errors?: readonly Error[];
  readonly pendingReason?: string | undefined;
}

/** An example that has ended. */
export interface Result extends ExampleOutcome {
  readonly example: Example;
  readonly description: string;
  readonly milliseconds: number;
  /** Set if the example was not declared, and so is in no plan. */
  readonly isUnplanned?: boolean;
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
export function withoutRunning(example: Example, verdict: ExampleOutcome): Result {
  return { example, description: nameOf(example), milliseconds: 0, ...verdict };
}

/** Whether `pending` allows an error. A misuse would go on failing after the feature is built. */
const isAllowedByPending = (error: unknown): boolean =>
  error instanceof MultipleExpectationsNotMetError
    ? error.failures.every(isAllowedByPending)
    : !(error instanceof RunFault || error instanceof MatcherUsageError || error instanceof SpecUsageError);

/** `errorsUnderPending` is how many errors had come when the body ended under `pending`. */
function judge(example: Example, running: Running, errors: Error[], errorsUnderPending: number): ExampleOutcome {
  const { skipped, pending } = running;
  const isExpected = errors.length <= errorsUnderPending && errors.every(isAllowedByPending);
  if (errors.length > 0)
    return isExpected ? { status: "pending", pendingReason: pending, errors } : { status: "failed", errors };
  if (skipped !== undefined) return { status: "pending", pendingReason: skipped };
  if (pending === undefined) return { status: "passed" };
  const message = `Expected pending '${pending}' to fail. No error was raised. Remove the call to pending().`;
  return { status: "failed", errors: [new RunFault(message, example.mark)] };
}

/** Runs a body past its failed expectations. They are kept even if the body never ends. */
async function runGathering(runner: TaskRunner, body: Task): Promise<void> {
  const sink: FailureSink = { failures: [], isOpen: true };
  const { call } = body;
  // Gathering drops the body's result, which may show that checks did not run.
  let result: unknown;
  const keepResult = (): unknown => after(eventual(call()), (value) => void (result = value));
  await runner.run(body, () => after(gatherFailures(undefined, keepResult, sink), () => result));
  if (sink.isOpen) for (const failure of sink.failures) runner.fail(failure);
}

/** Runs an example inside its hooks. */
export async function runExample(example: Example, body: Task, timeout: number): Promise<Result> {
  const started = now();
  const running: Running = { example, takeStrayError: example.parent.takeStrayError };
  const runner = new TaskRunner(timeout, running);
  const groups = ancestry(example.parent).reverse();
  const hooks = (kind: HookKind): Task[] => groups.flatMap((group) => group.hooks[kind] ?? []);
  let description: string | undefined;
  let errorsUnderPending = 0;

  async function runInnermost(): Promise<void> {
    let isReady = true;
    for (const hook of hooks("beforeEach")) isReady &&= await runner.run(hook);
    runner.watch.lastMatcher = undefined;
    if (isReady) await (example.traits.aggregateFailures ? runGathering(runner, body) : runner.run(body));
    description = nameOf(example, runner.watch);
    if (running.pending !== undefined) errorsUnderPending = runner.errors.length;
    for (const hook of hooks("afterEach").reverse()) await runner.run(hook);
  }

  async function runWithin([hook, ...inner]: Task[]): Promise<void> {
    if (!hook) return runInnermost();
    let run: Promise<void> | undefined;
    let isOver = false;
    const start = (): Promise<void> => (run ??= isOver ? Promise.resolve() : runWithin(inner));
    const succeeded = await runner.run(hook, () => hook.call(start as never));
    isOver = true;
    if (run) await run;
    else if (succeeded) runner.fail(new RunFault("An around hook ended without running the example.", hook.mark));
  }

  await runWithin(hooks("around"));
  await runner.finish(example.mark);
  return {
    example,
    description: description ?? nameOf(example),
    milliseconds: now() - started,
    ...judge(example, running, runner.errors, errorsUnderPending),
  };
}
