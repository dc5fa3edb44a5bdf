Feature: Pending and skipped examples

  An example that is not ready is listed and counted as pending, and does not fail the run.

  Scenario: Examples that do not run
    Given a file named "later.spec.ts" with:
      """ts
      import { describe, it, skip } from "dillspec";

      describe("a jar", () => {
        it("has a lid");
        it.skip("has a label", () => {});
        it("survives the dishwasher", () => {
          skip("needs a dishwasher");
        });
        describe.skip("when dropped", () => {
          it("bounces", () => {});
        });
      });
      """
    When I run `dillspec later.spec.ts`
    Then the output should contain these in order:
      | ****                                     |
      | 1) a jar has a lid                       |
      | # Not yet implemented                    |
      | # Temporarily skipped with it.skip       |
      | # needs a dishwasher                     |
      | # Temporarily skipped with describe.skip |
      | 4 examples, 0 failures, 4 pending        |
    And the exit status should be 0

  Scenario: An example that is known to fail
    After `pending`, the example goes on. When it starts to pass, it fails the run, so that the mark gets removed.

    Given a file named "known.spec.ts" with:
      """ts
      import { describe, eq, expect, it, pending } from "dillspec";

      describe("the scales", () => {
        it("add tenths", () => {
          pending("binary fractions");
          expect(0.1 + 0.2).to(eq(0.3));
        });

        it("add halves", () => {
          pending("binary fractions");
          expect(0.5 + 0.5).to(eq(1));
        });
      });
      """
    When I run `dillspec known.spec.ts`
    Then the output should contain these in order:
      | 1) the scales add tenths                                          |
      | got: 0.30000000000000004                                          |
      | 1) the scales add halves                                          |
      | Expected pending 'binary fractions' to fail. No error was raised. |
      | 2 examples, 1 failure, 1 pending                                  |

  Scenario: Examples that share a skip

    A promise that called `skip` leaves every example that awaits it.

    Given a file named "cellar.spec.ts" with:
      """ts
      import { it, skip } from "dillspec";

      let connection: Promise<void> | undefined;
      const connect = () => (connection ??= Promise.resolve().then(() => skip("needs a database")));

      it("stores a jar", () => connect());
      it("finds a jar", () => connect());
      """
    When I run `dillspec`
    Then the output should contain "2 examples, 0 failures, 2 pending"
