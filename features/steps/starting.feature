Feature: Finding a program, and waiting for it

  A step says why a program could not start, and how long it waited for one that did.

  Scenario: A file that cannot run is named
    A shell would pass over it and run the system's program of that name, and the scenario would test the wrong one.

    Given a file named "bin/sort" with "#!/bin/sh"
    And I look for executables in "bin" within the current directory
    Then this step fails:
      """gherkin
      When I run `sort`
      """
    And its message has:
      """
      /bin/sort is not executable. `chmod +x` makes it so.
      """

  Scenario: Timeouts of 0
    As in Aruba, a command's end is then not waited for, but its output still is.

    Given the exit timeout is 0 seconds
    And the io wait timeout is 0 seconds
    When I run `cat` interactively
    And I type "dill"
    And I wait for the output to contain "dill"
    Then this step fails:
      """gherkin
      Then it should pass
      """
    And its message begins:
      """
      `cat` timed out: it did not end within 0 seconds (exitTimeout).
      """
