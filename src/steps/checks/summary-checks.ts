import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { StaleStep } from "../../common/formats/update";
import { counted } from "../../common/text";
import { plainText } from "../../workspace/display";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Values } from "../language/parameters";
import type { EndedCommand } from "../scenario/subjects";
import { allOf, StepError, type CheckResult } from "./check";
import { hasOutcome } from "./status-checks";
import { lacksSummary, summariesIn, type Summary } from "./summaries";

type OutcomeValues = Pick<Values, "framework" | "outcome" | "not" | "all">;

/** What a step expects of a run's summary. */
interface Expectation {
  /** To follow "Expected". */
  readonly words: string;
  readonly outcome?: "pass" | "fail";
  holds(last: Summary, all: readonly Summary[]): boolean;
  /** The update that would make it true of a summary. */
  update?(last: Summary): StaleStep | undefined;
}

type Counts = Pick<Summary, "total" | "failures" | "pending">;

/** The runners whose dry run reports each example as passed. */
const ASKS_FOR_DRY_RUN = /\b(?:rspec|mocha)\b.* --dry-run\b/;
/** How npm, pnpm, yarn and bun show the line of a script before they run it. */
const SCRIPT_LINE = /^[>$] .*/gm;

const problems = ({ failures, errors, unfinished }: Summary): number => failures + errors + unfinished;

const inWords = ({ total, failures, pending }: Counts): string =>
  `${counted(total, "example")}, ${counted(failures, "failure")}${pending ? `, ${pending} pending` : ""}`;

/** Checks that the command did more than list its examples. */
export function isRealRun({ line, output, specResults }: SpawnedCommand): CheckResult {
  const lines = [line, ...(plainText(output).match(SCRIPT_LINE) ?? [])];
  return {
    holds: !specResults?.isDryRun && !lines.some((each) => ASKS_FOR_DRY_RUN.test(each)),
    explain: () => `Expected results, but \`${line}\` was a dry run, in which no example runs.`,
  };
}

/** Checks the summary of a run, and then its exit status. */
function hasSummary(run: EndedCommand, framework: Values["framework"], expectation: Expectation): CheckResult {
  const [{ command }, output] = [run, run.output()];
  const summaries = summariesIn(output.text, framework, (name) => existsSync(resolve(command.directory, name)));
  const [last] = summaries;
  if (!last) return { holds: false, explain: () => lacksSummary(output.name, framework) };
  const lines = summaries.map(({ line }) => `"${line}"`).reverse();
  const { outcome } = expectation;
  // Counting the examples of a dry run is fair, if the reader can see that it is one.
  const isOpenCount = !outcome && command.line.includes("--dry-run");
  return allOf(
    {
      holds: expectation.holds(last, summaries),
      explain: () => `Expected ${expectation.words}, but the summary is ${lines.join(", then ")}${last.remark ?? ""}.`,
      update: () => expectation.update?.(last),
    },
    () => (outcome === "fail" || isOpenCount ? undefined : isRealRun(command)),
    () => (outcome ? hasOutcome(run, { outcome }) : undefined),
  );
}

/** `should [not] [all] pass/fail`. */
export function hasSummaryOutcome(run: EndedCommand, { framework, outcome, not, all }: OutcomeValues): CheckResult {
  if (not && outcome === "fail") throw new StepError(`"should not fail" is unclear. Write "should pass".`);
  const expecting = (words: string, holds: Expectation["holds"]): CheckResult =>
    hasSummary(run, framework, { words, holds, outcome: not ? "fail" : outcome });
  if (not) return expecting(`the ${framework}s not to pass`, (last) => problems(last) > 0);
  if (outcome === "fail") {
    const words = `${all ? "all " : ""}the ${framework}s to fail`;
    return expecting(words, ({ failed, total }) => failed > 0 && (!all || failed === total));
  }
  const words = `the ${framework}s to pass, with at least one run`;
  return expecting(words, (last, each) => last.total > last.pending && each.every((one) => problems(one) === 0));
}

/** `should fail with N failures`, or `errors`. */
export const failsWith =
  (noun: "failure" | "error") =>
  (run: EndedCommand, { framework, count }: Pick<Values, "framework" | "count">): CheckResult =>
    hasSummary(run, framework, {
      words: counted(count, noun),
      outcome: "fail",
      holds: (last) => last[`${noun}s`] === count,
    });

/** `there should be N examples`. */
export const hasCounts = (run: EndedCommand, counts: Counts): CheckResult =>
  hasSummary(run, "example", {
    words: inWords(counts),
    holds: (last) => inWords(last) === inWords(counts) && last.errors === 0,
    update: (last) => {
      if (last.errors > 0 || last.total === 0) return undefined;
      const ending = { expected: inWords(counts), actual: inWords(last) };
      return { place: "phrase", text: `there should be ${ending.actual}`, ending };
    },
  });
