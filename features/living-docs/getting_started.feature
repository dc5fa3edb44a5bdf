Feature: Setting up a project

  `dillspec init` gives a project a Cucumber configuration and one feature that passes. It suits ES module and CommonJS
  projects, and folders with no `package.json`. It changes no file that exists.

  Scenario: From an empty folder to a site
    Given dillspec and Cucumber are installed
    When I run `dillspec init`
    Then it should pass with exactly:
      """
      Created cucumber.js
      Created features/getting-started.feature
      Created reports/.gitignore

      Next, run:
        npx cucumber-js
      and open reports/site/index.html.
      """
    When I run `cucumber-js`
    Then the features should all pass
    And the following files should exist:
      | reports/site/index.html |
      | reports/cucumber.html   |
      | reports/junit.xml       |
      | reports/messages.ndjson |

  Scenario: An ES module project that has yet to install its packages
    Given a file named "package.json" with:
      """json
      { "type": "module" }
      """
    When I run `dillspec init`
    Then it should pass with "npm install --save-dev dillspec @cucumber/cucumber"
    And the file "cucumber.js" should contain "export default {"

  Scenario: A project that already has a configuration
    The configuration stays as it is, and `init` says what to add to it.

    Given a file named "cucumber.cjs" with "module.exports = { default: { parallel: 4 } };"
    When I run `dillspec init`
    Then the output should contain these in order:
      | Add these to the default profile in cucumber.cjs: |
      | requireModule: ["dillspec/steps"],                |
      | plugin: ["dillspec/plugin"],                      |
    And the file "cucumber.cjs" should contain exactly "module.exports = { default: { parallel: 4 } };"
    And the file "cucumber.js" should not exist

  Scenario: A key that the configuration has already
    The line to write keeps what the key holds.

    Given a file named "cucumber.mjs" with 'export default { format: ["summary"] };'
    When I run `dillspec init`
    Then the output should contain:
      """
      In cucumber.mjs, write these in place of the default profile's own:
        format: ["summary", ["dillspec/site", "reports/site/index.html"]],
      """

  Scenario: A configuration in YAML or JSON
    `init` prints the whole file, in its own language.

    Given a file named "cucumber.yml" with "default:\n  format: [summary] # quiet\n"
    When I run `dillspec init`
    Then the output should contain:
      """
      default:
        format: [summary, [dillspec/site, reports/site/index.html]] # quiet
        requireModule: [dillspec/steps]
      """

  Scenario: Steps in your editor
    In a package, `init` also writes a file from which Cucumber's editor extensions learn the steps. After an upgrade,
    `dillspec steps` refreshes it.

    Given a file named "package.json" with "{}"
    When I successfully run `dillspec init`
    Then the file "features/dillspec-steps.d.ts" should contain 'Given("I cd to {string}");'

  Scenario: A project that chooses its steps
    A support file that calls `register` has defined the steps, so `init` does not ask for them again.

    Given a file named "cucumber.yml" with "default:\n  import: [test/*.mjs]\n"
    And a file named "test/steps.mjs" with:
      """js
      import * as cucumber from "@cucumber/cucumber";
      import { register } from "dillspec/steps/register";

      register(cucumber, { topics: ["files"] });
      """
    When I run `dillspec init`
    Then the output should contain "plugin: [dillspec/plugin]"
    But the output should not contain "dillspec/steps"
    And the file "features/getting-started.feature" should not exist

  Scenario: A project that has features already
    Given a file named "features/jars.feature" with "Feature: Jars"
    When I successfully run `dillspec init`
    Then the file "features/getting-started.feature" should not exist

  Scenario: A README whose results are not marked
    `init` runs nothing that is not marked. It counts such claims, and names the command that checks them.

    Given a file named "README.md" with "```js\n1 + 1; // 2\n2 + 2; // returns 4\n```"
    When I run `dillspec init`
    Then it should pass with:
      """
      README.md has 2 results that are not marked. Nothing runs such claims unless you ask.
      To check them, run:
        npx dillspec --doc --unmarked
      """
    And the file "features/readme.feature" should not exist

  Scenario: A README with results
    If the README has `//=>` results, `init` adds a feature that checks them. The site shows the README with its results
    marked, and has no page for that feature.

    Given dillspec and Cucumber are installed
    And a file named "readme.md" with:
      """markdown
      ```js
      "dill".length; //=> 4
      ```
      """
    When I run `dillspec init`
    Then it should pass with "Created features/readme.feature, which checks the //=> results in readme.md"
    When I run `cucumber-js --parallel 0 features/readme.feature`
    Then the features should all pass
    And the file "reports/site/index.html" should contain "a run gave this result"
    And the file "reports/site/index.html" should not contain "The README"
    When I overwrite "readme.md" with "```js\n'dill'.length; //=> 5\n```"
    And I run `cucumber-js --parallel 0 features/readme.feature`
    Then the features should all fail with "readme.md:2"
