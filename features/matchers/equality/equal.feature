Feature: The `equal` and `be` matchers

  `equal` holds for the very same value, as `Object.is` sees it. `be` is another name for it.

  Scenario: Identity
    Given a file named "equal.spec.ts" with:
      """ts
      import { be, describe, equal, expect, it } from "dillspec";

      describe("a jar", () => {
        const jar = { isSealed: true };

        it(() => expect(jar).to(equal(jar)));
        it(() => expect(jar).notTo(equal({ isSealed: true })));
        it(() => expect(jar.isSealed).to(be(true)));

        // These two are meant to fail.
        it(() => expect({ ...jar }).to(equal(jar)));
        it(() => expect(jar.isSealed).to(be(false)));
      });
      """
    When I run `dillspec equal.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                      |
      | these are not the same object. To compare contents, use eq. |
      | expected false                                              |
      | got true                                                    |
