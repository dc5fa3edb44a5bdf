Feature: Watching while you write

  `dillspec watch` runs your features and serves [their site](site.feature) on 127.0.0.1. Save a feature, and only that
  one runs again. Save the project's code, and they all do. The open page reloads by itself.

  Scenario: A saved feature runs again
    A feature that does not parse keeps its last page, and the watcher waits for the next save.

    Given dillspec and Cucumber are installed
    And a file named "cucumber.js" with:
      """js
      module.exports = { default: { requireModule: ["dillspec/steps"], require: ["features/*.js"] } };
      """
    And a file named "features/herbs.feature" with:
      """gherkin
      Feature: Herbs
        Scenario: Dill
          * I successfully run `echo dill`
      """
    And the default io wait timeout is 60 seconds
    When I run `dillspec watch --port 0` in the background
    And I wait for output to contain "1 scenario (1 passed)"
    And I append to "features/herbs.feature" with "\n  Senario: Mace"
    And I wait for output to contain 'Parse error in "features/herbs.feature"'
    And I overwrite "features/herbs.feature" with:
      """gherkin
      Feature: Herbs
        Scenario: Dill
          * I successfully run `echo dill`
        Scenario: Mace
          * I successfully run `echo mace`
      """
    And I wait for output to contain "2 scenarios (2 passed)"
    And I send the signal "INT" to the command started last
    Then it should pass with "dillspec: the site is at http://127.0.0.1:"

  Scenario: A saved page has its examples checked again
    Given dillspec and Cucumber are installed
    And a file named "cucumber.js" with:
      """js
      module.exports = { default: { requireModule: ["dillspec/steps"], require: ["features/*.js"] } };
      """
    And a file named "features/readme.feature" with:
      """gherkin
      Feature: The README
        Scenario: Its examples hold
          Then the examples in the project's "*.md" should hold
      """
    And a file named "README.md" with "```js\n1 + 1; //=> 3\n```\n"
    And the default io wait timeout is 60 seconds
    When I run `dillspec watch --port 0` in the background
    And I wait for output to contain "1 scenario (1 failed)"
    And I overwrite "README.md" with "```js\n1 + 1; //=> 2\n```\n"
    Then the output should contain "README.md changed"
    And the output should contain "1 scenario (1 passed)"

  Scenario: A folder of specs named watch
    It runs as any other folder of specs does. In such a project, `dillspec watch --port 4400` starts the watcher.

    Given a file named "watch/hands.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it(() => expect(12 * 5).to(eq(60)));
      """
    When I run `dillspec watch`
    Then it should pass with "1 example, 0 failures"

  Scenario: A wrong call
    Given dillspec and Cucumber are installed
    When I run `dillspec watch --port http`
    Then it should fail with 'dillspec: --port takes 0 to 65535, not "http"'
