Feature: Pinning why an example fails

  A manual shows failures on purpose. These rules keep a scenario from passing when its example fails for some other
  reason, such as a typo in the example.

  Background:
    Given a file named "odd.spec.ts" with:
      """ts
      import { all, beOdd, expect, it } from "dillspec";

      it("has a typo", () => expect(2).to(beOddd()));
      it("rejects 2", () => expect([1, 2]).to(all(beOdd())));
      """

  Scenario: A crash is not the failure that a row means
    With no message, a row does not cover a `ReferenceError`, a `TypeError` or a `SyntaxError`.

    When I run `dillspec odd.spec.ts:3`
    Then this step fails:
      """gherkin
      Then only these examples should fail:
        | example    |
        | has a typo |
      """
    And its message begins:
      """
      Expected the results of `dillspec odd.spec.ts:3` to be as in the table, but:
        "has a typo" crashed with a ReferenceError, which may not be the failure that its row means:
            │ ReferenceError: beOddd is not defined
          If it is, write errored as its result, or give this message.
      The real failures:
        | example    | message                               |
        | has a typo | ReferenceError: beOddd is not defined | # changed
      """

  Scenario: An error that is meant
    `errored` says that the example threw something other than a failed expectation or assertion. `failed` covers an
    error too, if the row gives its message.

    When I run `dillspec odd.spec.ts`
    Then the example results should be:
      | example    | result  |
      | has a typo | errored |
      | rejects 2  | failed  |
    And only these examples should fail:
      | example    | message               |
      | has a typo | beOddd is not defined |
      | rejects 2  |                       |
    But this step fails:
      """gherkin
      Then the example results should be:
        | example    | result  |
        | has a typo | errored |
        | rejects 2  | errored |
      """
    And its message has:
      """
        "rejects 2" failed an expectation and threw nothing else, but its row says errored
      """

  Scenario: The whole message
    `exact message` must be all of the message but its stack. Each further line has a row. Blank lines and indentation
    do not count.

    When I run `dillspec odd.spec.ts:4`
    Then the example results should be:
      | example   | result | exact message                      |
      | rejects 2 | failed | expected [1, 2] to all be odd      |
      |           |        | object at index 1 failed to match: |
      |           |        | expected 2 to be odd               |
    But this step fails:
      """gherkin
      Then the example results should be:
        | example   | result | exact message                 |
        | rejects 2 | failed | expected [1, 2] to all be odd |
      """
    And its message has:
      """
        the message of "rejects 2" is not exactly its row's (- expected, + actual):
      """
    And its message has:
      """
          +object at index 1 failed to match:
          +expected 2 to be odd
      """

  Scenario: The real results have whole messages
    When I run `dillspec odd.spec.ts`
    Then this step fails:
      """gherkin
      Then the example results should be:
        | example    | result | message   |
        | has a typo | passed |           |
        | rejects 2  | failed | to be odd |
      """
    And its message begins:
      """
      Expected the results of `dillspec odd.spec.ts` to be as in the table, but:
        "has a typo" crashed with a ReferenceError, but its row says passed
      The real results:
        | example    | result  | message                               |
        | has a typo | errored | ReferenceError: beOddd is not defined | # changed
        | rejects 2  | failed  | expected [1, 2] to all be odd         |
        |            |         | object at index 1 failed to match:    |
        |            |         | expected 2 to be odd                  |
      """

  Scenario: Only some of another runner's tests fail
    The same rules hold for a JUnit file.

    Given a file named "sum.test.mjs" with:
      """js
      import assert from "node:assert";
      import test from "node:test";

      test("adds", () => assert.equal(1 + 1, 2));
      test("carries", () => assert.equal(9 + 1, 0));
      test("borrows", () => assert.equal(subtract(10, 1), 0));
      """
    When I run `node --test --test-reporter junit --test-reporter-destination report.xml sum.test.mjs`
    Then only these tests in "report.xml" should fail:
      | example | exact message                           |
      | carries | 10 == 0                                 |
      | borrows | ReferenceError: subtract is not defined |
    But this step fails:
      """gherkin
      Then only these tests in "report.xml" should fail:
        | example |
        | borrows |
      """
    And its message has:
      """
          If it is, write errored as its result, or give this message.
        "carries" failed, and has no row
      """

  Scenario: A parent test that throws after its subtests have passed
    `node --test` writes no failure for it. The counts at the end of its report show that one is missing.

    Given a file named "jar.test.mjs" with:
      """js
      import test from "node:test";

      test("a jar", async (t) => {
        await t.test("opens", () => {});
        throw new Error("the lid is lost");
      });
      """
    When I run `sh -c 'node --test --test-reporter junit jar.test.mjs > report.xml || true'`
    Then this step fails:
      """gherkin
      Then the test results in "report.xml" should be:
        | example | result |
        | opens   | passed |
      """
    And its message begins:
      """
      Expected the results in "report.xml" to be as in the table, but 1 error occurred outside of examples:
        │ The report ends by counting 1 failed test, more than its test cases show. node:test leaves out a test that fails after its subtests have passed.
      """
