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
}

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
  // A spec file that does not load is no failing example.
  const failed = ({ failures, errors }: Summary): number => failures + (framework === "test" ? errors : 0);
  return {
    words: `${all ? "all " : ""}${subject} to fail`,
    outcome,
    holds: (last) => failed(last) > 0 && (!all || failed(last) === last.total),
  };
}

/** Checks the summary, and then the exit status, of the command started last. */
export async function checkSummary(scenario: Scenario, framework: Framework, demand: Demand): Promise<void> {
  const summaries = summariesIn(await scenario.lastOutput(), framework);
  check(demand.holds(summaries[0], summaries), () => {
    const lines = summaries.map(({ line }) => `"${line}"`).reverse();
    return `Expected ${demand.words}, but the summary is ${lines.join(", then ")}.`;
  });
  if (demand.outcome) checkOutcome(scenario.command(), demand.outcome);
}
