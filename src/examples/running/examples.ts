// Turns the checks of a page into the runner's groups and examples.
import { emptyGroup } from "../../core";
import type { Example, Group, Task, UnplannedExample } from "../../runner/tree";
import type { ExampleData, PlannedCheck, SettledBlock } from "../planning/plan";
import { failureAt } from "./failure";

/** Where a block's examples go. */
export interface Placement {
  readonly file: string;
  readonly parent: Group;
}

/** Gives the error that an example fails with, if it fails. It may add to the example's data. */
export type FindFailure = (data: ExampleData) => Error | undefined | Promise<Error | undefined>;

/** A function for the runner to call. Reports place it at the first of `lines`, and `file:line` selects it by any. */
export function taskAt(
  { file, lines }: { file: string; lines: readonly number[] },
  label: string,
  call: () => unknown,
): Task {
  return { label, call, mark: { stack: lines.map((line) => `\n    at ${file}:${line}:1`).join("") } };
}

function raise(failure: Error | undefined): void {
  if (failure) throw failure;
}

/** A block's group. Its examples wait by rules of their own, so only its hooks have the runner's timeout. */
export class BlockGroup {
  readonly group: Group;

  constructor(
    private readonly line: number,
    private readonly placement: Placement,
  ) {
    const { parent, file } = placement;
    this.group = emptyGroup(parent, { mark: taskAt({ file, lines: [line - 1] }, "the block", () => {}).mark });
    parent.children.push(this.group);
  }

  /** Adds the example of a check. */
  add(check: PlannedCheck, findFailure: FindFailure): void {
    const data: ExampleData = { block: this.line, check: check.id };
    const call = (): unknown => {
      const failure = findFailure(data);
      return failure instanceof Promise ? failure.then(raise) : raise(failure);
    };
    this.group.children.push(this.example(check, data, call));
  }

  /** An example that has its verdict already, and was not declared. */
  unplanned(check: Omit<PlannedCheck, "id"> & { id?: string }, error: Error | undefined): UnplannedExample {
    return { example: this.example(check, { block: this.line, check: check.id }, () => {}), error };
  }

  private example(
    { name, line, statementLine = line }: Omit<PlannedCheck, "id">,
    data: ExampleData,
    call: () => unknown,
  ): Example {
    const body = taskAt({ file: this.placement.file, lines: [line, statementLine] }, "the example", call);
    const traits = { ...this.group.traits, timeout: 0 };
    return { parent: this.group, description: name, body, traits, mark: body.mark, data };
  }
}

/** Declares the examples of a block whose verdicts need no run. */
export function declareSettled({ line, checks }: SettledBlock, placement: Placement): void {
  const examples = new BlockGroup(line, placement);
  for (const check of checks) {
    const { failure } = check;
    examples.add(check, () =>
      failure === undefined ? undefined : failureAt(failure, { file: placement.file, line: check.line }),
    );
  }
}
