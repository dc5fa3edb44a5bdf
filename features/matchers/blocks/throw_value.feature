Feature: The `throwValue` matcher

  JavaScript can throw any value. `throwValue` is for those that are not an `Error`, and
  [`raiseError`](raise_error.feature) for those that are.

  Scenario: A thrown value
    Given a file named "throw.spec.ts" with:
      """ts
      import { describe, expect, it, raiseError, range, throwValue } from "dillspec";

      function redirect(): never {
        throw { status: 302 };
      }

      describe("a redirect", () => {
        it(() => expect(redirect).to(throwValue()));
        it(() => expect(redirect).to(throwValue({ status: range(300, 399) })));
        it(() => expect(() => "page").notTo(throwValue()));

        // These three are meant to fail.
        it(() => expect(redirect).to(throwValue({ status: 301 })));
        it(() => expect(() => "page").to(throwValue("stop")));
        it(() => expect(redirect).to(raiseError()));
      });
      """
    When I run `dillspec throw.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                                       |
      | expected { status: 301 } to be thrown, got { status: 302 }                   |
      | expected "stop" to be thrown, got nothing                                    |
      | got { status: 302 }, which is not an Error; throwValue() matches such values |
