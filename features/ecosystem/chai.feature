Feature: Matchers in chai

  `dillspec/chai` is a plugin that lets chai's `satisfy` take a matcher. Its `fromChai` goes the other way, and makes a
  matcher from a chai assertion.

  Background:
    Given dillspec and chai are installed

  Scenario: A matcher in `satisfy`
    The verdict and the message are the matcher's. So a value of the wrong kind fails under `not` as well.

    Given a file named "satisfy.test.mjs" with:
      """js
      import { expect, use } from "chai";
      import { all, beOdd } from "dillspec";
      import dillspec from "dillspec/chai";

      use(dillspec);

      it("takes a matcher", () => expect([1, 3]).to.satisfy(all(beOdd())));
      it("negates it", () => expect(4).not.to.satisfy(beOdd()));
      it("still takes a function", () => expect(4).to.satisfy((n) => n > 3));

      // These two are meant to fail.
      it("explains", () => expect([1, 4]).to.satisfy(all(beOdd())));
      it("knows the wrong kind", () => expect("a").not.to.satisfy(beOdd()));
      """
    When I run `mocha satisfy.test.mjs`
    Then the output should contain all of these:
      | 3 passing                                            |
      | 2 failing                                            |
      | AssertionError: expected [1, 4] to all be odd        |
      | object at index 1 failed to match:                   |
      | expected "a" not to be odd, but it is not an integer |

  Scenario: A matcher from an assertion
    It nests and joins like any other, and its failure quotes chai's. A function that asserts nothing is refused.

    Given a file named "from_chai.spec.ts" with:
      """ts
      import * as chai from "chai";
      import { all, describe, isExpected, it, startWith } from "dillspec";
      import { fromChai } from "dillspec/chai";

      const beShort = fromChai("be short", (text: string) => chai.expect(text).to.have.lengthOf.below(6));
      const beUnfinished = fromChai("be something", (text: string) => chai.expect(text).to.be);

      describe(["dill", "dijon"], () => {
        it(() => isExpected.to(all(beShort.and(startWith("d")))));
      });

      // These two are meant to fail.
      describe(["dill", "mustard"], () => {
        it(() => isExpected.to(all(beShort)));
        it(() => isExpected.to(all(beUnfinished)));
      });
      """
    When I run `dillspec from_chai.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                                                |
      | expected ["dill", "mustard"] to all be short                          |
      | expected 'mustard' to have a length below 6 but got 7                 |
      | The function given to fromChai("be something") made no chai assertion |
