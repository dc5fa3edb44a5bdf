Feature: Debugging a scenario

  With `DILLSPEC_DEBUG=1` nothing times out, and each command's output goes to your terminal as it comes. The scenario
  stays as it is written.

  Scenario: A command that is too slow for its limit
    Given a file named "features/slow.feature" with:
      """gherkin
      Feature: Brining
        Scenario: It takes a while
          When I run `sh -c 'echo brining | tr b B; sleep 0.3'` for up to 0.1 seconds
          Then it should pass
      """
    And I set the environment variable "DILLSPEC_DEBUG" to "1"
    When I run `cucumber-js --require-module dillspec/steps features/slow.feature:2`
    Then the features should all pass
    And the stderr should contain "Brining"
