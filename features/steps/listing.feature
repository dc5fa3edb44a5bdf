Feature: Looking up a step

  `dillspec steps` lists every phrase, with its meaning and an example. Words narrow the list.

  Scenario: By word
    When I successfully run `dillspec steps stdin`
    Then the output should contain:
      """
      Commands

        I close the stdin stream
          Ends the input of the command started last.
            When I close the stdin stream
      """
    And the output should not contain "Files"

  Scenario: No step has the word
    When I run `dillspec steps gherkins`
    Then the exit status should be 1
    And the stderr should contain "no step mentions \"gherkins\""
