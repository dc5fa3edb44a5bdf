Feature: Choosing examples

  With no path, `dillspec` runs every `*.spec.ts` (or `.tsx`, `.mts`, `.cts`, `.js`, `.jsx`, `.mjs`, `.cjs`) outside `node_modules`.
  Paths and flags narrow that down, and an example must pass all of them.

  Background:
    Given a file named "spec/jar.spec.ts" with:
      """ts
      import { describe, it } from "dillspec";

      describe("a jar", () => {
        it("opens", () => {});
        it("seals", { tags: ["slow"] }, () => {
          // Line 6
        });
      });
      """
    And a file named "spec/cellar/shelf.spec.ts" with:
      """ts
      import { describe, it } from "dillspec";

      describe("a shelf", { tags: ["slow", "dusty"] }, () => {
        it("holds jars", () => {});
      });
      """

  Scenario: Everything
    When I run `dillspec`
    Then there should be 3 examples, 0 failures

  Scenario Outline: By folder, line, text, tag or shard
    A line selects the example or group that is declared on it, or nearest above it.
    Shards split the chosen examples among machines, and every example is in exactly one.

    When I run `dillspec --format documentation <arguments>`
    Then the output should contain "<example>"
    And there should be 1 example, 0 failures

    Examples:
      | arguments               | example    |
      | spec/cellar             | holds jars |
      | spec/jar.spec.ts:6      | seals      |
      | --example 'jar opens'   | opens      |
      | --tag ~slow             | opens      |
      | --tag slow --tag ~dusty | seals      |
      | --shard 3/3             | seals      |

  Scenario: `.only`, while you work
    Given a file named "spec/lid.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it.only("twists", () => {});
      """
    And I unset the environment variable "CI"
    When I run `dillspec`
    Then the output should contain all of these:
      | .only left out 3 examples. |
      | 1 example, 0 failures      |

  Scenario: A run that selects nothing fails
    `--pass-with-no-examples` allows it.

    When I run `dillspec --tag slwo`
    Then the output should contain all of these:
      | No examples found: the filters left out all 3. |
      | 0 examples, 0 failures                         |
    And the exit status should be 1
    When I run `dillspec --tag slwo --pass-with-no-examples`
    Then the exit status should be 0

  Scenario: A wrong call
    When I run `dillspec spec/jra.spec.ts`
    Then the stderr should contain exactly "dillspec: no such file or folder: spec/jra.spec.ts"
    And the exit status should be 2
    When I run `dillspec --fial-fast`
    Then the stderr from `dillspec --fial-fast` should contain exactly "dillspec: unknown flag --fial-fast (see --help)"
    And the exit status should be 2

  Scenario: A feature, or a mistyped subcommand, in place of a path
    Given an empty file named "jar.feature"
    When I run `dillspec jar.feature`
    Then it should fail with "Cucumber runs features: npx cucumber-js jar.feature"
    When I run `dillspec recrod`
    Then it should fail with exactly:
      """
      dillspec: no such file or folder: recrod
      It is no subcommand either (see --help).
      """
