import { isError } from "../../core";
import { judge, logOf, type Expected, type Log, type Observation } from "../judging/judge";
import { lastLogs, splitIntoLines } from "../judging/printed-lines";
import { describeThrown } from "../judging/thrown";
import type { PlannedCode, PlannedResult, Proposal, Site } from "../planning/plan";
import type * as Proposals from "../updating/proposals";
import { failureAt } from "./failure";
import { listenToConsole } from "./listening";

/** What has become of one result so far. */
interface Outcome {
  /** How often it was compared with what its statement gave. */
  checks: number;
  failure?: Error;
  proposal?: Proposal | undefined;
  isReported?: boolean;
}

/** What the results of a block need to know about its run. */
export interface ResultsContext {
  readonly file: string;
  adviceOn(thrown: unknown): string | undefined;
  /** Why a top-level statement did not run to its end, if that is known. */
  whyUnreached(statement: number): string | undefined;
  /** The error behind that, if no other failure has shown it yet. */
  takeCause(statement: number): Error | undefined;
  /** False after an error that no result expects, as the values may then be wrong. */
  mayUpdate(): boolean;
}

const LONGEST_CAUSE = 10_000;
const NO_TARGET = "A result must follow an expression, a call of console.log or the declaration of one name.";

/** Compares the results of one block with what its statements give. */
export class BlockResults {
  private readonly outcomes: Outcome[];
  /** By site: how often its statement has run, and how to get what it has printed. */
  private readonly turns = new Map<number, number>();
  private readonly listeners = new Map<number, () => Log[]>();
  private onChecked: (() => void) | undefined;

  constructor(
    private readonly block: PlannedCode,
    private readonly context: ResultsContext,
  ) {
    this.outcomes = block.results.map(() => ({ checks: 0 }));
  }

  /** Starts to gather what a site's statement prints. */
  listen(site: number): void {
    this.listeners.get(site)?.();
    this.listeners.set(site, listenToConsole());
  }

  /** Judges the results of a site by one run of its statement. */
  check(index: number, expected: Expected[], seen: Observation): void {
    const site = this.block.sites[index] as Site;
    const heard = this.listeners.get(index)?.() ?? [];
    this.listeners.delete(index);
    const logs = this.logsShown(site, seen, heard);
    const count = site.results.length;
    if (logs?.length === 0) {
      for (const result of site.results) this.failAt(result, "The statement printed nothing with console.log.");
    } else if (!logs || count === 1 || !this.checkLines(site, expected, logs)) {
      const whole =
        seen.kind === "log" || !logs
          ? seen
          : logs.length === 1
            ? (logs[0] as Log)
            : logOf(logs.map(({ text }) => text).join("\n"));
      this.checkInTurn(index, expected, whole);
    }
    this.onChecked?.();
  }

  /** Fails the first result that has not been checked, among those of the accepted statements. Says if there is one. */
  failFirstUnchecked(error: Error, accepts: (statement: number) => boolean): boolean {
    const lastChecked = this.outcomes.findLastIndex(({ checks }) => checks > 0);
    const outcome =
      this.outcomes[this.block.results.findIndex(({ statement }, index) => index > lastChecked && accepts(statement))];
    if (outcome) this.fail(outcome, error);
    return outcome !== undefined;
  }

  /** Settles when a result has been checked. Undefined if it has been, or cannot be any more. */
  whenChecked(index: number): Promise<void> | undefined {
    const [{ checks, failure }, { site, statement }] = [
      this.outcomes[index] as Outcome,
      this.block.results[index] as PlannedResult,
    ];
    if (checks > 0 || failure || site === undefined || this.context.whyUnreached(statement)) return undefined;
    // Nothing can run a top-level statement again.
    if (this.block.sites[site]?.isTopLevel) return undefined;
    return new Promise<void>((resolve) => (this.onChecked = resolve)).then(() => this.whenChecked(index));
  }

  /** Why a result does not hold, if it does not. A check that fails after this call is an unhandled rejection. */
  report(index: number): { failure?: Error; proposal?: Proposal | undefined } {
    const [outcome, { site, statement }] = [
      this.outcomes[index] as Outcome,
      this.block.results[index] as PlannedResult,
    ];
    if (!outcome.failure && outcome.checks === 0) {
      const why = this.context.whyUnreached(statement);
      const cause = this.context.takeCause(statement);
      this.failAt(
        index,
        site === undefined ? NO_TARGET : `This result was never reached${why ? `, since ${why}` : "."}`,
        cause && { cause },
      );
    }
    outcome.isReported = true;
    return outcome.proposal && outcome.checks > 1
      ? { ...outcome, proposal: { reason: "its statement ran more than once" } }
      : outcome;
  }

