Feature: The `any`, `none` and `notAll` matchers

  These complete [`all`](all.feature). `any`, also named `partially`, wants at least one item that matches. `none`
  wants no such item, and `notAll` at least one that does not match. Each needs a real matcher.

  Scenario: How many items match
    Given a file named "quantifiers.spec.ts" with:
      """ts
      import { any, beEven, beNegative, beOdd, bePositive, beZero, describe, isExpected, it, none, notAll } from "dillspec";

      describe([1, 3, 8], () => {
        it(() => isExpected.to(any(beEven())));
        it(() => isExpected.to(none(beNegative())));
        it(() => isExpected.to(notAll(beOdd())));

        // These three are meant to fail.
        it(() => isExpected.to(any(beZero())));
        it(() => isExpected.to(none(beEven())));
        it(() => isExpected.to(notAll(bePositive())));
      });
      """
    When I run `dillspec quantifiers.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                         |
      | expected [1, 3, 8] to have any item be zero                    |
      | expected [1, 3, 8] to have no item be even                     |
      | object at index 2 matched: 8                                   |
      | expected [1, 3, 8] to not all be positive, but every item does |

  Scenario: An item of the wrong kind proves nothing
    Given a file named "mixed.spec.ts" with:
      """ts
      import { any, beEven, beOdd, describe, isExpected, it, none } from "dillspec";

      describe([1, "2"], () => {
        it(() => isExpected.to(any(beOdd())));

        // This one is meant to fail.
        it(() => isExpected.to(none(beEven())));
      });
      """
    When I run `dillspec mixed.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                                          |
      | to have no item be even, but that does not apply to every item |
      | expected "2" to be even, but it is not an integer              |
