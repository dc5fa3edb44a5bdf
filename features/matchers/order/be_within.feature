Feature: The `beWithin` matcher

  Floating-point results are rarely exact. `beWithin(delta).of(x)` allows a fixed distance from `x`, and
  `.percentOf(x)` a share of it. For dates the distance is in milliseconds.

  Scenario: A tolerance
    Given a file named "within.spec.ts" with:
      """ts
      import { beWithin, describe, expect, it } from "dillspec";

      describe("a measurement", () => {
        it(() => expect(0.1 + 0.2).to(beWithin(1e-9).of(0.3)));
        it(() => expect(108).to(beWithin(10).percentOf(100)));
        it(() => expect(new Date(1500)).to(beWithin(1000).of(new Date(1000))));

        // These three are meant to fail.
        it(() => expect(27.5).to(beWithin(0.25).of(28)));
        it(() => expect(120).to(beWithin(10).percentOf(100)));
        it(() => expect(NaN).notTo(beWithin(1).of(0)));
      });
      """
    When I run `dillspec within.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                                               |
      | expected 27.5 to be within 0.25 of 28                                                |
      | expected 120 to be within 10% of 100                                                 |
      | expected NaN not to be within 1 of 0, but it could not be treated as a numeric value |
