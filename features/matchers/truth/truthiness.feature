Feature: The `beTruthy` and `beFalsey` matchers

  These follow JavaScript's `if`: `0`, `""` and `NaN` are falsey, unlike in Ruby. `beFalsy` is another spelling. For
  `true` and `false` themselves, use `be(true)` and `be(false)`.

  Scenario: What `if` would say
    Given a file named "truthiness.spec.ts" with:
      """ts
      import { beFalsey, beFalsy, beTruthy, describe, expect, it } from "dillspec";

      describe("truthiness", () => {
        it(() => expect("dill").to(beTruthy()));
        it(() => expect([]).to(beTruthy()));
        it(() => expect(0).to(beFalsey()));
        it(() => expect("").to(beFalsy()));

        // These two are meant to fail.
        it(() => expect(null).to(beTruthy()));
        it(() => expect("false").to(beFalsey()));
      });
      """
    When I run `dillspec truthiness.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 2 failures |
      | expected: truthy value |
      | got: null              |
      | expected: falsey value |
      | got: "false"           |