  /** What a statement printed, if that is what its results show; `undefined` if they show its value. */
  private logsShown(site: Site, seen: Observation, heard: Log[]): Log[] | undefined {
    if (seen.kind === "thrown") return undefined;
    if (seen.kind === "log") return lastLogs([...heard, seen], site.results.length);
    const { isOutput } = this.block.results[site.results[0] ?? 0] as PlannedResult;
    if (site.onlyPrints || isOutput === "always") return heard;
    return heard.length > 0 && (seen.value === undefined || (site.isTopLevel && site.results.length > 1))
      ? heard
      : undefined;
  }

  /** Judges each result by one printed line. In a function or a loop it may decline, as each result may be one turn. */
  private checkLines({ results, isTopLevel }: Site, expected: Expected[], logs: Log[]): boolean {
    const holds = (position: number, log: Log): boolean =>
      judge(this.block.results[results[position] ?? 0] as PlannedResult, expected[position] ?? null, log) === undefined;
    const lines = splitIntoLines(logs, results.length, holds);
    if (!isTopLevel && !(lines.length === results.length && lines.every((line, position) => holds(position, line))))
      return false;
    const miscount = `${lines.length} ${lines.length === 1 ? "line was" : "lines were"} printed, but the results show ${results.length}.`;
    for (const [position, result] of results.entries()) {
      const line = lines[position];
      if (line) this.judgeOne(result, expected[position] ?? null, line);
      if (!line) this.failAt(result, `This result was never reached. ${miscount}`);
    }
    const next = lines[results.length];
    if (next) this.failAt(Number(results.at(-1)), `${miscount}\nThe next line is: ${next.text.slice(0, 200)}`);
    return true;
  }

  /** A statement with one result must give it every time. One with several must give them in turn, as in a loop. */
  private checkInTurn(site: number, expected: Expected[], seen: Observation): void {
    const { results } = this.block.sites[site] as Site;
    const turn = this.turns.get(site) ?? 0;
    this.turns.set(site, turn + 1);
    const position = Math.min(turn, results.length - 1);
    if (results.length === 1 || turn === position)
      this.judgeOne(Number(results[position]), expected[position] ?? null, seen);
    else
      this.failAt(
        Number(results[position]),
        `The statement ran more than the ${results.length} times that its results show.`,
      );
  }

  private judgeOne(index: number, expected: Expected, seen: Observation): void {
    const [outcome, result] = [this.outcomes[index] as Outcome, this.block.results[index] as PlannedResult];
    outcome.checks++;
    try {
      const message = judge(result, expected, seen);
      if (message === undefined) return;
      // A report prints a cause whole, and the message has shown the part of a huge one that matters.
      const thrown =
        seen.kind === "thrown" && describeThrown(seen.thrown).length < LONGEST_CAUSE
          ? { cause: seen.thrown }
          : undefined;
      this.failAt(index, [message, thrown && this.context.adviceOn(thrown.cause)].filter(Boolean).join("\n\n"), thrown);
      const { style } = this.block;
      // This is the moment, as the value may change later.
      if (style && this.context.mayUpdate())
        outcome.proposal ??= (require("../updating/proposals") as typeof Proposals).proposeResult({
          result,
          expected,
          seen,
          style,
        });
    } catch (thrown) {
      if (isError(thrown)) this.fail(outcome, thrown);
      else this.failAt(index, `Comparing the result threw ${describeThrown(thrown)}.`);
    }
  }

  private failAt(index: number, message: string, options?: ErrorOptions): void {
    const { line } = this.block.results[index] as PlannedResult;
    this.fail(this.outcomes[index] as Outcome, failureAt(message, { file: this.context.file, line }, options));
  }

  private fail(outcome: Outcome, failure: Error): void {
    // Nothing would read it any more, so the runner gets it as an unhandled rejection.
    if (outcome.isReported && !outcome.failure) void Promise.reject(failure);
    outcome.failure ??= failure;
  }
}
