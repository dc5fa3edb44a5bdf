Feature: The `satisfy` matcher

  `satisfy` makes a matcher of any function. For one that you use often, see
  [`defineMatcher`](../extending/define_matcher.feature).

  Scenario: A function that answers
    A failure quotes a short arrow function, unless you give a description first.

    Given a file named "satisfy.spec.ts" with:
      """ts
      import { describe, expect, it, satisfy } from "dillspec";

      describe("ten", () => {
        it(() => expect(10).to(satisfy((n) => n % 5 === 0)));

        // These two are meant to fail.
        it(() => expect(10).to(satisfy((n) => n > 15)));
        it(() => expect(10).to(satisfy("be a multiple of 3", (n) => n % 3 === 0)));
      });
      """
    When I run `dillspec satisfy.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                     |
      | expected 10 to satisfy expression `n > 15` |
      | expected 10 to be a multiple of 3          |

  Scenario: A function that makes expectations
    It holds when they are all met. A function with no `return` that makes none fails both ways.

    Given a file named "expectations.spec.ts" with:
      """ts
      import { beBetween, describe, expect, it, satisfy } from "dillspec";

      const beAPort = satisfy("be a port", (n: number) => {
        expect(n).to(beBetween(1, 65535));
      });
      const beLarge = satisfy("be large", (n: number) => {
        n > 100;
      });

      describe("a number", () => {
        it(() => expect(80).to(beAPort));

        // These two are meant to fail.
        it(() => expect(0).to(beAPort));
        it(() => expect(500).notTo(beLarge));
      });
      """
    When I run `dillspec expectations.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                                                                 |
      | expected 0 to be a port                                                                |
      | expected 0 to be between 1 and 65535 (inclusive)                                       |
      | expected 500 not to be large, but the function returns nothing and made no expectation |
