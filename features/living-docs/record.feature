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

  Scenario: In a package, the feature refers to your code and checks each example
    A copy of your code would go on passing whatever became of the original. So an import of a file that the package
    publishes, or of its source, becomes an import by name.

    Given a file named "package.json" with '{ "name": "pantry", "exports": "./dist/index.js" }'
    And a file named "src/index.ts" with 'export const label = "dill";'
    And a file named "dist/index.js" with 'exports.label = "dill";'
    And a file named "spec/jar.spec.ts" with:
      """ts
      import { describe, eq, expect, it, startWith } from "dillspec";
      import { label } from "../src";

      describe("A label", () => {
        it("names the herb", () => expect(label).to(eq("dill")));
        it("names the salt", () => expect(label).to(startWith("salt")));
      });
      """
    When I run `dillspec record spec/jar.spec.ts`
    Then the stdout should contain exactly:
      ```gherkin
      Feature: Jar

        Scenario: A label
          Given a file named "spec/jar.spec.ts" with:
            """ts
            import { describe, eq, expect, it, startWith } from "dillspec";
            import { label } from "pantry";

            describe("A label", () => {
              it("names the herb", () => expect(label).to(eq("dill")));
              it("names the salt", () => expect(label).to(startWith("salt")));
            });
            """
          When I run `dillspec spec/jar.spec.ts`
          Then the example results should be:
            | example        | result | message                              |
            | names the herb | passed |                                      |
            | names the salt | failed | expected "dill" to start with "salt" |
          And the exit status should be 1
      ```
    And the stderr should contain "the feature needs project: true"

  Scenario: Pinning every message whole
    `--exact` writes a table of results with the column `exact message`, which fails if a message gains a word.

    Given a file named "odd.spec.ts" with:
      """ts
      import { beOdd, expect, it } from "dillspec";

      it("rejects 2", () => expect(2).to(beOdd()));
      """
    When I run `dillspec record odd.spec.ts --exact`
    Then the stdout should contain:
      """
            | example   | result | exact message        |
            | rejects 2 | failed | expected 2 to be odd |
      """
    When I run `dillspec record odd.spec.ts --exact --table output`
    Then it should fail with "--exact is for a table of results, not for --table output"

  Scenario: Errors, and messages of several lines
    A table of results that has one of these is exact without the flag, and an error is `errored`. A message that
    changes from run to run gets the column `message`, with the parts of it that stay the same.

    Given a file named "order.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it("counts", () => expect(2).to(eq(3)));
      it("arrives", () => {
        throw new Error(`order ${crypto.randomUUID()} was lost`);
      });
      """
    When I run `dillspec record order.spec.ts --table results`
    Then the stdout should contain:
      """
            | example | result  | exact message | message      |
            | counts  | failed  | expected: 3   |              |
            |         |         | got: 2        |              |
            | arrives | errored |               | Error: order |
            |         |         |               | was lost     |
      """

  Scenario: A file that the package does not publish
    Given a file named "package.json" with '{ "name": "pantry", "exports": "./dist/index.js" }'
    And a file named "src/brine.ts" with "export const salt = 5;"
    And a file named "brine.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";
      import { salt } from "./src/brine";

      it("is salty", () => expect(salt).to(eq(5)));
      """
    When I run `dillspec record brine.spec.ts`
    Then it should fail with exactly:
      """
      dillspec: cannot record brine.spec.ts: it imports src/brine.ts, which a scenario cannot reach, as its package does not export it.
      Import it through the package, or add --with src/brine.ts to check a copy that later changes will not reach.
      """
