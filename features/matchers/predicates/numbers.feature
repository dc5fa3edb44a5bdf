Feature: Predicates of numbers

  `beOdd`, `beEven`, `beZero`, `bePositive` and `beNegative` take numbers and bigints. A fraction is neither odd nor
  even, and fails both ways.

  Scenario: Parity and sign
    Given a file named "numbers.spec.ts" with:
      """ts
      import { beEven, beNegative, beOdd, bePositive, beZero, describe, expect, it } from "dillspec";

      describe("a number", () => {
        it(() => expect(-3).to(beOdd().and(beNegative())));
        it(() => expect(4n).to(beEven().and(bePositive())));
        it(() => expect(-0).to(beZero()));

        // These five are meant to fail.
        it(() => expect(4).to(beOdd()));
        it(() => expect(0).to(bePositive()));
        it(() => expect(0).to(beNegative()));
        it(() => expect(1).to(beZero()));
        it(() => expect(1.5).notTo(beEven()));
      });
      """
    When I run `dillspec numbers.spec.ts`
    Then the output should contain all of these:
      | 8 examples, 5 failures                                |
      | expected 4 to be odd                                  |
      | expected 0 to be positive                             |
      | expected 0 to be negative                             |
      | expected 1 to be zero                                 |
      | expected 1.5 not to be even, but it is not an integer |
