Feature: Checking each example's result

  A table of results says what became of every example of a run, and why. Rows and examples pair one to one, so it
  cannot pass because two examples swapped their results, or because a message is somewhere else in the report.

  `example` is the full description or its last whole words. `message` is looked for in that example's own failure or
  pending reason, and a row with only a message adds to the row above.

  Background:
    Given a file named "odd.spec.ts" with:
      """ts
      import { all, beEven, beOdd, describe, isExpected, it } from "dillspec";

      describe([1, 3, 5], () => {
        it(() => isExpected.to(all(beOdd())));
        it(() => isExpected.to(all(beEven()))); // too even
        it("is sorted");
      });
      """

  Scenario: Each example has its row
    The rows may come in any order. When they are wrong, the failure has the real table, ready to paste.

    When I run `dillspec odd.spec.ts`
    Then the example results should be:
      | example     | result  | message                           |
      | all be even | failed  | expected [1, 3, 5] to all be even |
      |             |         | expected 3 to be even             |
      | all be odd  | passed  |                                   |
      | is sorted   | pending |                                   |
    But this step fails:
      """gherkin
      Then the example results should be:
        | example     | result |
        | all be odd  | passed |
        | all be even | passed |
      """
    And its message begins:
      """
      Expected the results of `dillspec odd.spec.ts` to be as in the table, but:
        "[1, 3, 5] is expected to all be even" failed, but its row says passed
        "[1, 3, 5] is sorted" is pending, and has no row
      The real results:
        | example             | result  |
        | all be odd          | passed  |
        | all be even         | failed  | # changed
        | [1, 3, 5] is sorted | pending | # new
      """

  Scenario: Only the failures
    Every other example must have passed. A message that is only in the example's code does not count.

    When I run `dillspec odd.spec.ts:4 odd.spec.ts:5`
    Then only these examples should fail:
      | example     | message        |
      | all be even | to all be even |
    But this step fails:
      """gherkin
      Then only these examples should fail:
        | example     | message  |
        | all be even | too even |
      """
    And its message begins:
      """
      Expected the results of `dillspec odd.spec.ts:4 odd.spec.ts:5` to be as in the table, but:
        the message of "[1, 3, 5] is expected to all be even" lacks: too even
      """

  Scenario: A file that does not load
    Given a file named "broken.spec.ts" with "throw new Error('no jar');"
    When I run `dillspec odd.spec.ts:4 broken.spec.ts`
    Then this step fails:
      """gherkin
      Then the example results should be:
        | example    | result |
        | all be odd | passed |
      """
    And its message begins:
      """
      Expected the results of `dillspec odd.spec.ts:4 broken.spec.ts` to be as in the table, but 1 error occurred outside of examples:
      """

  Scenario: A dry run has no results
    When I run `dillspec odd.spec.ts:4 --dry-run`
    Then this step fails:
      """gherkin
      Then the example results should be:
        | example    | result |
        | all be odd | passed |
      """
    And its message begins:
      """
      Expected results, but `dillspec odd.spec.ts:4 --dry-run` was a dry run, in which no example runs.
      """

  Scenario: Another runner's results
    Any runner will do that writes a JUnit file, or RSpec's JSON.

    Given a file named "sum.test.cjs" with:
      """js
      const test = require("node:test");
      test("adds", () => {});
      test("carries", () => { throw new Error("lost a ten"); });
      """
    When I run `node --test --test-reporter junit --test-reporter-destination report.xml sum.test.cjs`
    Then the test results in "report.xml" should be:
      | example | result | message    |
      | adds    | passed |            |
      | carries | failed | lost a ten |
    But this step fails:
      """gherkin
      Then the test results in "report.xml" should be:
        | example   | result |
        | adds      | passed |
        | carries   | failed |
        | subtracts | passed |
      """
    And its message begins:
      """
      Expected the results in "report.xml" to be as in the table, but:
        no example is left for the row "subtracts"
      """

  Scenario: A report that leaves a failure out
    Some runners write no failure for a file that did not load, so the exit status of the command counts too.

    Given a file named "clean.xml" with '<testsuite><testcase name="adds"/></testsuite>'
    When I run `sh -c 'cp clean.xml report.xml; exit 1'`
    Then this step fails:
      """gherkin
      Then the test results in "report.xml" should be:
        | example | result |
        | adds    | passed |
      """
    And its message begins:
      """
      Expected the results in "report.xml" to be as in the table, but 1 error occurred outside of examples:
        │ `sh -c 'cp clean.xml report.xml; exit 1'` ended with exit status 1, though its report holds no failure.
      """

  Scenario: A report that holds one failure and leaves another out
    The exit status cannot tell, so the summary that Jest or Vitest printed counts too.

    Given a file named "one.xml" with '<testsuite><testcase name="adds"><failure/></testcase></testsuite>'
    And a file named "summary.txt" with:
      """
       Test Files  1 failed (1)
            Tests  1 failed (1)
           Errors  1 error
      """
    When I run `sh -c 'cp one.xml report.xml; cat summary.txt; exit 1'`
    Then this step fails:
      """gherkin
      Then the test results in "report.xml" should be:
        | example | result |
        | adds    | failed |
      """
    And its message begins:
      """
      Expected the results in "report.xml" to be as in the table, but 1 error occurred outside of examples:
        │ `sh -c 'cp one.xml report.xml; cat summary.txt; exit 1'` printed 1 failure and 1 error, though its report holds only 1 failure.
      """
