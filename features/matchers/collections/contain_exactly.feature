Feature: The `containExactly` and `matchArray` matchers

  `containExactly` wants these items and no others, in any order. `matchArray` takes them as one collection.

  Scenario: Any order
    Given a file named "exactly.spec.ts" with:
      """ts
      import { containExactly, describe, isExpected, it, matchArray } from "dillspec";

      describe([3, 1, 2], () => {
        it(() => isExpected.to(containExactly(1, 2, 3)));
        it(() => isExpected.to(matchArray([2, 3, 1])));
        it(() => isExpected.notTo(containExactly(1, 2)));

        // These two are meant to fail.
        it(() => isExpected.to(containExactly(1, 2, 4)));
        it(() => isExpected.to(matchArray([1, 2, 2, 3])));
      });
      """
    When I run `dillspec exactly.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                    |
      | expected collection contained:  [1, 2, 4] |
      | actual collection contained:    [1, 2, 3] |
      | the missing elements were:      [4]       |
      | the extra elements were:        [3]       |
      | the missing elements were:      [2]       |

  Scenario: Matchers that overlap
    Each expected item needs an actual one of its own, and any pairing that works will do.

    Given a file named "overlap.spec.ts" with:
      """ts
      import { aStringEndingWith, aStringStartingWith, containExactly, describe, isExpected, it } from "dillspec";

      describe(["dill", "dough"], () => {
        it(() => isExpected.to(containExactly(aStringStartingWith("d"), aStringEndingWith("ll"))));

        // This one is meant to fail.
        it(() => isExpected.to(containExactly("dill", aStringEndingWith("ll"))));
      });
      """
    When I run `dillspec overlap.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                                         |
      | the missing elements were:      [(a string ending with "ll")] |
      | the extra elements were:        ["dough"]                     |
