Feature: The `startWith` and `endWith` matchers

  These check one end of a string, or of any other iterable.

  Scenario: Strings take one text or regexp
    Given a file named "strings.spec.ts" with:
      """ts
      import { describe, endWith, isExpected, it, startWith } from "dillspec";

      describe("pickled dill", () => {
        it(() => isExpected.to(startWith("pick")));
        it(() => isExpected.to(endWith(/d.ll/)));
        it(() => isExpected.notTo(startWith("dill")));

        // These two are meant to fail.
        it(() => isExpected.to(startWith("Pick")));
        it(() => isExpected.notTo(endWith("ill")));
      });
      """
    When I run `dillspec strings.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                        |
      | expected "pickled dill" to start with "Pick"  |
      | expected "pickled dill" not to end with "ill" |

  Scenario: Collections take items in order
    Given a file named "items.spec.ts" with:
      """ts
      import { aValueGreaterThan, beOdd, describe, endWith, isExpected, it, startWith } from "dillspec";

      describe([0, 1, 2, 3], () => {
        it(() => isExpected.to(startWith(0)));
        it(() => isExpected.to(startWith(0, beOdd())));
        it(() => isExpected.to(endWith([2, 3])));

        // These two are meant to fail.
        it(() => isExpected.to(startWith(0, 2)));
        it(() => isExpected.to(endWith(aValueGreaterThan(3))));
      });
      """
    When I run `dillspec items.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                        |
      | expected [0, 1, 2, 3] to start with 0 and 2   |
      | at [1]: expected 2, got 1                     |
      | expected [0, 1, 2, 3] to end with a value > 3 |
