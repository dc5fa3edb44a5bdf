Feature: Running commands

  A command is a real process, started in the workspace. The project's `bin`, `exe` and `node_modules/.bin` come first
  on its `PATH`.

  Scenario: A command line is split as a shell splits it
    No shell runs it, so nothing is expanded.

    When I run `printf "[%s]" one 'two words' $HOME *`
    Then the output should contain exactly "[one][two words][$HOME][*]"
    But this step fails:
      """gherkin
      When I run `echo dill | wc`
      """
    And its message begins:
      """
      `echo dill | wc` has an unquoted |, but commands run with no shell. Quote it, or use the step "I run the following script:".
      """

  Scenario: A script
    It runs in the interpreter that you name, or that of its `#!` line, or else in bash.

    When I run the following script:
      """sh
      printf 'salt\ndill\n' | sort | head -n 1
      """
    And I run the following script with `node`:
      """js
      console.log(6 * 7);
      """
    Then the output should contain exactly "dill\n42"

  Scenario: A command that has to succeed
    When I successfully run `true`
    But this step fails:
      """gherkin
      When I successfully run `false`
      """
    And its message begins:
      """
      Expected `false` to pass, but its exit status was 1.
      """

  Scenario: A missing program fails its step
    So it can never satisfy "it should fail".

    Then this step fails:
      """gherkin
      When I run `no-such-program`
      """
    And its message begins:
      """
      Cannot run "no-such-program": it was not found on PATH
      """

  Scenario: The input is already at its end
    A program that asks a question does not hang the scenario.

    When I run `cat`
    Then it should pass with exactly ""

  Scenario: A timeout fails the step
    A command has 15 seconds by default. After that it is ended, with every process that it started, and the message
    shows what it had printed. A hang is neither a pass nor a failure.

    Given the exit timeout is 0.2 seconds
    Then this step fails:
      """gherkin
      When I run `sleep 60`
      """
    And its message begins:
      """
      `sleep 60` timed out: it did not end within 0.2 seconds (exitTimeout).
      """
    And this step fails:
      """gherkin
      Then it should fail
      """
    And its message begins:
      """
      `sleep 60` timed out
      """

  Scenario: A process left behind holds up nothing
    It is ended with the scenario.

    When I run `sh -c "sleep 60 & echo started"`
    Then it should pass with "started"

  Scenario: Endless output is cut off
    Then this step fails:
      """gherkin
      When I run `yes`
      """
    And its message begins:
      """
      `yes` was ended: it printed more than 64 MiB (outputLimit).
      """
