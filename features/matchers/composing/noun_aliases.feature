Feature: Noun aliases

  Inside another matcher, a noun reads better than a verb: `include(aStringStartingWith("d"))`. An alias has the
  arguments, chain and verdict of its matcher, and differs only in its description. It does not check the noun, so
  `aStringIncluding` also holds for an array.

  Scenario: Nouns inside other matchers
    Given a file named "nouns.spec.ts" with:
      """ts
      import { aCollectionIncluding, aKindOf, aStringMatching, aStringStartingWith, aValueGreaterThan, aValueWithin, anObjectHavingAttributes, anObjectRespondingTo, describe, expect, include, it, match } from "dillspec";

      describe("a delivery", () => {
        const jars = [{ label: "dill", grams: 498 }];

        it(() => expect(jars).to(include(anObjectHavingAttributes({ grams: aValueWithin(5).of(500) }))));
        it(() => expect(jars).to(match([{ label: aStringMatching(/^d/), grams: aKindOf(Number) }])));

        // These four are meant to fail.
        it(() => expect(["dill"]).to(include(aStringStartingWith("s"))));
        it(() => expect([498]).to(include(aValueWithin(1).percentOf(600))));
        it(() => expect([[1, 3]]).to(include(aCollectionIncluding(aValueGreaterThan(8)))));
        it(() => expect(jars).to(include(anObjectRespondingTo("open"))));
      });
      """
    When I run `dillspec nouns.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 4 failures                                              |
      | expected ["dill"] to include (a string starting with "s")           |
      | expected [498] to include (a value within 1% of 600)                |
      | expected [[1, 3]] to include (a collection including (a value > 8)) |
      | to include (an object responding to :open)                          |
