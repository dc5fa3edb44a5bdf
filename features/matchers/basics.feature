Feature: Expectations

  An expectation checks a value with a matcher: `expect(actual).to(matcher)`. `notTo`, also spelt `toNot`, checks the
  opposite. Every matcher is made by a call, and so is each step of a chain. A matcher is immutable, so you can
  keep one in a constant and use it anywhere.

  Scenario: `to`, `notTo` and a message of your own
    A second argument replaces the failure message. Give a function if the message is costly to build.

    Given a file named "basics.spec.ts" with:
      """ts
      import { beEven, beOdd, beZero, describe, eq, expect, it } from "dillspec";

      describe("a jar count", () => {
        it(() => expect(4).to(eq(4)));
        it(() => expect(4).notTo(beOdd()));
        it(() => expect(4).toNot(beZero()));

        // These three are meant to fail.
        it(() => expect(4).to(beOdd()));
        it(() => expect(4).notTo(beEven()));
        it(() => expect(4).to(eq(6), () => `${6 - 4} jars are missing`));
      });
      """
    When I run `dillspec basics.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures    |
      | expected 4 to be odd      |
      | expected 4 not to be even |
      | 2 jars are missing        |

  Scenario: A value of the wrong kind fails both ways
    A matcher holds, does not hold, or does not apply. The number 42 is no collection, so it neither includes 4 nor
    lacks it. Where the type of the value is known, such a line does not compile either.

    Given a file named "wrong_kind.spec.ts" with:
      """ts
      import { beEven, describe, expect, include, it } from "dillspec";

      const reply: unknown = JSON.parse("42");

      describe("a reply that should have been a list", () => {
        // These three are meant to fail.
        it(() => expect(reply).to(include(4)));
        it(() => expect(reply).notTo(include(4)));
        // @ts-expect-error
        it(() => expect("7").notTo(beEven()));
      });
      """
    When I run `dillspec wrong_kind.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 3 failures                                                    |
      | expected 42 to include 4, but it is neither a string nor a collection     |
      | expected 42 not to include 4, but it is neither a string nor a collection |
      | expected "7" not to be even, but it is not an integer                     |

  Scenario: A matcher describes itself
    An example with no name takes it from its matcher. `description()` gives the same words, and `matches(value)`
    gives the verdict as a boolean.

    Given a file named "descriptions.spec.ts" with:
      """ts
      import { beBetween, beGreaterThan, describe, eq, expect, isExpected, it, startWith } from "dillspec";

      const beADigit = beBetween(0, 9);

      describe(7, () => {
        it(() => isExpected.to(beADigit));
        it(() => isExpected.notTo(beGreaterThan(8)));
        it("serves as a filter", () => expect([7, 70].filter((n) => beADigit.matches(n))).to(eq([7])));
        it("has a description", () => expect(beADigit.description()).to(startWith("be between")));
      });
      """
    When I run `dillspec descriptions.spec.ts --format documentation`
    Then the output should contain all of these:
      | 4 examples, 0 failures                        |
      | is expected to be between 0 and 9 (inclusive) |
      | is expected not to be > 8                     |
