Feature: The `beBetween` matcher

  `beBetween(min, max)` counts both bounds as between, unless you add `.exclusive()`. It takes numbers, bigints,
  strings or dates.

  Scenario: Inclusive and exclusive
    Given a file named "between.spec.ts" with:
      """ts
      import { beBetween, describe, isExpected, it } from "dillspec";

      describe(10, () => {
        it(() => isExpected.to(beBetween(1, 10)));
        it(() => isExpected.to(beBetween(10, 20).inclusive()));
        it(() => isExpected.to(beBetween(9, 11).exclusive()));

        // These three are meant to fail.
        it(() => isExpected.to(beBetween(1, 9)));
        it(() => isExpected.to(beBetween(1, 10).exclusive()));
        it(() => isExpected.notTo(beBetween(5, 15)));
      });
      """
    When I run `dillspec between.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                             |
      | expected 10 to be between 1 and 9 (inclusive)      |
      | expected 10 to be between 1 and 10 (exclusive)     |
      | expected 10 not to be between 5 and 15 (inclusive) |
