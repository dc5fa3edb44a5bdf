Feature: Coming from Jest, Vitest or Mocha

  There is no `test`, `it.each` or `it.todo`. A spec that uses one fails, and is told what to write.

  Scenario: A table of examples is a loop
    Given a file named "sum.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it.each([1, 2])("doubles %i", (n) => expect(n + n).to(eq(2 * n)));
      """
    When I run `dillspec`
    Then it should fail with "dillspec has no it.each. Declare them in a loop"
    When I overwrite "sum.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      for (const n of [1, 2]) it(`doubles ${n}`, () => expect(n + n).to(eq(2 * n)));
      """
    And I successfully run `dillspec`
    Then the output should contain "2 examples, 0 failures"

  Scenario: test is called it
    Given a file named "sum.spec.ts" with:
      """ts
      import { test } from "dillspec";

      test("adds", () => {});
      """
    When I run `dillspec`
    Then it should fail with "dillspec has no test. Write it(…) or specify(…)."
