Feature: Hooks

  Hooks set up and clean up for the examples of their group. They may be async. At the top of a spec file they hold for
  that file, and in a file loaded with `--require`, for every example.

  Scenario: The order of hooks
    Given a file named "order.spec.ts" with:
      """ts
      import { afterAll, afterEach, around, beforeAll, beforeEach, describe, it } from "dillspec";

      describe("outer", () => {
        beforeAll(() => console.log("beforeAll"));
        afterAll(() => console.log("afterAll"));
        beforeEach(() => console.log("outer beforeEach"));
        afterEach(() => console.log("outer afterEach"));

        describe("inner", () => {
          around(async (run) => {
            console.log("around starts");
            await run();
            console.log("around ends");
          });
          beforeEach(() => console.log("inner beforeEach"));
          afterEach(() => console.log("inner afterEach"));

          it("runs", () => console.log("example"));
        });
      });
      """
    When I run `dillspec order.spec.ts`
    Then the output should contain:
      """
      beforeAll
      around starts
      outer beforeEach
      inner beforeEach
      example
      inner afterEach
      outer afterEach
      around ends
      .afterAll
      """

  Scenario: After-hooks always run, and their errors add to the first
    Given a file named "cleanup.spec.ts" with:
      """ts
      import { afterAll, afterEach, describe, eq, expect, it } from "dillspec";

      describe("a kitchen", () => {
        afterEach(() => Promise.reject(new Error("the sink is blocked")));
        afterAll(() => Promise.reject(new Error("the door will not lock")));

        it("has two jars", () => expect(1).to(eq(2)));
      });
      """
    When I run `dillspec cleanup.spec.ts`
    Then the output should contain these in order:
      | Got 2 errors:                                              |
      | expected: 2                                                |
      | Error: the sink is blocked                                 |
      | An error occurred in an afterAll hook of "a kitchen".      |
      | Error: the door will not lock                              |
      | 1 example, 1 failure, 1 error occurred outside of examples |

  Scenario: A failed `beforeAll` fails each example that needed it
    Given a file named "setup.spec.ts" with:
      """ts
      import { beforeAll, describe, it } from "dillspec";

      describe("the cellar", () => {
        beforeAll(() => Promise.reject(new Error("no key")));

        it("is cool", () => {});
        it("is dark", () => {});
      });
      """
    When I run `dillspec setup.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 2 failures |
      | Error: no key          |

  Scenario: Hooks for every file
    Given a file named "support/setup.ts" with:
      """ts
      import { beforeEach } from "dillspec";

      beforeEach(() => (process.env.SEASON = "autumn"));
      """
    And a file named "season.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it("is autumn", () => expect(process.env.SEASON).to(eq("autumn")));
      """
    When I run `dillspec --require support/setup.ts season.spec.ts`
    Then the examples should all pass
