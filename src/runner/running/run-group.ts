import type { Running } from "../state";
import { fullDescription, type Example, type Group, type Task } from "../tree";
import { Attempt } from "./attempt";
import { runExample, unrun, type Result } from "./run-example";

/** The part of a group that is to run, in order. */
export interface Plan {
  readonly group: Group;
  readonly steps: readonly (Plan | Example)[];
}

/** What running needs from the rest of the command. */
export interface RunContext {
  readonly timeout: number;
  /** Whether enough has failed for `--fail-fast`. */
  shouldStop(): boolean;
  finished(result: Result): void;
  /** Takes errors that belong to no example, with the words that follow "An error occurred". */
  failedOutside(where: string, errors: readonly Error[]): void;
}

/** The outcome that examples get without running, because of a `beforeAll` hook or `--dry-run`. */
export type Foregone = Parameters<typeof unrun>[1];

const isPlan = (step: Plan | Example): step is Plan => "steps" in step;

const skipReason = ({ traits, body }: Example): string | undefined =>
  traits.skipped ?? (body ? undefined : "Not yet implemented");

const hasWork = ({ steps }: Plan): boolean =>
  steps.some((step) => (isPlan(step) ? hasWork(step) : skipReason(step) === undefined));

async function setUp(hooks: readonly Task[], timeout: number): Promise<Foregone | undefined> {
  const running: Running = {};
  const attempt = new Attempt(timeout, running);
  let isReady = true;
  for (const hook of hooks) isReady &&= await attempt.run(hook);
  await attempt.finish(hooks[0]?.mark);
  if (attempt.errors.length > 0) return { status: "failed", errors: attempt.errors };
  return running.skipped === undefined ? undefined : { status: "pending", pendingReason: running.skipped };
}

async function tearDown(hooks: readonly Task[], timeout: number): Promise<Error[]> {
  const attempt = new Attempt(timeout, {});
  for (const hook of hooks.toReversed()) await attempt.run(hook);
  await attempt.finish(hooks[0]?.mark);
  return attempt.errors;
}

function resultOf(example: Example, context: RunContext, foregone: Foregone | undefined): Result | Promise<Result> {
  const pendingReason = skipReason(example);
  if (pendingReason !== undefined || !example.body) return unrun(example, { status: "pending", pendingReason });
  return foregone ? unrun(example, foregone) : runExample(example, example.body, context.timeout);
}

/** Runs a group's examples and nested groups between its `beforeAll` and `afterAll` hooks. */
export async function runGroup(plan: Plan, context: RunContext, inherited?: Foregone): Promise<void> {
  const { hooks, traits, parent, description } = plan.group;
  const timeout = traits.timeout ?? context.timeout;
  const runsHooks = !inherited && Boolean(hooks.beforeAll ?? hooks.afterAll) && hasWork(plan);
  const foregone = runsHooks && hooks.beforeAll ? await setUp(hooks.beforeAll, timeout) : inherited;

  for (const step of plan.steps) {
    if (context.shouldStop()) break;
    if (isPlan(step)) await runGroup(step, context, foregone);
    else context.finished(await resultOf(step, context, foregone));
  }

  if (!runsHooks || !hooks.afterAll) return;
  const name = fullDescription(parent, description);
  context.failedOutside(`in an afterAll hook${name && ` of "${name}"`}`, await tearDown(hooks.afterAll, timeout));
}
