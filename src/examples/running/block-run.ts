import { embeddedPath, importSource, isError, RunFault } from "../../core";
import type { CodeBlock } from "../reading/page";
import type { Result } from "../reading/results";
import { instrument, PROBE, type Expected, type Probe } from "./instrument";
import { describeThrown, judge, type Observation } from "./judge";

/** Where a block is, and what is around it. */
export interface BlockContext {
  /** The page. */
  readonly file: string;
  /** The folder that its imports are resolved from. */
  readonly folder: string;
  /** The variables that it sees besides its own and the globals. */
  outerScope(block: CodeBlock): Promise<object>;
  /** Hears of a result that does not hold, while what the statement gave is still as it was. */
  onMismatch?(block: CodeBlock, result: Result, seen: Observation): void;
}

/** What has become of one result so far. */
interface Outcome {
  /** How often it was compared with what its statement gave. */
  checks: number;
  failure?: Error;
  isReported?: boolean;
}

const NO_TARGET = "A result must follow an expression, a call of console.log or the declaration of one name.";

/** A failure that is located at these lines of a file. */
export const failureAt = (message: string, file: string, line: number, options?: ErrorOptions): Error =>
  new RunFault(message, { stack: `\n    at ${file}:${line}:1` }, options);

/** One run of a block of code. An error that no result expects fails the next result, or else the last. */
export class BlockRun implements Probe {
  /** What a `setup` block has declared, as accessors. */
  variables: object = {};
  /** The first error that no result expects. */
  error: Error | undefined;
  hasReachedExpect: boolean = false;
  private readonly outcomes: Outcome[];
  /** How often each statement has run, by the index of its first result. */
  private readonly runs = new Map<number, number>();
  private isStopped = false;
  private running: Promise<void> | undefined;
  private onChecked: (() => void) | undefined;

  constructor(
    readonly block: CodeBlock,
    private readonly context: BlockContext,
  ) {
    this.outcomes = block.results.map(() => ({ checks: 0 }));
  }

  /** Runs the block's statements, once. */
  run(): Promise<void> {
    return (this.running ??= this.evaluate());
  }

  /** Settles when a result has been checked. Undefined if it has been, or cannot be any more. */
  whenChecked(index: number): Promise<void> | undefined {
    const { checks, failure } = this.outcomes[index] as Outcome;
    if (checks > 0 || failure || this.isStopped || !this.block.results[index]?.target) return undefined;
    return new Promise<void>((resolve) => (this.onChecked = resolve)).then(() => this.whenChecked(index));
  }

  /** Why a result does not hold, if it does not. A check that fails after this call is thrown where it happens. */
  report(index: number): Error | undefined {
    const [outcome, result] = [this.outcomes[index] as Outcome, this.block.results[index] as Result];
    outcome.isReported = true;
    if (outcome.failure || outcome.checks > 0) return outcome.failure;
    if (!result.target) return this.failureOf(result, NO_TARGET);
    const why = this.isStopped ? `, since the block stopped at ${describeThrown(this.error)}` : ".";
    return this.failureOf(result, `This result was never reached${why}`);
  }

  gave(first: number, expected: Expected[], value: unknown): void {
    this.check(first, expected, { kind: "value", value });
  }

  logged(first: number, expected: Expected[]): (...args: unknown[]) => void {
    return (...args) => this.check(first, expected, { kind: "log", args });
  }

  threw(first: number, thrown: unknown): void {
    this.check(first, [], { kind: "thrown", thrown });
  }

  failed(offset: number, thrown: unknown): void {
    this.failNext(
      this.block.results.findIndex(({ start }) => start > offset),
      thrown,
    );
  }

  expecting<T>(expect: T): T {
    this.hasReachedExpect = true;
    return expect;
  }

  declare(variables: object): void {
    this.variables = variables;
  }

  private async evaluate(): Promise<void> {
    const { block, context } = this;
    try {
      const { source, lines } = instrument(block);
      const file = embeddedPath({ file: context.file, lines }, { folder: context.folder, extension: block.extension });
      await importSource(file, source, Object.assign(await context.outerScope(block), { [PROBE]: this }));
    } catch (thrown) {
      this.isStopped = true;
      this.error = undefined;
      const lastChecked = this.outcomes.findLastIndex(({ checks }) => checks > 0);
      this.failNext(lastChecked + 1 < this.outcomes.length ? lastChecked + 1 : -1, thrown);
    }
  }

  /** A statement with one result must give it every time. One with several must give them in turn, as in a loop. */
  private check(first: number, expected: Expected[], seen: Observation): void {
    const { results } = this.block;
    const { target } = results[first] as Result;
    let count = 1;
    while (results[first + count]?.target === target) count++;
    const turn = this.runs.get(first) ?? 0;
    this.runs.set(first, turn + 1);
    const position = Math.min(turn, count - 1);
    const [result, outcome] = [results[first + position] as Result, this.outcomes[first + position] as Outcome];
    outcome.checks++;
    this.onChecked?.();
    if (count > 1 && turn >= count)
      return this.fail(
        outcome,
        this.failureOf(result, `The statement ran more than the ${count} times that its results show.`),
      );
    try {
      const message = judge(result, expected[position] ?? null, seen);
      if (message === undefined) return;
      this.fail(outcome, this.failureOf(result, message, seen.kind === "thrown" ? { cause: seen.thrown } : undefined));
      if (!this.error && outcome.checks === 1) this.context.onMismatch?.(this.block, result, seen);
    } catch (thrown) {
      this.fail(outcome, this.asError(thrown));
    }
  }

  /** How often a result has been compared with what its statement gave. */
  checksOf(result: Result): number {
    return this.outcomes[this.block.results.indexOf(result)]?.checks ?? 0;
  }

  private failNext(index: number, thrown: unknown): void {
    const error = this.asError(thrown);
    this.error ??= error;
    const outcome = this.outcomes.at(index);
    if (outcome) this.fail(outcome, error);
  }

  private fail(outcome: Outcome, failure: Error): void {
    // Nothing would read it any more, so the runner gets it as an unhandled rejection.
    if (outcome.isReported && !outcome.failure) void Promise.reject(failure);
    outcome.failure ??= failure;
  }

  private failureOf({ firstLine }: Result, message: string, options?: ErrorOptions): Error {
    return failureAt(message, this.context.file, this.block.line + firstLine, options);
  }

  private asError(thrown: unknown): Error {
    return isError(thrown)
      ? thrown
      : failureAt(
          `The block threw ${describeThrown(thrown)}, which is not an Error.`,
          this.context.file,
          this.block.line,
        );
  }
}
