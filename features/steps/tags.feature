Feature: Tags

  A tag on a scenario, a rule or a feature changes how its text is read, or whether it runs.

  Scenario: Text that means something elsewhere
    `[ROOT]` belongs to patterns. A negated check that passes only because it is plain text here is refused.

    When I run `pwd`
    Then this step fails:
      """gherkin
      Then the output should not contain "[ROOT]"
      """
    And its message begins:
      """
      This check could not have failed: [ROOT] is plain text in this step, and the output holds what it would stand for.
      To have the text taken as it is written, tag the scenario @as-written.
      """

  @as-written
  Scenario: Text is only text
    There is no rule for numbers, and no guard on what the text says.

    When I run `echo commit 3fa9b21c`
    Then the output should contain "commit 3fa9b2"
    And the output should not contain "[..]"

  @as-written
  Scenario: Echoed code counts, and a NUL after each letter is not taken for UTF-16
    When I run `printf 'a\0b\0c\0d\0'`
    Then the output should not contain "e"
    And the output should not contain "ab"
    When I run `node -e 'lid.open("gently")'`
    Then it should fail with "gently"

  @keep-line-endings
  Scenario: A test tool's summary is read the same under any tag
    When I run `printf '  1 passing (1ms)\r\n  1 failing\r\n'`
    Then this step fails:
      """gherkin
      Then the tests should all pass
      """
    And its message begins:
      """
      Expected the tests to pass, with at least one run, but the summary is "1 passing (1ms), 1 failing".
      """

  @keep-line-endings
  Scenario: Line endings count
    When I run `printf 'a\r\nb'`
    Then the output should match /a\r\nb/
    When I run `printf c`
    Then this step fails:
      """gherkin
      Then the output from the last command should contain exactly "c\n"
      """
    And its message begins:
      """
      Expected the output of `printf c` to be exactly the given text, but its line endings differ:
        expected to end in: "c\n"
        ends in:            "c"
      """

  @merge-streams
  Scenario: The exact order of the two streams
    Without the tag, a step of your own makes the streams go apart, in case it reads one of them.

    When I run `sh -c 'echo one; echo two >&2; echo three'`
    Then the output should contain exactly "one\ntwo\nthree"
    But this step fails:
      """gherkin
      Then the stderr should contain "two"
      """
    And its message has:
      """
      cannot be read alone: its two streams shared a pipe
      """

  Scenario: A program that may be missing
    Given a file named "features/tools.feature" with:
      """gherkin
      Feature: Tools
        @requires-command:no-such-tool
        Scenario: It is skipped
          When I successfully run `no-such-tool`

        @requires-command:sort
        Scenario: It runs
          When I successfully run `sort`
      """
    When I run `cucumber-js --require-module dillspec/steps --format dillspec/progress`
    Then the features should pass
    And the output should contain all of these:
      | The command "no-such-tool" is not on PATH. |
      | 1 skipped                                  |
      | 1 passed                                   |
