Feature: The `containOnlyEntries` matcher

  `containOnlyEntries` takes the keys that are allowed, each with a pattern for its value. No key is required, so an
  empty subject passes. The keys of a `Headers` compare without regard to case.

  Scenario: An allow list
    Given a file named "allowed.spec.ts" with:
      """ts
      import { beIncludedIn, containOnlyEntries, describe, expect, it } from "dillspec";

      const beAQuery = containOnlyEntries({ page: /^\d+$/, order: beIncludedIn(["name", "size"]) });

      describe("a query", () => {
        it(() => expect({}).to(beAQuery));
        it(() => expect(new URLSearchParams("page=2&order=size")).to(beAQuery));

        // This one is meant to fail.
        it(() => expect({ page: "two", debug: "1" }).to(beAQuery));
      });
      """
    When I run `dillspec allowed.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                   |
      | "page" has a value that is not allowed: |
      | expected "two" to match /^\\d+$/        |
      | "debug" is not allowed                  |
