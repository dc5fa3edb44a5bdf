Feature: Groups and examples

  A spec file declares examples with `it` (or `specify`), and gathers them in groups with `describe` (or `context`).
  It needs no `package.json`, `tsconfig.json` or `node_modules` beside it: `"dillspec"` is the copy that runs it.

  Scenario: A first spec, and its report
    Each failure shows the line that failed, the reason and the place. The report ends with a command that runs
    each failed example again.

    Given a file named "jar.spec.ts" with:
      """ts
      import { context, describe, eq, expect, it } from "dillspec";

      describe("a jar", () => {
        it("starts empty", () => expect([]).to(eq([])));

        context("with two pickles", () => {
          it("holds three", () => {
            expect(["dill", "sweet"].length).to(eq(3));
          });
        });
      });
      """
    When I run `dillspec jar.spec.ts`
    Then the output should contain:
      """
      .F

      Failures:

        1) a jar with two pickles holds three
           Failure/Error: expect(["dill", "sweet"].length).to(eq(3));

             expected: 3
                  got: 2
           # ./jar.spec.ts:8
      """
    And the output should contain:
      """
      2 examples, 1 failure

      Failed examples:

      dillspec ./jar.spec.ts:7 # a jar with two pickles holds three
      """
    And the exit status should be 1

  Scenario: Async examples
    The runner waits for the promise that a body returns. There is no `done` callback.

    Given a file named "brine.spec.ts" with:
      """ts
      import { describe, eq, expect, it, resolveTo } from "dillspec";

      const ferment = (days: number) => new Promise<string>((resolve) => setTimeout(resolve, days, "sour"));

      describe("brine", () => {
        it("turns sour", async () => expect(await ferment(3)).to(eq("sour")));
        it("turns sour, in other words", () => expect(ferment(3)).to(resolveTo("sour")));
      });
      """
    When I run `dillspec brine.spec.ts`
    Then there should be 2 examples, 0 failures
    And the examples should all pass

  Scenario: An error, with its cause
    Given a file named "lid.ts" with:
      """ts
      export function twist(): void {
        const rust = new Error("rust");
        throw new RangeError("the lid is stuck", { cause: rust });
      }
      """
    And a file named "lid.spec.ts" with:
      """ts
      import { it } from "dillspec";
      import { twist } from "./lid";

      it("opens", () => twist());
      """
    When I run `dillspec lid.spec.ts`
    Then the output should contain these in order:
      | RangeError: the lid is stuck |
      | # ./lid.ts:3:in 'twist'      |
      | # ./lid.spec.ts:4            |
      | Caused by:                   |
      | Error: rust                  |
      | # ./lid.ts:2:in 'twist'      |
      | 1 example, 1 failure         |

  Scenario: Options
    An object before the body sets `tags`, a `timeout` in milliseconds, or `aggregateFailures`, which lets an example
    go on after a failed expectation. A group's options hold for all that is inside it.

    Given a file named "label.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      describe("a label", { aggregateFailures: true }, () => {
        it("is right", () => {
          expect("dil").to(eq("dill"));
          expect(450).to(eq(500));
        });
      });
      """
    When I run `dillspec label.spec.ts`
    Then the output should contain these in order:
      | Got 2 failures from failure aggregation block: |
      | expected: "dill"                               |
      | # ./label.spec.ts:5                            |
      | expected: 500                                  |
      | # ./label.spec.ts:6                            |
      | 1 example, 1 failure                           |
