import { checksOf, table, type Step } from "../language/step";
import { readExpectedResults } from "../results/expected-results";
import { hasResults } from "../results/result-checks";
import { lastSpecResults, resultsInFile } from "../results/sources";

const checkOfLastSpecs = checksOf({ subject: lastSpecResults, kind: "at end" });
const checkOfReport = checksOf({ subject: resultsInFile, kind: "at end" });

const RESULTS = table(
  ["example", "result", "message"],
  ["be odd", "passed", ""],
  ["be even", "failed", "expected 1 to be even"],
);
const FAILURES = table(["example", "message"], ["be even", "expected 1 to be even"]);

export const resultSteps: readonly Step[] = [
  checkOfLastSpecs({
    phrase: "the example results should be {expectedTable}",
    meaning:
      "Pairs each row with one example of the last `dillspec` command, by its description or its last words. " +
      "`result` is `passed`, `failed`, `errored` or `pending`. `message` is optional, and is looked for in that " +
      "example's own failure or pending reason. `exact message` must be all of it.",
    example: `Then the example results should be:${RESULTS}`,
    judge: (results, { expectedTable }) => hasResults(results, readExpectedResults(expectedTable, "all")),
  }),
  checkOfLastSpecs({
    phrase: "only these examples should fail {expectedTable}",
    meaning: "Lists the failures. Every other example must have passed.",
    example: `Then only these examples should fail:${FAILURES}`,
    judge: (results, { expectedTable }) => hasResults(results, readExpectedResults(expectedTable, "failures")),
  }),
  checkOfReport({
    phrase: "the test results in {path} should be {expectedTable}",
    meaning: "Checks the same table against a JUnit file or RSpec's JSON, from any runner.",
    example: `Then the test results in "report.xml" should be:${RESULTS}`,
    judge: (results, { expectedTable }) => hasResults(results, readExpectedResults(expectedTable, "all")),
  }),
  checkOfReport({
    phrase: "only these tests in {path} should fail {expectedTable}",
    meaning: "Lists the failures in such a file. Every other test must have passed.",
    example: `Then only these tests in "report.xml" should fail:${FAILURES}`,
    judge: (results, { expectedTable }) => hasResults(results, readExpectedResults(expectedTable, "failures")),
  }),
];
