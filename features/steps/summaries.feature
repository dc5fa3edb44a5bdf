Feature: Checking a test tool's summary

  These steps read the closing line of the command started last. "Examples" and "specs" read that of dillspec or
  RSpec, "features" that of Cucumber, and "tests" that of Minitest. After the first scenario, `echo` plays the tool.

  Scenario: A spec file
    Given a file named "sum.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      describe("a sum", () => {
        it("is right", () => expect(1 + 1).to(eq(2)));
        it("is meant to fail", () => expect(1 + 1).to(eq(3)));
      });
      """
    When I run `dillspec sum.spec.ts`
    Then there should be 2 examples, 1 failure
    And the specs should fail with "is meant to fail"

  Scenario: Passing
    When I run `echo 2 examples, 0 failures`
    Then the examples should all pass
    But this step fails:
      """gherkin
      Then the examples should fail
      """
    And its message begins:
      """
      Expected the examples to fail, but the summary is "2 examples, 0 failures".
      """

  Scenario: A run of nothing is no pass
    When I run `echo 0 examples, 0 failures`
    Then this step fails:
      """gherkin
      Then the examples should all pass
      """
    And its message begins:
      """
      Expected the examples to pass, with at least one run, but the summary is "0 examples, 0 failures".
      """

  Scenario: A pass needs exit status 0
    When I run `sh -c "echo '2 examples, 0 failures'; exit 1"`
    Then this step fails:
      """gherkin
      Then the examples should all pass
      """
    And its message begins:
      """
      Expected `sh -c "echo '2 examples, 0 failures'; exit 1"` to pass, but its exit status was 1.
      """

  Scenario: Failing
    When I run `sh -c "echo '3 examples, 2 failures'; exit 1"`
    Then the specs should fail
    And the specs should fail with 2 failures
    But this step fails:
      """gherkin
      Then the specs should all fail
      """
    And its message begins:
      """
      Expected all the specs to fail, but the summary is "3 examples, 2 failures".
      """
    And this step fails:
      """gherkin
      Then the specs should fail with 1 failure
      """
    And its message begins:
      """
      Expected 1 failure, but the summary is "3 examples, 2 failures".
      """

  Scenario: Every count
    When I run `sh -c "echo '16 examples, 3 failures, 1 pending'; exit 1"`
    Then there should be 16 examples, 3 failures, 1 pending
    But this step fails:
      """gherkin
      Then there should be 6 examples, 3 failures
      """
    And its message begins:
      """
      Expected 6 examples, 3 failures, but the summary is "16 examples, 3 failures, 1 pending".
      """

  Scenario: Cucumber's summary, with some output
    When I run `echo 2 scenarios (2 passed)`
    Then the features should all pass with "2 passed"
    And the features should pass with regex /^\d scenarios/
    But this step fails:
      """gherkin
      Then the features should pass with "3 passed"
      """
    And its message begins:
      """
      Expected the output of `echo 2 scenarios (2 passed)` to contain "3 passed"
      """
    And this step fails:
      """gherkin
      Then the features should pass with regex /steps/
      """
    And its message begins:
      """
      Expected the output of `echo 2 scenarios (2 passed)` to match /steps/
      """

  Scenario: Minitest's errors
    When I run `sh -c "echo '3 runs, 1 assertions, 0 failures, 2 errors, 0 skips'; exit 1"`
    Then the tests should fail with 2 errors
    But this step fails:
      """gherkin
      Then the tests should fail with 1 error
      """
    And its message begins:
      """
      Expected 1 error, but the summary is "3 runs, 1 assertions, 0 failures, 2 errors, 0 skips".
      """

  Scenario: A crash is no failing example
    When I run `sh -c "echo 'SyntaxError'; exit 1"`
    Then this step fails:
      """gherkin
      Then the examples should fail
      """
    And its message begins:
      """
      Expected the output of `sh -c "echo 'SyntaxError'; exit 1"` to have a summary such as "2 examples, 0 failures", but it has none.
      """

  Scenario: The tests of JavaScript's runners
    "Tests" also reads the summaries of `node:test`, Mocha, Jest and Vitest.

    Given a file named "sum.test.cjs" with 'require("node:test")("adds", () => {});'
    When I run `node --test sum.test.cjs`
    Then the tests should all pass
    When I run `sh -c "printf '  2 passing (5ms)\n  1 failing\n'; exit 1"`
    Then the tests should fail with 1 failure
    But this step fails:
      """gherkin
      Then the tests should all pass
      """
    And its message begins:
      """
      Expected the tests to pass, with at least one run, but the summary is "2 passing (5ms), 1 failing".
      """
