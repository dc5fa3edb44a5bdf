Feature: Servers and signals

  A command in the background runs until you stop it, or until its scenario ends. Wait for what it prints, not for a
  fixed time.

  Background:
    Given an executable named "server" with:
      """js
      #!/usr/bin/env node
      process.on("SIGHUP", () => console.log("reloaded"));
      for (const signal of ["SIGINT", "SIGTERM"]) {
        process.on(signal, () => {
          console.log(`leaving on ${signal}`);
          process.exit(0);
        });
      }
      console.log("ready");
      setInterval(() => {}, 1000);
      """

  Scenario: Stopping a server
    The signal goes to its whole process group.

    When I run `./server` in the background
    And I wait for stdout to contain "ready"
    And I stop the command "./server"
    Then it should pass with "leaving on SIGTERM"

  Scenario: Another stop signal
    Given the stop signal is "INT"
    When I run `./server` in the background
    And I stop the command if stdout contains "ready"
    Then the output should contain "leaving on SIGINT"

  Scenario: Sending a signal
    When I run `./server` in the background
    And I wait for stdout to contain "ready"
    And I send the signal "HUP" to the command started last
    Then I wait for stdout to contain "reloaded"

  Scenario: Other commands run meanwhile
    Name the command to check: an exact check of "the output" alone would wait for the server to end.

    When I run `./server` in the background
    And I wait for stdout to contain "ready"
    And I run `echo client`
    Then the output from `echo client` should contain exactly "client"
    And the exit status should be 0

  Scenario: Terminating a command that will not stop
    It gets SIGTERM, and SIGKILL a second later. As in a shell, the status is 128 plus the number of the signal.

    When I run `sh -c "trap '' TERM; echo ready; sleep 60"` in the background
    And I wait for the output to contain "ready"
    And I terminate the command started last
    Then the exit status should be 137

  Scenario: A check passes as soon as its text is there
    A negated or an exact check needs the whole output, so it waits for every command that it reads.

    When I run `./server` in the background
    And I run `echo client`
    Then the output should contain all of these:
      | ready  |
      | client |
    And the output from the last command should not contain "error"
    Given the exit timeout is 0.1 seconds
    Then this step fails:
      """gherkin
      Then the output should not contain "error"
      """
    And its message has:
      """
      This check reads every command, and waits for each to end. To read one, write "the output from the last command"
      """

  Scenario: Waiting again needs the text again
    When I run `./server` in the background
    And I wait for stdout to contain "ready"
    And I send the signal "HUP" to the command started last
    And I wait for stdout to contain "reloaded"
    And I send the signal "HUP" to the command started last
    And I wait for stdout to contain "reloaded"
    Given the io wait timeout is 0.1 seconds
    Then this step fails:
      """gherkin
      When I wait for stdout to contain "reloaded"
      """
    And its message begins:
      """
      Timed out after 0.1 seconds (ioWaitTimeout). Expected the stdout to contain "reloaded" once more
      """
