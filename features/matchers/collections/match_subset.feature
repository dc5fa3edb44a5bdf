Feature: The `matchSubset` matcher

  `matchSubset` is [`match`](../text/match.feature) in which an object may have more keys than the pattern names, at
  any depth. Arrays keep their length and order.

  Scenario: Some keys, at any depth
    The diff leaves out the keys that the pattern does not name.

    Given a file named "subset.spec.ts" with:
      """ts
      import { describe, expect, it, matchSubset } from "dillspec";

      describe("an order", () => {
        const order = {
          id: 7,
          buyer: { name: "Ada", city: "Leeds" },
          jars: [
            { herb: "dill", size: 2 },
            { herb: "mint", size: 1 },
          ],
        };

        it(() => expect(order).to(matchSubset({ id: Number, buyer: { city: /^L/ } })));
        it(() => expect(order).to(matchSubset({ jars: [{ herb: "dill" }, { size: 1 }] })));

        // These two are meant to fail.
        it(() => expect(order).to(matchSubset({ buyer: { city: "York" } })));
        it(() => expect(order).to(matchSubset({ jars: [{ herb: "dill" }] })));
      });
      """
    When I run `dillspec subset.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                      |
      | at buyer.city: expected "York", got "Leeds"                 |
      | at jars[1]: expected nothing, got { herb: "mint", size: 1 } |
