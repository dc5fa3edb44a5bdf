Feature: The `beNull`, `beUndefined` and `beNil` matchers

  `beNull` and `beUndefined` each hold for one value. `beNil` holds for either.

  Scenario: Missing values
    Given a file named "nil.spec.ts" with:
      """ts
      import { beNil, beNull, beUndefined, describe, expect, it } from "dillspec";

      const labels = new Map([
        ["lost", null],
        ["blank", ""],
      ]);

      describe("a label", () => {
        it(() => expect(labels.get("lost")).to(beNull().and(beNil())));
        it(() => expect(labels.get("other")).to(beUndefined().and(beNil())));
        it(() => expect(labels.get("blank")).notTo(beNil()));

        // These three are meant to fail.
        it(() => expect(labels.get("other")).to(beNull()));
        it(() => expect(labels.get("blank")).to(beUndefined()));
        it(() => expect(labels.get("lost")).notTo(beNil()));
      });
      """
    When I run `dillspec nil.spec.ts`
    Then the output should contain these in order:
      | expected: null         |
      | got: undefined         |
      | expected: undefined    |
      | got: ""                |
      | expected: not nil      |
      | got: null              |
      | 6 examples, 3 failures |
