Feature: Order, stopping early and dry runs

  Examples run one at a time, in the order written.

  Background:
    Given a file named "week.spec.ts" with:
      """ts
      import { describe, expect, it, startWith } from "dillspec";

      describe("the week", () => {
        for (const day of ["Monday", "Tuesday", "Wednesday", "Thursday"]) {
          it(day, () => expect(day).notTo(startWith("T")));
        }
      });
      """

  Scenario: Random order
    `--order random` shows up examples that depend on each other, and prints a seed. `--seed` repeats that order.

    When I run `dillspec --format documentation --seed 7`
    Then the output should contain:
      """
      the week
        Monday
        Wednesday
        Thursday (FAILED - 1)
        Tuesday (FAILED - 2)
      """
    And the output should contain "Randomized with seed 7"

  Scenario: Stopping at the first failure
    When I run `dillspec --fail-fast`
    Then the output should contain all of these:
      | --fail-fast left out 2 examples. |
      | 2 examples, 1 failure            |

  Scenario: Listing the examples without running them
    When I run `dillspec --dry-run --format documentation`
    Then the output should contain these in order:
      | Tuesday                                         |
      | This was a dry run: no example or hook was run. |
      | 4 examples, 0 failures                          |

  Scenario: Finding the slowest examples
    When I run `dillspec --profile 2`
    Then the output should match /Top 2 slowest examples .*:\n  the week \w+\n +[\d.]+ seconds? \.\/week\.spec\.ts:5/
