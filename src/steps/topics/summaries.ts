import { allOf } from "../checks/check";
import { failsWith, hasCounts, hasSummaryOutcome } from "../checks/summary-checks";
import type { Text } from "../checks/text";
import { contains, matches } from "../checks/text-checks";
import type { Values } from "../language/parameters";
import { checksOf, docString, type Step } from "../language/step";
import { status, type EndedCommand } from "../scenario/subjects";

const checkOfSummary = checksOf({ subject: { ...status, type: "results" }, kind: "at end" });

/** What the tool printed. Of the tools that these steps read, only those that run `tests` print code frames. */
const reportOf = (run: EndedCommand, { framework }: Pick<Values, "framework">): Text => ({
  ...run.output(),
  hasCodeFrames: framework === "test",
});

export const summarySteps: readonly Step[] = [
  checkOfSummary({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome}",
    meaning:
      "Checks the summary and the exit status. `tests` are those of node:test, Mocha, Jest, Vitest or Minitest. " +
      "To pass, at least one must have run. " +
      "`not pass` also accepts a load error or an undefined step, which `fail` does not.",
    example: "Then the examples should all pass",
    judge: hasSummaryOutcome,
  }),
  checkOfSummary({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome} with {expected}",
    meaning:
      "Also looks for text in the output, but not in the code that a runner echoes. `not` does not apply to the text.",
    example: `Then the specs should fail with:${docString("expected 1 to be even")}`,
    judge: (run, values) =>
      allOf(hasSummaryOutcome(run, values), () => contains(reportOf(run, values), { expected: values.expected })),
  }),
  checkOfSummary({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome} with regex[p] {regexp}",
    meaning: "Also tries a regular expression on the output.",
    example: `Then the features should pass with regex:${docString("^\\d+ steps")}`,
    judge: (run, values) =>
      allOf(hasSummaryOutcome(run, values), () => matches(reportOf(run, values), { regexp: values.regexp })),
  }),
  checkOfSummary({
    phrase: "the {framework}[s] should fail with {count} failure[s]",
    meaning: "Checks the number of failures, and the exit status.",
    example: "Then the specs should fail with 2 failures",
    judge: failsWith("failure"),
  }),
  checkOfSummary({
    phrase: "the {framework}[s] should fail with {count} error[s]",
    meaning: "Checks the number of Minitest's errors, or of errors outside of examples and tests, and the exit status.",
    example: "Then the tests should fail with 2 errors",
    judge: failsWith("error"),
  }),
  checkOfSummary({
    phrase: "there should be {count} example[s], {failures} failure[s][, {pending} pending]",
    meaning: "Checks each count. Pending examples must be named, and no error may have occurred outside of examples.",
    example: "Then there should be 6 examples, 3 failures",
    judge: (run, { count, failures, pending = 0 }) => hasCounts(run, { total: count, failures, pending }),
  }),
];
