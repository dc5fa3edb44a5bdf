// The examples of a block of code.
import { hasOnlyWildcards, ONLY_WILDCARDS } from "../../common/patterns/text-pattern";
import { fallsIdle, state } from "../../core";
import type { UnplannedExample } from "../../runner/tree";
import { plainText } from "../../workspace/display";
import type { GuardedAssertion, PlannedCheck, PlannedOutput, PlannedWhole } from "../planning/plan";
import { outputFailure } from "../sessions/output-failure";
import type * as Proposals from "../updating/proposals";
import type { BlockRun } from "./block-run";
import { BlockGroup, taskAt, type FindFailure, type Placement } from "./examples";
import { failureAt } from "./failure";

/** What a block of code needs from its page. */
export interface CodeSurroundings extends Placement {
  /** How long something that a block left pending is waited for, in milliseconds. With 0, there is no limit. */
  readonly timeout: number;
  /** Called before the block runs. */
  prepare(this: void, line: number): void;
}

/** A result in a callback is waited for while Node has work to do, for at most `timeout`. */
async function awaitCheck(checked: Promise<void>, timeout: number): Promise<void> {
  const wait = new AbortController();
  await Promise.race([checked, fallsIdle(timeout || Infinity, wait.signal)]);
  wait.abort();
}

/** The assertions in a `catch` whose `try` has run, and thrown nothing. */
const unenteredCatches = ({ block, triedAssertions, reachedAssertions, stoppedBy }: BlockRun): GuardedAssertion[] =>
  block.guardedAssertions.filter(
    ({ index, isTried }) => (triedAssertions.has(index) || (isTried && !stoppedBy)) && !reachedAssertions.has(index),
  );

type CheckSurroundings = Pick<CodeSurroundings, "file" | "timeout">;

function resultFailure(run: BlockRun, index: number, { timeout }: CheckSurroundings): FindFailure {
  return (data) => {
    function report(): Error | undefined {
      const { failure, proposal } = run.results.report(index);
      data.proposal = proposal;
      return failure;
    }
    const checked = run.results.whenChecked(index);
    return checked ? awaitCheck(checked, timeout).then(report) : report();
  };
}

function printedFailure(run: BlockRun, { pattern, line }: PlannedOutput, surroundings: CheckSurroundings): FindFailure {
  return async (data) => {
    await fallsIdle(surroundings.timeout || Infinity);
    const [printed, context] = [plainText(run.output?.stop() ?? ""), { root: process.cwd() }];
    const failure = hasOnlyWildcards(pattern.join("\n")) ? ONLY_WILDCARDS : outputFailure(pattern, printed, context);
    if (failure === undefined) return undefined;
    if (run.block.style && !run.firstError)
      data.proposal = (require("../updating/proposals") as typeof Proposals).proposeOutput(pattern, printed, context);
    return failureAt(failure, { file: surroundings.file, line });
  };
}

function wholeBlockFailure(run: BlockRun, whole: PlannedWhole, { file, timeout }: CheckSurroundings): FindFailure {
  const isUnasserted = (): boolean => whole.needsAssertion && run.reachedAssertions.size === 0 && !run.firstError;
  return async (data) => {
    if (isUnasserted()) await fallsIdle(timeout || Infinity);
    // A catch that was not entered is reported at its own line, with a better reason.
    if (isUnasserted() && unenteredCatches(run).length === 0)
      return failureAt("No call of expect was reached, nor one of assert.", { file, line: whole.line });
    const stray = run.strays.shift();
    data.statement = stray?.name;
    return stray?.error;
  };
}

/** Each check of a block, with what finds its failure once the block has run. */
export function checksOfCode(run: BlockRun, surroundings: CheckSurroundings): [PlannedCheck, FindFailure][] {
  const { results, output, whole } = run.block;
  const checks = results.map((result, index): [PlannedCheck, FindFailure] => [
    result,
    resultFailure(run, index, surroundings),
  ]);
  if (output) checks.push([output, printedFailure(run, output, surroundings)]);
  if (whole) checks.push([whole, wholeBlockFailure(run, whole, surroundings)]);
  return checks;
}

/** The failures of a block that belong to none of its checks. Each is reported once. */
export function takeStrays(run: BlockRun, examples: BlockGroup): UnplannedExample[] {
  return run.strays.splice(0).map(({ error, ...stray }) => examples.unplanned(stray, error));
}

/** Each result is one example, and so is a block that has none. A block with `it` or `describe` also declares its own. */
export async function declareCode(run: BlockRun, surroundings: CodeSurroundings): Promise<void> {
  const { block } = run;
  const { file, parent, timeout, prepare } = surroundings;
  const examples = new BlockGroup(block.line, surroundings);
  const { group } = examples;
  const here = { file, lines: [block.line] };
  async function runBlock(): Promise<void> {
    prepare(block.line);
    await run.run();
    if (run.skipped) throw run.skipped;
  }
  if (block.isSpec) {
    state.declaring = group;
    await runBlock();
    state.declaring = parent;
  } else {
    group.hooks.beforeAll = [taskAt(here, "the block", runBlock)];
    group.takeSetUpError = (error) => run.takeRunnersError(error);
    group.takeStrayError = (error) => run.takeStrayError(error);
  }

  const hasOwnExamples = group.children.length > 0 && !run.firstError;
  for (const [check, findFailure] of checksOfCode(run, surroundings))
    if (check !== block.whole || !hasOwnExamples) examples.add(check, findFailure);

  async function awaitCatches(): Promise<void> {
    // The block's own time limit must not cut this wait short.
    if (unenteredCatches(run).length > 0) await fallsIdle(timeout / 2 || Infinity);
  }
  if (block.guardedAssertions.length > 0) (group.hooks.afterAll ??= []).push(taskAt(here, "the block", awaitCatches));
  group.unplanned = () => {
    const message = "This assertion is in a catch that was never entered, so it checked nothing. No error was thrown.";
    const unentered = unenteredCatches(run).map((each) =>
      examples.unplanned(each, failureAt(message, { file, line: each.line })),
    );
    return [...takeStrays(run, examples), ...unentered];
  };
}
