Feature: `expect` in other runners

  You can adopt one matcher and keep your runner. A failure is an error whose message holds the diff, and whose stack
  starts at your line.

  Scenario: Mocha
    Given dillspec is installed
    And a file named "jar.test.js" with:
      """js
      const { eq, expect } = require("dillspec");

      it("is meant to fail", () => expect({ herb: "dill" }).to(eq({ herb: "mint" })));
      """
    When I run `mocha jar.test.js`
    Then the output should contain these in order:
      | 1 failing                            |
      | at herb: expected "mint", got "dill" |
      | jar.test.js:3                        |
    But the output should not contain "+ expected - actual"

  Scenario: Node's test runner
    Given dillspec is installed
    And a file named "jar.test.mjs" with:
      """js
      import { test } from "node:test";
      import { expect, include, resolveTo } from "dillspec";

      test("is meant to fail", async () => {
        await expect(Promise.resolve(["dill"])).to(resolveTo(include("mint")));
      });
      """
    When I run `node --test jar.test.mjs`
    Then the output should contain these in order:
      | expected ["dill"] to include "mint" |
      | jar.test.mjs:5                      |
    And the exit status should be 1

  Scenario: Your own Cucumber steps
    Given dillspec and Cucumber are installed
    And a file named "features/steps.mjs" with:
      """js
      import { Then } from "@cucumber/cucumber";
      import { beEven, expect } from "dillspec";

      Then("{int} jars pair up", (count) => expect(count).to(beEven()));
      """
    And a file named "features/jars.feature" with:
      """gherkin
      Feature: Jars
        Scenario: Pairs
          Then 4 jars pair up

        Scenario: Meant to fail
          Then 5 jars pair up
      """
    When I run `cucumber-js`
    Then the output should contain all of these:
      | 2 scenarios           |
      | 1 failed              |
      | expected 5 to be even |
      | steps.mjs:4           |
