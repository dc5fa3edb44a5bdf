Feature: The `beIncludedIn` matcher

  `beIncludedIn` is `include` the other way round: the value must match one item of a collection, lie in a range, or
  be part of a string.

  Scenario: One of several
    Given a file named "included.spec.ts" with:
      """ts
      import { beIncludedIn, describe, expect, it, range } from "dillspec";

      describe("a request", () => {
        it(() => expect("GET").to(beIncludedIn(["GET", "HEAD"])));
        it(() => expect(204).to(beIncludedIn(range(200, 299))));
        it(() => expect("r").to(beIncludedIn("rwx")));

        // These two are meant to fail.
        it(() => expect("PUT").to(beIncludedIn(["GET", "HEAD"])));
        it(() => expect(404).notTo(beIncludedIn(range(400, 499))));
      });
      """
    When I run `dillspec included.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                           |
      | expected "PUT" to be included in ["GET", "HEAD"] |
      | expected 404 not to be included in 400..499      |
