import { emptyGroup, fallsIdle, state } from "../../core";
import type { Group, Task, Traits } from "../../runner/tree";
import type { Block } from "../reading/block";
import type { BrokenBlock, SessionBlock } from "../reading/page";
import { failureAt, type BlockRun } from "./block-run";
import type { PageSessions } from "./page-sessions";

/** Where a block's examples go. */
export interface Placement {
  readonly file: string;
  readonly parent: Group;
}

/** A function for the runner to call. Reports place it at the first of `lines`, and `file:line` selects it by any. */
export function taskAt(
  { file, lines }: { file: string; lines: readonly number[] },
  label: string,
  call: () => unknown,
): Task {
  return { label, call, mark: { stack: lines.map((line) => `\n    at ${file}:${line}:1`).join("") } };
}

/** A block's group. Its examples wait by rules of their own, so only its hooks have the runner's timeout. */
class BlockGroup {
  readonly group: Group;
  private readonly traits: Traits;

  constructor(
    private readonly block: Block,
    private readonly placement: Placement,
  ) {
    const { parent } = placement;
    this.group = emptyGroup(parent, { mark: this.task([-1], "the block", () => {}).mark });
    this.traits = { ...parent.traits, timeout: 0 };
    parent.children.push(this.group);
  }

  /** `indexes` are lines of the block, counted from 0. */
  task(indexes: readonly number[], label: string, call: () => unknown): Task {
    return taskAt({ file: this.placement.file, lines: indexes.map((index) => this.block.line + index) }, label, call);
  }

  /** Adds an example, which fails with the error that `findFailure` gives. */
  addExample(
    description: string,
    indexes: readonly number[],
    findFailure: () => Error | undefined | Promise<Error | undefined>,
  ): void {
    const raise = (failure: Error | undefined): void => {
      if (failure) throw failure;
    };
    const body = this.task(indexes, "the example", () => {
      const failure = findFailure();
      return failure instanceof Promise ? failure.then(raise) : raise(failure);
    });
    this.group.children.push({ parent: this.group, description, body, traits: this.traits, mark: body.mark });
  }
}

/** Names a block by its first line that is no import or comment. */
const nameOf = ({ code }: Block): string =>
  code
    .split("\n")
    .map((line) => line.trim())
    .find((line) => line !== "" && !/^(?:import |\/\/)/.test(line)) ?? "a block";

/** A block that does not parse is one example, which fails. */
export function declareBroken(block: BrokenBlock, placement: Placement): void {
  const { index, message } = block.problem;
  const failure = failureAt(
    `The block does not parse, so none of it is checked: ${message}`,
    placement.file,
    block.line + index,
  );
  new BlockGroup(block, placement).addExample(nameOf(block), [index], () => failure);
}

/** Each command of a session is one example. */
export function declareSession(block: SessionBlock, sessions: PageSessions, placement: Placement): void {
  const examples = new BlockGroup(block, placement);
  for (const command of block.commands) {
    examples.addExample(`$ ${command.command.replace(/\s+/g, " ")}`, [command.firstLine], async () => {
      const { failure } = await sessions.run(command);
      return failure === undefined ? undefined : failureAt(failure, placement.file, block.line + command.firstLine);
    });
  }
}

/** A result in a callback is waited for while Node has work to do, for at most `timeout`. */
async function awaitCheck(checked: Promise<void>, timeout: number): Promise<void> {
  const wait = new AbortController();
  await Promise.race([checked, fallsIdle(timeout || Infinity, wait.signal)]);
  wait.abort();
}

/** Each result is one example, and so is a block that has none. A block with `it` or `describe` also declares its own. */
export async function declareCode(run: BlockRun, timeout: number, placement: Placement): Promise<void> {
  const { block } = run;
  const examples = new BlockGroup(block, placement);
  const { group } = examples;
  if (block.isSpec) {
    state.declaring = group;
    await run.run();
    state.declaring = placement.parent;
  } else group.hooks.beforeAll = [examples.task([0], "the block", () => run.run())];

  for (const [index, { name, firstLine, statementLine }] of block.results.entries()) {
    examples.addExample(name, [firstLine, statementLine], () => {
      const checked = run.whenChecked(index);
      return checked ? awaitCheck(checked, timeout).then(() => run.report(index)) : run.report(index);
    });
  }
  const isOnlySetup = block.isSetup && block.expectCalls.length === 0;
  if (block.results.length > 0 || ((isOnlySetup || group.children.length > 0) && !run.error)) return;
  examples.addExample(nameOf(block), [0], async () => {
    if (!run.error && block.expectCalls.length > 0 && !run.hasReachedExpect) {
      await fallsIdle(timeout || Infinity);
      if (!run.hasReachedExpect) return failureAt("No call of expect was reached.", placement.file, block.line);
    }
    return run.error;
  });
}
