Feature: Checks while a command runs

  A positive check waits until it holds. A check that more activity could undo, such as any check of files, also waits
  for the running commands to settle: to end, or to be silent and idle for half a second. Time that a command spends
  waiting for a CPU is not idle, so a busy machine gives the same verdict.

  Scenario: A file that is removed after the answer
    Given a file named "keep.txt" with "dill"
    When I run `sh -c 'read answer; rm keep.txt'` interactively
    And I type "no"
    Then this step fails:
      """gherkin
      Then the file "keep.txt" should exist
      """
    And its message begins:
      """
      Expected the file "keep.txt" to exist.
      """

  Scenario: A command that waits has settled
    When I run `sh -c 'touch lock; echo locked; read go; rm lock'` interactively
    Then the output should look like:
      """
      locked
      ...
      """
    And the file "lock" should exist
    And the file "error.log" should not exist
    When I type "go"
    Then the file "lock" should not exist

  Scenario: A command that never settles
    A spinner is given three seconds. The checks that follow share that wait, and each adds half a second.

    When I run `sh -c 'touch lock; while :; do printf .; sleep 0.1; done'` in the background
    Then the file "lock" should exist
    And the file "error.log" should not exist

  Scenario: Naming a command
    The name stands wherever a step takes a command.

    When I run `cat` in the background as "echoer"
    And I run `echo client`
    And I type "dill" into the command "echoer"
    Then the output from "echoer" should contain "dill"
    When I stop the command "echoer"
    Then the exit status of "echoer" should be 143

  Scenario: A name is free again once its command has been stopped
    When I run `cat` in the background as "api"
    And I stop the command "api"
    And I run `cat -u` in the background as "api"
    Then this step fails:
      """gherkin
      When I run `cat -n` in the background as "api"
      """
    And its message begins:
      """
      "api" already names `cat -u`. Stop that command first, or choose another name.
      """

  Scenario: Steps that would take the wrong command
    When I run `cat` in the background as "server"
    And I run `echo client`
    Then this step fails:
      """gherkin
      When I stop the command started last
      """
    And its message begins:
      """
      `echo client` has already ended, with exit status 0, and `cat` is still running.
      To stop that one, write: I stop the command `cat`
      """
    When I stop the command "server"
    Then this step fails:
      """gherkin
      Then the exit status should be 0
      """
    And its message begins:
      """
      This step reads the command started last, `echo client`, and not the one that was just stopped, `cat`.
      """

  Scenario: A command that fails unseen
    The scenario passes, with a warning.

    Given a file named "features/server.feature" with:
      """gherkin
      Feature: A server
        Scenario: It crashes
          When I run `sh -c 'echo no database; exit 3'` in the background
          Then the output should contain exactly "no database"
      """
    When I run `cucumber-js --require-module dillspec/steps`
    Then the features should all pass
    And the output should contain:
      """
      Warning: a command in the background failed, and no step checked its exit status.
        $ sh -c 'echo no database; exit 3'
        │ no database
        [exit status 3]
      """
