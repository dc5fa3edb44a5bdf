Feature: The `bePredicate` and `havePredicate` matchers

  These check a value's own method or property, as RSpec's `be_ripe` and `have_seeds` do. `bePredicate("ripe")` uses
  `isRipe`, or else `ripe`. `havePredicate("seeds")` uses `hasSeeds`. Further arguments go to the method.

  Scenario: Asking a value
    Given a file named "predicates.spec.ts" with:
      """ts
      import { bePredicate, describe, havePredicate, isExpected, it } from "dillspec";

      class Cucumber {
        ripe = true;
        isLongerThan(centimetres: number): boolean {
          return centimetres < 12;
        }
        hasSeeds(): boolean {
          return false;
        }
      }

      describe(Cucumber, () => {
        it(() => isExpected.to(bePredicate("ripe")));
        it(() => isExpected.to(bePredicate("longerThan", 10)));
        it(() => isExpected.notTo(havePredicate("seeds")));

        // These three are meant to fail.
        it(() => isExpected.to(bePredicate("longerThan", 20)));
        it(() => isExpected.to(havePredicate("seeds")));
        it(() => isExpected.notTo(bePredicate("bitter")));
      });
      """
    When I run `dillspec predicates.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                    |
      | to be longer than 20, but isLongerThan(20) returned false |
      | to have seeds, but hasSeeds() returned false              |
      | not to be bitter, but it has no isBitter or bitter        |
