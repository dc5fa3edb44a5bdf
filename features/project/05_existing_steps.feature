Feature: Beside steps that you have already

  Where one of your steps has the words of one of these, `register` leaves that phrase out and keeps the rest.

  Scenario: Leaving out one phrase
    Given a file named "features/steps.mjs" with:
      """js
      import * as cucumber from "@cucumber/cucumber";
      import { register } from "dillspec/steps/register";

      register(cucumber, { omit: ["it should pass"] });

      cucumber.Then("it should pass", () => console.log("our own step"));
      """
    And a file named "features/own.feature" with:
      """gherkin
      Feature: Our own phrase
        Scenario: No clash
          When I run `false`
          Then it should pass
          And the exit status should be 1
      """
    And dillspec and Cucumber are installed
    When I run `cucumber-js`
    Then the features should all pass with "our own step"

  Scenario: Using a step that was left out
    Given a file named "features/steps.mjs" with:
      """js
      import * as cucumber from "@cucumber/cucumber";
      import { register } from "dillspec/steps/register";

      register(cucumber, { topics: ["commands", "status"], omit: ["it should pass"] });
      """
    And a file named "features/own.feature" with:
      """gherkin
      Feature: Left out
        Scenario: By its phrase
          When I run `true`
          Then it should pass

        Scenario: With its topic
          When I run `echo dill`
          Then the output should be 5 bytes long
      """
    And dillspec and Cucumber are installed
    When I run `cucumber-js`
    Then the features should not pass
    And the output should contain all of these:
      | own.feature:4: This step is undefined, since dillspec's "it should pass/fail" was omitted by the option "omit" of register. |
      | "the output should be N byte[s] long" was omitted by the option "topics" of register.                                       |
      | Define the step yourself, or change that option.                                                                            |
