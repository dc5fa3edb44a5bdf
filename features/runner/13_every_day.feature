Feature: Every day

  A file named `.dillspec` holds default flags, and the command line overrides them.

  Scenario: Default flags, and specs with no imports
    Given a file named ".dillspec" with:
      """
      --require dillspec/globals
      --format documentation
      """
    And a file named "odd.spec.ts" with:
      """ts
      describe([1, 3], () => {
        it(() => isExpected.to(all(beOdd())));
      });
      """
    When I run `dillspec`
    Then the examples should all pass with "is expected to all be odd"

  Scenario: A mistake in the file
    Given a file named ".dillspec" with "--formt documentation"
    When I run `dillspec`
    Then the stderr should contain exactly "dillspec: in .dillspec: unknown flag --formt (see --help)"
    And the exit status should be 2

  Scenario: Rerunning what failed
    Given a file named ".dillspec" with "--status-file status.json"
    And a file named "jar.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it("opens", () => {});
      it("holds two", () => expect(1).to(eq(2)));
      """
    When I run `dillspec`
    Then there should be 2 examples, 1 failure
    When I run `dillspec --only-failures`
    Then there should be 1 example, 1 failure

  Scenario: Rerunning on each change
    Given a file named "size.ts" with "export const size = 1;"
    And a file named "jar.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";
      import { size } from "./size";

      it("holds two", () => expect(size).to(eq(2)));
      """
    When I run `dillspec --watch` in the background
    And I wait for the output to contain "Waiting for changes."
    And I overwrite "size.ts" with "export const size = 2;"
    And I wait for the output to contain "1 example, 0 failures"
    And I terminate the command started last
    Then the output should contain "size.ts changed."

  Scenario: Ctrl-C prints the summary so far
    Given a file named "slow.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("is quick", () => {});
      it("takes all day", { timeout: 0 }, () => new Promise(() => setInterval(() => console.log("Pickling"), 100)));
      """
    When I run `dillspec` in the background
    And I wait for the output to contain "Pickling"
    And I send the signal "INT" to the command started last
    Then the output should contain these in order:
      | The run was interrupted.                                    |
      | "takes all day" was running.                                |
      | 1 example, 0 failures, 1 error occurred outside of examples |
