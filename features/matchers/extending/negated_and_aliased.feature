Feature: Negated and aliased matchers

  `defineNegatedMatcher` and `aliasMatcher` each take a name and a function that makes matchers. The result has the
  same arguments and chain, and the new name replaces the old in its description.

  Scenario: `defineNegatedMatcher`
    Given a file named "negated.spec.ts" with:
      """ts
      import { all, change, defineNegatedMatcher, describe, expect, include, it } from "dillspec";

      const exclude = defineNegatedMatcher("exclude", include);
      const preserve = defineNegatedMatcher("preserve", change);

      describe("a recipe", () => {
        const recipe = ["dill", "salt"];

        it(() => expect(recipe).to(include("dill").and(exclude("sugar"))));
        it(() => expect(() => recipe.join()).to(preserve(() => recipe)));

        // This one is meant to fail.
        it(() => expect([recipe]).to(all(exclude("salt"))));
      });
      """
    When I run `dillspec negated.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                             |
      | expected [["dill", "salt"]] to all exclude "salt" |
      | expected ["dill", "salt"] not to include "salt"   |

  Scenario: `aliasMatcher`
    A third argument rewords the description in your own way.

    Given a file named "alias.spec.ts" with:
      """ts
      import { aliasMatcher, beWithin, describe, expect, include, it } from "dillspec";

      const aListWith = aliasMatcher("aListWith", include);
      const roughly = aliasMatcher("roughly", beWithin, (description) => description.replace("be within", "roughly ±"));

      describe("aliases", () => {
        it(() => expect([[1, 1]]).to(include(aListWith(1).twice())));

        // These two are meant to fail.
        it(() => expect([[1, 1]]).to(include(aListWith(1).once())));
        it(() => expect([7]).to(include(roughly(1).of(9))));
      });
      """
    When I run `dillspec alias.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                            |
      | expected [[1, 1]] to include (a list with 1 once) |
      | expected [7] to include (roughly ± 1 of 9)        |
