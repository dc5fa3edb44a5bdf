Feature: The `include` matcher

  `include` looks for parts of a string, items of a collection, or keys and entries of a dictionary. With several
  arguments it wants all of them, and negated it wants none. A failure names only those at fault.

  Scenario: Parts of a string
    Given a file named "strings.spec.ts" with:
      """ts
      import { describe, include, isExpected, it } from "dillspec";

      describe("gherkin", () => {
        it(() => isExpected.to(include("her", "kin")));
        it(() => isExpected.to(include(/k.n/)));
        it(() => isExpected.notTo(include("dill", "salt")));

        // These two are meant to fail.
        it(() => isExpected.to(include("her", "pick")));
        it(() => isExpected.notTo(include("dill", "kin")));
      });
      """
    When I run `dillspec strings.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                  |
      | expected "gherkin" to include "pick"    |
      | expected "gherkin" not to include "kin" |

  Scenario: Items of a collection
    An item must match as a whole. To match a part of one, use a matcher.

    Given a file named "items.spec.ts" with:
      """ts
      import { aHashIncluding, describe, include, isExpected, it } from "dillspec";

      describe(
        [
          { id: 1, name: "dill" },
          { id: 2, name: "salt" },
        ],
        () => {
          it(() => isExpected.to(include({ id: 2, name: "salt" })));
          it(() => isExpected.to(include(aHashIncluding({ name: /^d/ }))));

          // These two are meant to fail.
          it(() => isExpected.to(include(aHashIncluding({ id: 3 }))));
          it(() => isExpected.to(include({ id: 2 })));
        },
      );
      """
    When I run `dillspec items.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                                   |
      | to include (a hash including { id: 3 })                                  |
      | the item at index 1 has these entries, but an item must match as a whole |

  Scenario: Keys and entries
    A dictionary is a plain object, `Map`, `Headers`, `URLSearchParams` or `FormData`. For an instance of a class, use
    [`haveAttributes`](../interface/have_attributes.feature).

    Given a file named "entries.spec.ts" with:
      """ts
      import { bePositive, describe, expect, include, it } from "dillspec";

      describe("a stock list", () => {
        const stock = { dill: 7, salt: 0 };

        it(() => expect(stock).to(include("dill", "salt")));
        it(() => expect(stock).to(include({ dill: bePositive() })));
        it(() => expect(new Map([["dill", 7]])).to(include({ dill: 7 })));

        // These two are meant to fail.
        it(() => expect(stock).to(include("sugar")));
        it(() => expect(stock).to(include({ dill: 7, salt: 1 })));
      });
      """
    When I run `dillspec entries.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                               |
      | expected { dill: 7, salt: 0 } to include "sugar"     |
      | expected { dill: 7, salt: 0 } to include { salt: 1 } |
      | at salt: expected 1, got 0                           |

  Scenario: Counting
    A count works with one argument.

    Given a file named "counts.spec.ts" with:
      """ts
      import { beOdd, describe, expect, include, it } from "dillspec";

      describe("counts", () => {
        it(() => expect("banana").to(include("b").once()));
        it(() => expect("banana").to(include("an").twice()));
        it(() => expect([1, 2, 3]).to(include(beOdd()).exactly(2).times()));
        it(() => expect([1, 1, 1]).to(include(1).atLeast(2).atMost(3).times()));

        // These two are meant to fail.
        it(() => expect([1, 1, 2]).to(include(1).once()));
        it(() => expect("banana").to(include("a").atLeast(4).times()));
      });
      """
    When I run `dillspec counts.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 2 failures                                                       |
      | expected [1, 1, 2] to include 1 once but it is included twice                |
      | expected "banana" to include "a" at least 4 times but it is included 3 times |
