Feature: Failing with `failWith`

  `failWith(message)` fails as an expectation does, for a helper that has no use for a matcher. Given an expected and
  an actual value too, it adds a diff. Inside `aggregateFailures` the failure is collected, and the call returns.

  Scenario: A helper that fails
    Given a file named "fail_with.spec.ts" with:
      """ts
      import { describe, failWith, it } from "dillspec";

      function checkLabel(label: string, wanted: string): void {
        if (label !== wanted) failWith(`the label is ${label ? "wrong" : "missing"}`, wanted, label);
      }

      describe("a label", () => {
        it("is right", () => checkLabel("dill\n", "dill\n"));

        // These two are meant to fail.
        it("is another", () => checkLabel("dill\nsugar\n", "dill\nsalt\n"));
        it("has no message", () => failWith(""));
      });
      """
    When I run `dillspec fail_with.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                               |
      | the label is wrong                                   |
      | -salt                                                |
      | +sugar                                               |
      | failWith() needs a message that says what went wrong |
