Feature: The `cover` matcher

  `range(min, max)` makes a range that includes both bounds. `cover` holds when every value or range that it is given
  lies inside. Negated, none may.

  Scenario: Values in a range
    Given a file named "cover.spec.ts" with:
      """ts
      import { cover, describe, isExpected, it, range } from "dillspec";

      describe(range(1, 10), () => {
        it(() => isExpected.to(cover(4, 10)));
        it(() => isExpected.to(cover(range(2, 3))));
        it(() => isExpected.notTo(cover(0, 11)));

        // These two are meant to fail.
        it(() => isExpected.to(cover(4, 11)));
        it(() => isExpected.notTo(cover(4, 11)));
      });
      """
    When I run `dillspec cover.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures               |
      | expected 1..10 to cover 4 and 11     |
      | expected 1..10 not to cover 4 and 11 |
