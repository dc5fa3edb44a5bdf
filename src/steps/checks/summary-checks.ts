import type { StaleStep } from "../../common/formats/update";
import { counted } from "../../common/text";
import { plainText } from "../../workspace/display";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Values } from "../language/parameters";
import type { Scenario } from "../scenario/scenario";
import { check } from "./check";
import { checkOutcome } from "./status-checks";
import { StepError } from "./step-error";
import { summariesIn, type Summary } from "./summaries";

type Framework = Values["framework"];

/** A demand on a summary, in words that follow "Expected". */
export interface Demand {
  readonly words: string;
  readonly outcome?: "pass" | "fail";
  holds(last: Summary, all: readonly Summary[]): boolean;
  /** The update that would make it true of a summary. */
  mend?(last: Summary): StaleStep | undefined;
}

type Counts = Pick<Summary, "total" | "failures" | "pending">;

/** The runners whose dry run reports each example as passed. */
const ASKS_FOR_DRY_RUN = /\b(?:rspec|mocha)\b.* --dry-run\b/;
/** How npm, pnpm, yarn and bun show the line of a script before they run it. */
const SCRIPT_LINE = /^[>$] .*/gm;

const problems = ({ failures, errors, unfinished }: Summary): number => failures + errors + unfinished;

/** What "should [not] [all] pass/fail" asks of a run. */
export function demandOf({
  framework,
  outcome,
  not,
  all,
}: Pick<Values, "framework" | "outcome" | "not" | "all">): Demand {
  const subject = `the ${framework}s`;
  if (not && outcome === "fail") throw new StepError(`"should not fail" is unclear. Write "should pass".`);
  if (not) return { words: `${subject} not to pass`, outcome: "fail", holds: (last) => problems(last) > 0 };
  if (outcome === "pass") {
    return {
      words: `${subject} to pass, with at least one run`,
      outcome,
      holds: (last, each) => last.total > last.pending && each.every((summary) => problems(summary) === 0),
    };
  }
  return {
    words: `${all ? "all " : ""}${subject} to fail`,
    outcome,
    holds: ({ failed, total }) => failed > 0 && (!all || failed === total),
  };
}

const inWords = ({ total, failures, pending }: Counts): string =>
  `${counted(total, "example")}, ${counted(failures, "failure")}${pending ? `, ${pending} pending` : ""}`;

/** What "there should be N examples" asks of a run. */
export function demandOfCounts(counts: Counts): Demand {
  return {
    words: inWords(counts),
    holds: (last) => inWords(last) === inWords(counts) && last.errors === 0,
    mend: (last) =>
      last.errors === 0 && last.total > 0 ? { place: "phrase", text: `there should be ${inWords(last)}` } : undefined,
  };
}

/** Fails the step if the command only listed its examples. */
export function refuseDryRun({ line, output, specResults }: SpawnedCommand): void {
  const lines = [line, ...(plainText(output).match(SCRIPT_LINE) ?? [])];
  check(
    !specResults?.isDryRun && !lines.some((each) => ASKS_FOR_DRY_RUN.test(each)),
    () => `Expected results, but \`${line}\` was a dry run, in which no example runs.`,
  );
}

/** Checks the summary, and then the exit status, of the command started last. */
export async function checkSummary(scenario: Scenario, framework: Framework, demand: Demand): Promise<void> {
  const summaries = summariesIn(await scenario.lastOutput(), framework);
  const lines = summaries.map(({ line }) => `"${line}"`).reverse();
  check(
    demand.holds(summaries[0], summaries),
    () => `Expected ${demand.words}, but the summary is ${lines.join(", then ")}${summaries[0].remark ?? ""}.`,
    () => demand.mend?.(summaries[0]),
  );
  const command = scenario.command();
  // Counting the examples of a dry run is fair, if the reader can see that it is one.
  const isOpenCount = !demand.outcome && command.line.includes("--dry-run");
  if (demand.outcome !== "fail" && !isOpenCount) refuseDryRun(command);
  if (demand.outcome) checkOutcome(command, demand.outcome);
}
