Feature: Checking output

  "The output" is what all of a scenario's commands printed, on both streams, in the order written. Write `stdout` or
  `stderr` for one stream, and add ``from `command` `` for one command. A failure ends with each command's transcript.

  Scenario: Part of the output
    When I run `echo Two jars of “dill”`
    Then the output should contain "jars of"
    And the output should not contain "salt"
    But this step fails:
      """gherkin
      Then the output should contain "jars  of \"dill\""
      """
    And its message begins:
      """
      Expected the output to contain "jars  of \"dill\""
        nearest: Two jars of “dill”
        it differs only in curly quotes and spacing

        $ echo Two jars of “dill”
        │ Two jars of “dill”
        [exit status 0]
      """
    And this step fails:
      """gherkin
      Then the output should not contain "dill"
      """
    And its message begins:
      """
      Expected the output not to contain "dill"
        found on line 1: Two jars of “dill”
      """

  Scenario: Several lines
    When I run `printf 'Shelf:\n  dill\n  salt\n'`
    Then the output should contain:
      """
      Shelf:
        dill
      """
    But this step fails:
      ```gherkin
      Then the output should contain:
        """
        Shelf:
         dill
        """
      ```
    And its message begins:
      """
      Expected the output to contain:
        │ Shelf:
        │  dill
        nearest (- expected, + actual):
          @@ -1,2 +1,2 @@
           Shelf:
          - dill
          +  dill
        it differs only in spacing
      """

  Scenario: All of the output
    One final newline makes no difference.

    When I run `echo dill pickle`
    Then the output should contain exactly "dill pickle"
    But this step fails:
      """gherkin
      Then the output should contain exactly "dill"
      """
    And its message begins:
      """
      Expected the output to be exactly the given text (- expected, + actual):
        @@ -1,1 +1,1 @@
        -dill
        +dill pickle
      """

  Scenario: One stream, or one command
    When I run `sh -c 'echo made; echo careful >&2'`
    And I run `echo sealed`
    Then the stdout should contain exactly "made\nsealed"
    And the stderr should contain exactly "careful"
    And the stderr from `echo sealed` should not contain anything
    But this step fails:
      """gherkin
      Then the stderr should not contain anything
      """
    And its message begins:
      """
      Expected the stderr to be empty, but it begins "careful\n".
      """

  Scenario: Either of two texts
    When I run `echo heads`
    Then the output should contain "heads" or "tails"
    But this step fails:
      """gherkin
      Then the output should contain "rock" or "paper"
      """
    And its message begins:
      """
      Expected the output to contain one of these, but it has none:
        missing: rock
        missing: paper
      """

  Scenario: A regular expression
    `^` and `$` match at each line, and `.` matches a newline too.

    When I run `printf 'Done\nin 12 ms\n'`
    Then the output should match /^in \d+ ms$/
    And the output should match %r<Done.*ms>
    But this step fails:
      """gherkin
      Then the output should match /^\d+ ms/
      """
    And its message begins:
      """
      Expected the output to match /^\d+ ms/
      """

  Scenario: Its length
    When I run `echo dill`
    Then the output should be 5 bytes long
    But this step fails:
      """gherkin
      Then the output should be 4 bytes long
      """
    And its message begins:
      """
      Expected the output to be 4 bytes long, but it is 5.
      """

  Scenario: Colours and CRLF are ignored
    When I run `printf '\033[32mgreen\033[0m\r\nplain'`
    Then the output should contain exactly "green\nplain"

  @keep-ansi-escape-sequences
  Scenario: Checking colours
    When I run `printf '\033[32mgreen\033[0m'`
    Then the output should contain "\e[32mgreen"

  Scenario: Backslashes in the output stay as they are
    Quoted text understands `\"`, `\\`, `\n`, `\t` and `\e`.

    When I run `printf %s 'C:\new'`
    Then the output should contain "C:\\new"
    But this step fails:
      """gherkin
      Then the output should contain "C:\new"
      """
    And its message begins:
      """
      Expected the output to contain "C:\new"
        nearest (- expected, + actual):
          @@ -1,2 +1,1 @@
          -C:
          -ew
          +C:\new
        it differs only in escaping: write it as "C:\\new"
        or set arubaEscapes
      """

  Scenario: A check needs a command
    Then this step fails:
      """gherkin
      Then the output should not contain "error"
      """
    And its message begins:
      """
      No command has run yet in this scenario.
      """

  Scenario: A regular expression that ignores case
    When I run `echo HELLO`
    Then the output should match /hello/i
