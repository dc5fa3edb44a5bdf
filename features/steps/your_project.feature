Feature: The steps in your project

  Load `dillspec/steps` beside your own steps. It leaves your World class and your default timeout alone.

  Scenario: Settings, steps of your own, and a failure
    `workspaceOf(this)` is the scenario's workspace, and the library's checks see the commands that you run in it. A
    failed scenario's workspace is kept for you to look at. `@announce-command` logs each command.

    Given dillspec and Cucumber are installed
    And a file named "cucumber.js" with:
      """js
      module.exports = {
        default: {
          require: ["features/*.js"],
          worldParameters: { dillspec: { exitTimeout: 30, arubaEscapes: true } },
        },
      };
      """
    And a file named "features/steps.js" with:
      """js
      const { When } = require("@cucumber/cucumber");
      const { workspaceOf } = require("dillspec/steps");

      When("I sort {word} and {word}", { timeout: -1 }, async function (first, second) {
        const workspace = workspaceOf(this);
        workspace.files.write("list.txt", `${first}\n${second}\n`);
        await workspace.run("sort list.txt");
      });
      """
    And a file named "features/sort.feature" with:
      ```gherkin
      Feature: Sorting
        @announce-command
        Scenario: Two words
          When I sort salt and dill
          Then the output should contain exactly:
            """
            dill\nsalt
            """

        Scenario: Meant to fail
          When I sort salt and dill
          Then the output should contain "sugar"
      ```
    When I run `cucumber-js`
    Then the output should contain all of these:
      | 2 scenarios                            |
      | 1 passed                               |
      | Expected the output to contain "sugar" |
      | The workspace is kept at               |
    And the stderr should contain exactly "$ sort list.txt"

  Scenario: Logging what a command printed
    `@announce-output` logs each stream when its command has ended. A command in a terminal has only one.

    Given a file named "features/log.feature" with:
      """gherkin
      @announce-output
      Feature: Logging
        Scenario: Two commands
          When I run `echo dill`
          And I run `echo salt` in a terminal
          Then it should pass
      """
    When I run `cucumber-js --require-module dillspec/steps`
    Then the features should all pass
    And the stderr should contain:
      """
      <<-STDOUT
      dill
      STDOUT
      <<-STDERR
      STDERR
      <<-OUTPUT
      salt
      OUTPUT
      """

  Scenario: Only some topics
    `register` defines the topics that you choose, on your copy of Cucumber. Use it when your phrases would clash with
    these, or when dillspec is a linked package.

    Given dillspec and Cucumber are installed
    And a file named "features/steps.mjs" with:
      """js
      import * as cucumber from "@cucumber/cucumber";
      import { register } from "dillspec/steps/register";

      register(cucumber, { topics: ["files", "commands"] });

      cucumber.Then("it should pass", () => console.log("our own step"));
      """
    And a file named "features/own.feature" with:
      """gherkin
      Feature: Our own phrases
        Scenario: No clash
          When I run `false`
          Then it should pass
      """
    When I run `cucumber-js`
    Then the features should all pass with "our own step"

  Scenario: The nearest phrase does not take "now" for "not"
    Given a file named "features/jars.feature" with:
      """gherkin
      Feature: Jars
        Scenario: A word too many
          Then the file "jar" should now exist
      """
    When I run `cucumber-js --require-module dillspec/steps`
    Then the output should contain all of these:
      | nearest: the file "jar" should exist |
      | It has an extra "now".               |

  Scenario: Help with a step that did not run, and with one of yours that failed
    An undefined step that is close to one of these says what differs. When a step of yours fails, the log shows what the
    scenario's commands printed.

    Given dillspec and Cucumber are installed
    And a file named "features/steps.js" with:
      """js
      const { Then } = require("@cucumber/cucumber");
      require("dillspec/steps");

      Then("the jar is sealed", () => {
        throw new Error("it leaks");
      });
      Then("it should pass", () => {});
      """
    And a file named "features/jars.feature" with:
      """gherkin
      Feature: Jars
        Scenario: A slip
          When I run `echo dill`
          Then the output should contian “dill”

        Scenario: A step of ours
          When I run `echo lid is loose`
          Then the jar is sealed

        Scenario: A clash
          Then it should pass
      """
    When I run `cucumber-js`
    Then the output should contain all of these:
      | features/jars.feature:4: This step is undefined, but it is close to one of dillspec's.       |
      | nearest: the output should contain "dill"                                                    |
      | It has curly quotes in place of straight ones, and "contian" in place of "contain".          |
      | │ lid is loose                                                                               |
      | The step "it should pass" matches both a step of yours and dillspec's "it should pass/fail". |
      | register(cucumber, { omit: ["it should pass"] })                                             |
