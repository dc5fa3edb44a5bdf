import { format } from "node:util";
import { framesOf, isError, RunFault, SkipSignal } from "../../core";
import type { Expected } from "../judging/judge";
import { logOf } from "../judging/judge";
import { parts } from "../judging/parts";
import { describeThrown, isTypo } from "../judging/thrown";
import type { PlannedCode, PlannedStatement, Unit } from "../planning/plan";
import { failureAt } from "./failure";
import { StreamListener } from "./listening";
import { BlockResults } from "./block-results";
import { UnitRun, type UnitContext } from "./unit-run";

/** An error that no result expects. It is an example of its own, so that it fails no true result. */
export interface StrayError {
  /** The statement that threw it, or else what is known of where it came from. */
  readonly name: string;
  readonly line: number;
  readonly error: Error;
}

/** Thrown in place of a statement that needs what a failed statement should have declared. */
class Unreachable extends ReferenceError {
  constructor(readonly origin: FailedStatement) {
    super(`line ${origin.line} threw ${describeThrown(origin.thrown)}`, { cause: origin.thrown });
  }
}

interface FailedStatement {
  readonly line: number;
  readonly thrown: unknown;
  /** What was thrown, as it is reported. */
  readonly error: Error;
}

/** One run of a block of code. The block's own code calls the methods from `started` on. */
export class BlockRun extends UnitRun {
  readonly results: BlockResults;
  /** Those that have not been reported yet. */
  readonly strays: StrayError[] = [];
  /** The first error that no result expects. */
  firstError: Error | undefined;
  /** The indexes of the assertions that have run, and of those whose `try` has. */
  readonly reachedAssertions: Set<number> = new Set();
  readonly triedAssertions: Set<number> = new Set();
  /** Set while the block's output is gathered. */
  output: StreamListener | undefined;
  readonly parts: typeof parts = parts;
  private readonly failedStatements = new Map<number, FailedStatement>();
  private keptValues: unknown[] = [];

  constructor(
    readonly block: PlannedCode,
    unit: Unit,
    context: UnitContext,
  ) {
    super(unit, context);
    this.results = new BlockResults(block, {
      file: context.plan.file,
      adviceOn: (thrown) => this.adviceOn(thrown),
      whyUnreached: (statement) => this.whyUnreached(statement),
      takeCause: (statement) => this.takeCause(statement),
      mayUpdate: () => this.firstError === undefined,
    });
  }

  /** Takes an error that came from no statement, such as a stray rejection. */
  takeStrayError(error: Error): void {
    this.addStray({ name: "an error that nothing handled", error });
  }

  /** Takes an error that the runner found once it had stopped waiting for the block, such as a timeout. */
  takeRunnersError(error: Error): void {
    if (this.status === "running") this.stop(error);
    else this.addStray({ name: this.block.name, error });
  }

  override started(): void {
    super.started();
    if (this.block.output) this.output = new StreamListener();
  }

  begin(index: number): void {
    for (const needed of this.block.statements[index]?.needs ?? []) this.assertRan(needed);
  }

  assertRan(index: number): void {
    const failure = this.failedStatements.get(index);
    if (failure) throw new Unreachable(failure);
  }

  /** A top-level statement threw. */
  failed(index: number, thrown: unknown): void {
    if (thrown instanceof SkipSignal) throw thrown;
    const { name, line, site } = this.block.statements[index] as PlannedStatement;
    if (thrown instanceof Unreachable) return void this.failedStatements.set(index, thrown.origin);
    const error = this.asError(thrown);
    this.failedStatements.set(index, { line, thrown, error });
    if (site === undefined) this.addStray({ name, line, error });
    else this.threw(site, thrown);
  }

  /** Holds the variables of a declaration while the code leaves the `try` around it. */
  keep(values: unknown[]): void {
    this.keptValues = values;
  }

  kept(): unknown[] {
    const values = this.keptValues;
    this.keptValues = [];
    return values;
  }

  listen(site: number): void {
    this.results.listen(site);
  }

  gave(site: number, expected: Expected[], value: unknown): void {
    this.results.check(site, expected, { kind: "value", value });
  }

  logged(site: number, expected: Expected[]): (...args: unknown[]) => void {
    return (...args) => {
      const log = logOf(...args);
      this.output?.add(`${log.text}\n`);
      this.results.check(site, expected, log);
    };
  }

  threw(site: number, thrown: unknown): void {
    if (thrown instanceof SkipSignal) throw thrown;
    const last = this.block.results.at(-1)?.line ?? this.block.line;
    const lines = { file: this.context.plan.file, first: this.block.line, last };
    this.results.check(site, [], { kind: "thrown", thrown, isTypo: isTypo(thrown, lines) });
  }

  reached<T>(assertion: number, asserter: T): T {
    this.reachedAssertions.add(assertion);
    return asserter;
  }

  tried(assertion: number): void {
    this.triedAssertions.add(assertion);
  }

  /** What takes the place of `console.assert` in one call. Node's own only prints a line, and this too throws nothing. */
  consoleAssert(call: string): (holds: unknown, ...message: unknown[]) => void {
    return (holds, ...message) => {
      const failure = `console.assert failed${message.length > 0 ? `: ${format(...message)}` : "."}`;
      if (!holds) this.addStray({ name: call, error: new RunFault(failure) });
    };
  }

  protected override stop(thrown: unknown): void {
    if (this.stoppedBy) return;
    super.stop(thrown);
    if (thrown instanceof SkipSignal) return;
    const error = this.asError(thrown);
    // The first result that it keeps from being checked shows the error. With none, it stands alone.
    if (this.results.failFirstUnchecked(error, (statement) => !this.failedStatements.has(statement)))
      this.firstError ??= error;
    else this.addStray({ name: this.block.name, error });
  }

  private whyUnreached(statement: number): string | undefined {
    const failure = this.failedStatements.get(statement);
    if (failure) return `line ${failure.line} threw ${describeThrown(failure.thrown)}`;
    return this.stoppedBy && `the block stopped at ${describeThrown(this.stoppedBy.thrown)}`;
  }

  /** One cause is one failure: an error that a result shows is not reported by itself too. */
  private takeCause(statement: number): Error | undefined {
    const { error } = this.failedStatements.get(statement) ?? {};
    const index = this.strays.findIndex((stray) => stray.error === error);
    return index === -1 ? undefined : this.strays.splice(index, 1)[0]?.error;
  }

  private addStray({ name, error, line = this.lineOf(error) }: Omit<StrayError, "line"> & { line?: number }): void {
    // One call of `process.exit` arrives twice: from the runner's guard, and as what it throws.
    const known = this.strays.findIndex((stray) => stray.error === error);
    this.strays.splice(known === -1 ? Infinity : known, 1, { name, line, error });
    this.firstError ??= error;
  }

  private lineOf(error: Error): number {
    const frames = [error, error.cause].flatMap((each) => (isError(each) ? framesOf(each) : []));
    return frames.find(({ file }) => file === this.context.plan.file)?.line ?? this.block.line;
  }

  private asError(thrown: unknown): Error {
    const { file } = this.context.plan;
    if (!isError(thrown))
      return failureAt(`The block threw ${describeThrown(thrown)}, which is not an Error.`, {
        file,
        line: this.block.line,
      });
    const advice = this.adviceOn(thrown);
    if (advice === undefined) return thrown;
    const message = `${thrown.message}\n\n${advice}`;
    return Object.assign(new ReferenceError(message), { stack: thrown.stack?.replace(thrown.message, () => message) });
  }
}
