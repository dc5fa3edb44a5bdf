Feature: Comparisons

  `beGreaterThan`, `beLessThan`, `beAtLeast` and `beAtMost` are RSpec's `be >`, `be <`, `be >=` and `be <=`. They
  order numbers with bigints, strings with strings and dates with dates.

  Scenario: The four comparisons
    Given a file named "comparisons.spec.ts" with:
      """ts
      import { beAtLeast, beAtMost, beGreaterThan, beLessThan, describe, isExpected, it } from "dillspec";

      describe(17, () => {
        it(() => isExpected.to(beGreaterThan(16)));
        it(() => isExpected.to(beLessThan(18n)));
        it(() => isExpected.to(beAtLeast(17)));
        it(() => isExpected.to(beAtMost(17)));

        // These four are meant to fail.
        it(() => isExpected.to(beGreaterThan(17)));
        it(() => isExpected.to(beLessThan(17)));
        it(() => isExpected.to(beAtLeast(18)));
        it(() => isExpected.to(beAtMost(16)));
      });
      """
    When I run `dillspec comparisons.spec.ts`
    Then the output should contain all of these:
      | 8 examples, 4 failures |
      | expected: > 17         |
      | expected: < 17         |
      | expected: >= 18        |
      | expected: <= 16        |

  Scenario: Strings and dates, and no coercion
    Given a file named "coercion.spec.ts" with:
      """ts
      import { beGreaterThan, beLessThan, describe, expect, it } from "dillspec";

      describe("ordering", () => {
        it(() => expect("pear").to(beGreaterThan("apple")));
        it(() => expect(new Date("2020-01-01")).to(beLessThan(new Date("2021-01-01"))));

        // These two are meant to fail.
        // @ts-expect-error
        it(() => expect("10").to(beGreaterThan(9)));
        it(() => expect(NaN).notTo(beLessThan(1)));
      });
      """
    When I run `dillspec coercion.spec.ts`
    Then the output should contain these in order:
      | expected: > 9                                     |
      | the two cannot be ordered, and nothing is coerced |
      | expected: not < 1                                 |
      | the two cannot be ordered, and nothing is coerced |
      | 4 examples, 2 failures                            |
