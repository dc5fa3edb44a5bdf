Feature: The `haveKey` matcher

  `haveKey` looks for an own key of an object, or a key of a `Map`, `Headers`, `URLSearchParams` or `FormData`,
  whatever its value. The key may be a matcher. To check the value too, use
  [`include`](../collections/include.feature).

  Scenario: One key
    Given a file named "key.spec.ts" with:
      """ts
      import { beOdd, describe, expect, haveKey, it } from "dillspec";

      describe("keys", () => {
        it(() => expect({ label: undefined }).to(haveKey("label")));
        it(() => expect(new Headers({ ETag: "1" })).to(haveKey("etag")));
        it(() => expect(new Map([[7, "dill"]])).to(haveKey(beOdd())));

        // These two are meant to fail.
        it(() => expect({ label: "dill" }).to(haveKey("toString")));
        it(() => expect(["label"]).notTo(haveKey("label")));
      });
      """
    When I run `dillspec key.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                         |
      | expected { label: "dill" } to have key "toString"              |
      | expected ["label"] not to have key "label", but it has no keys |
