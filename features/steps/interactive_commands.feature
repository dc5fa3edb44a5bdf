Feature: Talking to a command

  A command that runs `interactively` keeps its input open while the next steps go on. A check of its output or status
  first waits for it to end; `I wait for` does not.

  Scenario: Typing
    When I run `sh -c 'echo "Name?"; read name; echo "Hello, $name"'` interactively
    And I wait for the output to contain "Name?"
    And I type "Dill"
    Then it should pass with "Hello, Dill"

  Scenario: Closing the input
    When I run `sort` interactively
    And I type "salt"
    And I type "dill"
    And I close the stdin stream
    Then the output should contain exactly "dill\nsalt"

  Scenario: Piping in a file
    Given a file named "list.txt" with "salt\ndill\n"
    When I run `sort` interactively
    And I pipe in the file "list.txt"
    Then the output should contain exactly "dill\nsalt"

  Scenario: An input that was left open
    Given the exit timeout is 0.2 seconds
    When I run `sort` interactively
    Then this step fails:
      """gherkin
      Then the output should contain "dill"
      """
    And its message begins:
      """
      `sort` timed out: it did not end within 0.2 seconds (exitTimeout). Its stdin stream was still open.
      """

  Scenario: Text that never comes
    Given the io wait timeout is 0.2 seconds
    When I run `cat` interactively
    Then this step fails:
      """gherkin
      When I wait for stdout to contain "ready"
      """
    And its message begins:
      """
      Timed out after 0.2 seconds (ioWaitTimeout). Expected the stdout to contain "ready"
      """

  Scenario: A command that ends before the text comes
    The wait fails at once.

    When I run `echo crashed` interactively
    Then this step fails:
      """gherkin
      When I stop the command if the output contains "ready"
      """
    And its message begins:
      """
      The command ended first. Expected the output to contain "ready"

        $ echo crashed
        │ crashed
        [exit status 0]
      """
