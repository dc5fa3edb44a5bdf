import { isPlan, plannedExamples, type Plan } from "../selecting/plan";
import type { Running } from "../state";
import { fullDescription, type Example, type Group, type Task, type Traits } from "../tree";
import { runExample, withoutRunning, type Result, type ExampleOutcome } from "./run-example";
import { TaskRunner } from "./task-runner";

/** What is about to run, by what would fail with it: the next so many examples, or something outside of examples. */
export type Scope = { readonly examples: number } | { readonly where: string };

/** Receives a run's events. */
export interface RunListener {
  entering?(scope: Scope): void;
  finished(result: Result): void;
  /** Adds a note to the report. */
  noted(note: string): void;
  /** Receives errors that belong to no example, if there are any. `where` follows "An error occurred". */
  failedOutside(where: string, errors: readonly Error[]): void;
}

/** What running needs from the rest of the command. */
export interface RunContext extends RunListener {
  timeoutOf(traits: Traits): number;
  /** Whether enough has failed for `--fail-fast`. */
  shouldStop(): boolean;
}

/** Why an example is pending before anything has run, if it is. */
export const skipReason = ({ traits, body }: Example): string | undefined =>
  traits.skipped ?? (body ? undefined : "Not yet implemented");

const hasWork = ({ children }: Plan): boolean =>
  children.some((child) => (isPlan(child) ? hasWork(child) : skipReason(child) === undefined));

/** Runs `beforeAll` hooks. If they fail or skip, that is the verdict on each example of the group. */
async function setUp(group: Group, timeout: number): Promise<ExampleOutcome | undefined> {
  const { takeSetUpError, takeStrayError } = group;
  const hooks = group.hooks.beforeAll ?? [];
  const running: Running = { takeStrayError };
  const runner = new TaskRunner(timeout, running);
  let isReady = true;
  for (const hook of hooks) isReady &&= await runner.run(hook);
  await runner.finish(hooks[0]?.mark);
  if (takeSetUpError) runner.errors.forEach(takeSetUpError);
  else if (runner.errors.length > 0) return { status: "failed", errors: runner.errors };
  return running.skipped === undefined ? undefined : { status: "pending", pendingReason: running.skipped };
}

async function tearDown(hooks: readonly Task[], timeout: number): Promise<Error[]> {
  const runner = new TaskRunner(timeout, {});
  for (const hook of hooks.toReversed()) await runner.run(hook);
  await runner.finish(hooks[0]?.mark);
  return runner.errors;
}

function resultOf(
  example: Example,
  context: RunContext,
  verdict: ExampleOutcome | undefined,
): Result | Promise<Result> {
  const pendingReason = skipReason(example);
  if (pendingReason !== undefined || !example.body)
    return withoutRunning(example, { status: "pending", pendingReason });
  if (verdict) return withoutRunning(example, verdict);
  context.entering?.({ examples: 1 });
  return runExample(example, example.body, context.timeoutOf(example.traits));
}

/**
 * Runs a group's examples and nested groups between its `beforeAll` and `afterAll` hooks.
 * With `inherited`, from an outer `beforeAll` hook or `--dry-run`, its examples get that verdict and nothing runs.
 */
export async function runGroup(plan: Plan, context: RunContext, inherited?: ExampleOutcome): Promise<void> {
  const { hooks, traits, parent, description } = plan.group;
  const runsHooks = !inherited && Boolean(hooks.beforeAll ?? hooks.afterAll) && hasWork(plan);
  let verdict = inherited;
  if (runsHooks && hooks.beforeAll) {
    context.entering?.({ examples: plannedExamples(plan).length });
    verdict = await setUp(plan.group, context.timeoutOf(traits));
  }

  for (const child of plan.children) {
    if (context.shouldStop()) break;
    if (isPlan(child)) await runGroup(child, context, verdict);
    else context.finished(await resultOf(child, context, verdict));
  }

  if (runsHooks && hooks.afterAll) {
    const name = fullDescription(parent, description);
    const where = `in an afterAll hook${name && ` of "${name}"`}`;
    context.entering?.({ where });
    context.failedOutside(where, await tearDown(hooks.afterAll, context.timeoutOf(traits)));
  }
  for (const { example, error } of plan.group.unplanned?.() ?? []) {
    const ending: ExampleOutcome = error ? { status: "failed", errors: [error] } : { status: "passed" };
    context.finished({ ...withoutRunning(example, ending), isUnplanned: true });
  }
}
