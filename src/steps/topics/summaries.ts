import { counted } from "../../common/text";
import { checkSummary, demandOf, demandOfCounts } from "../checks/summary-checks";
import { checkContains, checkMatches } from "../checks/text-checks";
import { docString, step, type Step } from "../language/step";

export const summarySteps: readonly Step[] = [
  step({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome}",
    meaning:
      "Checks the summary and the exit status. `tests` are those of node:test, Mocha, Jest, Vitest or Minitest. " +
      "To pass, at least one must have run. " +
      "`not pass` also accepts a load error or an undefined step, which `fail` does not.",
    example: "Then the examples should all pass",
    run: (scenario, values) => checkSummary(scenario, values.framework, demandOf(values)),
  }),
  step({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome} with {expected}",
    meaning: "Also looks for text in the output. `not` does not apply to the text.",
    example: `Then the specs should fail with:${docString("expected 1 to be even")}`,
    async run(scenario, values) {
      await checkSummary(scenario, values.framework, demandOf(values));
      checkContains(await scenario.lastOutput(), { expected: values.expected });
    },
  }),
  step({
    phrase: "the {framework}[s] should [{not}] [{all}] {outcome} with regex[p] {regexp}",
    meaning: "Also tries a regular expression on the output.",
    example: `Then the features should pass with regex:${docString("^\\d+ steps")}`,
    async run(scenario, values) {
      await checkSummary(scenario, values.framework, demandOf(values));
      checkMatches(await scenario.lastOutput(), { regexp: values.regexp });
    },
  }),
  step({
    phrase: "the {framework}[s] should fail with {count} failure[s]",
    meaning: "Checks the number of failures, and the exit status.",
    example: "Then the specs should fail with 2 failures",
    run: (scenario, { framework, count }) =>
      checkSummary(scenario, framework, {
        words: counted(count, "failure"),
        outcome: "fail",
        holds: ({ failures }) => failures === count,
      }),
  }),
  step({
    phrase: "the {framework}[s] should fail with {count} error[s]",
    meaning: "Checks the number of Minitest's errors, or of errors outside of examples and tests, and the exit status.",
    example: "Then the tests should fail with 2 errors",
    run: (scenario, { framework, count }) =>
      checkSummary(scenario, framework, {
        words: counted(count, "error"),
        outcome: "fail",
        holds: ({ errors }) => errors === count,
      }),
  }),
  step({
    phrase: "there should be {count} example[s], {failures} failure[s][, {pending} pending]",
    meaning: "Checks each count. Pending examples must be named, and no error may have occurred outside of examples.",
    example: "Then there should be 6 examples, 3 failures",
    run: (scenario, { count, failures, pending = 0 }) =>
      checkSummary(scenario, "example", demandOfCounts({ total: count, failures, pending })),
  }),
];
