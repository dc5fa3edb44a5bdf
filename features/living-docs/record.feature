Feature: Recording a scenario

  Write a spec file, and `dillspec record` writes the feature. It runs the spec, and prints a scenario that passes: the
  file, the command, and a table of the count and the failure messages. Save that under `features/`, and add the prose.

  Scenario: A spec becomes a feature
    The files that the spec imports come with it. Each row is escaped as Gherkin needs.

    Given a file named "labels.ts" with:
      """ts
      export const label = "dill | salt";
      """
    And a file named "jar.spec.ts" with:
      """ts
      import { describe, endWith, expect, it, startWith } from "dillspec";
      import { label } from "./labels";

      describe("A label", () => {
        it("starts with the herb", () => expect(label).to(startWith("dill")));
        it("ends with the acid", () => expect(label).to(endWith("vinegar")));
      });
      """
    When I run `dillspec record jar.spec.ts`
    Then it should pass with exactly:
      ```gherkin
      Feature: Jar

        Scenario: A label
          Given a file named "labels.ts" with:
            """ts
            export const label = "dill | salt";
            """
          And a file named "jar.spec.ts" with:
            """ts
            import { describe, endWith, expect, it, startWith } from "dillspec";
            import { label } from "./labels";

            describe("A label", () => {
              it("starts with the herb", () => expect(label).to(startWith("dill")));
              it("ends with the acid", () => expect(label).to(endWith("vinegar")));
            });
            """
          When I run `dillspec jar.spec.ts`
          Then the output should contain all of these:
            | 2 examples, 1 failure                         |
            | expected "dill \| salt" to end with "vinegar" |
          And the exit status should be 1
      ```

  Scenario: What changes from run to run stays out of the table
    That is paths, times, and whatever else differed between three runs of the spec.

    Given a file named "order.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("arrives", () => {
        throw new Error(`order ${crypto.randomUUID()} was lost`);
      });
      """
    When I run `dillspec record order.spec.ts`
    Then the stdout should contain these in order:
      | \| Error: order |
      | \| was lost     |
    And the stderr should contain "the table leaves out paths, times and other text that may change"

  Scenario: A spec that reads a file
    A scenario runs in a folder of its own. If the spec has other results there, `record` prints no feature and says why.

    Given a file named "recipe.txt" with "dill"
    And a file named "recipe.spec.ts" with:
      """ts
      import { readFileSync } from "node:fs";
      import { eq, expect, it } from "dillspec";

      it("has dill", () => expect(readFileSync("recipe.txt", "utf8")).to(eq("dill")));
      """
    When I run `dillspec record recipe.spec.ts`
    Then it should fail with "If it reads a file, add --with FILE"
    When I run `dillspec record recipe.spec.ts --with recipe.txt`
    Then it should pass with 'Given a file named "recipe.txt" with:'
