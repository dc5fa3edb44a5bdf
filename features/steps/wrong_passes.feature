Feature: Checks that would pass for the wrong reason

  A check fails, and says why, when it would otherwise pass without proving what it seems to.

  Scenario: Text that is only in the echo of the code
    A spec report repeats the failed code after `Failure/Error:`. That text counts only for a check that names the label.

    Given a file named "a.spec.ts" with:
      """ts
      import { expect, it, raiseError } from "dillspec";
      it("refuses", () => expect(parsee("x")).to(raiseError("name is too short")));
      """
    When I run `dillspec a.spec.ts`
    Then the output should contain "parsee is not defined"
    And the output should contain all of these:
      | Failure/Error:                  |
      | raiseError("name is too short") |
    But this step fails:
      """gherkin
      Then the output should contain "name is too short"
      """
    And its message begins:
      """
      Expected the output to contain "name is too short"
        it is only in the report's echo of the code, after "Failure/Error:", so it did not happen
      """

  Scenario: A row that only repeats the code in another row
    The second row stands for a message, so the code that the first row spells out does not count for it.

    Given a file named "a.spec.ts" with:
      """ts
      import { expect, it, raiseError } from "dillspec";
      it("refuses", () => expect(parsee("x")).to(raiseError("too short")));
      """
    When I run `dillspec a.spec.ts`
    Then this step fails:
      """gherkin
      Then the output should contain all of these:
        | Failure/Error: it("refuses", () => expect(parsee("x")).to(raiseError("too short"))); |
        | too short                                                                            |
      """
    And its message has:
      """
        missing: too short
          it is only in the report's echo of the code, after "Failure/Error:", so it did not happen
      """

  Scenario: Text that is only in the line on which a program crashed
    Node prints that line of code above an uncaught error.

    Given a file named "cli.js" with 'console.error("error: missing input file", undefined.length);'
    When I run `node cli.js`
    Then it should fail with "TypeError"
    But this step fails:
      """gherkin
      Then it should fail with "error: missing input file"
      """
    And its message begins:
      """
      Expected the output of `node cli.js` to contain "error: missing input file"
        it is only in the line of code that Node prints above an uncaught error, so it did not happen
        To have the text taken as it is written, tag the scenario @as-written.
      """

  Scenario: Text that is only in a test runner's code frame
    Jest and Vitest print the code around a failure. `the tests should fail with` does not look there.

    Given a file named "jest.txt" with:
      """
          ReferenceError: parsee is not defined

          > 1 | test("refuses", () => expect(parsee("x")).toBe("name is too short"));
              |                              ^

      Test Suites: 1 failed, 1 total
      Tests:       1 failed, 1 total
      """
    When I run `sh -c 'cat jest.txt; exit 1'`
    Then the tests should fail with "parsee is not defined"
    But this step fails:
      """gherkin
      Then the tests should fail with "name is too short"
      """
    And its message has:
      """
        it is only in the code that the test runner prints around a failure, so it did not happen
      """

  Scenario: A file that is not written yet
    A check of output passes as soon as its text is there. A negated check of files then waits for the command to end,
    unless a later step stops it, signals it or gives it input.

    When I run `sh -c 'echo started; sleep 1.5; touch crash.log'` in the background
    Then the output should contain "started"
    But this step fails:
      """gherkin
      Then the file "crash.log" should not exist
      """
    When I run `sh -c 'echo serving; sleep 60'` in the background
    Then the output should contain "serving"
    Given the exit timeout is 0.1 seconds
    Then this step fails:
      """gherkin
      Then the file "error.log" should not exist
      """
    And its message has:
      """
      This check waits for it to end, since its output was checked and it may still write files. If it is meant to keep running, stop it in a later step.
      """

  Scenario: A count that hides pending examples
    The same goes for errors outside of examples. Name them in the count, in another row, or in a check next to it.

    When I run `echo 3 examples, 0 failures, 2 pending`
    Then the output should contain all of these:
      | 3 examples, 0 failures |
      | 2 pending              |
    When I run `echo 4 examples, 0 failures, 3 pending`
    Then this step fails:
      """gherkin
      Then the output should contain "4 examples, 0 failures"
      """
    And its message begins:
      """
      Expected the output to contain "4 examples, 0 failures"
        the summary goes on with "3 pending", which this count would hide: name that too
      """

  Scenario: Only the pending example itself excuses a count
    A check must name the count of pending examples, or quote one of them. Other output does not do, whatever it says.

    Given a file named "upload.spec.ts" with:
      """ts
      import { it } from "dillspec";
      it("says so", () => console.log("upload", "skipped"));
      it("is not written");
      """
    When I run `dillspec upload.spec.ts`
    Then this step fails:
      """gherkin
      Then the output should contain all of these:
        | upload skipped         |
        | 2 examples, 0 failures |
      """
    And its message has:
      """
        missing: 2 examples, 0 failures
          the summary goes on with "1 pending", which this count would hide: name that too
      """
    When I run `dillspec upload.spec.ts`
    Then the output from the last command should contain all of these:
      | is not written         |
      | 2 examples, 0 failures |

  Scenario: A piece of a number
    A number at either end of the text never cuts a run of digits, nor the fraction off a decimal. A number by itself is
    plain text.

    When I run `echo total=3.14`
    Then the output should contain "total=3.14"
    And the output should contain "14"
    But this step fails:
      """gherkin
      Then the output should contain "total=3"
      """
    And its message begins:
      """
      Expected the output to contain "total=3"
        nearest: total=3.14
        it is there only as part of a longer number
      """

  Scenario: A program that never ran
    When I run `sh -c 'nosuchtool --bad-flag'`
    Then the exit status should be 127
    But this step fails:
      """gherkin
      Then it should fail
      """
    And its message begins:
      """
      Expected `sh -c 'nosuchtool --bad-flag'` to fail, but its exit status 127 means that a program was not found.
      """

  Scenario: Escape codes that were removed
    When I run `printf '\033[31mred\033[0m'`
    Then this step fails:
      """gherkin
      Then the output should not contain "\e["
      """
    And its message begins:
      """
      This check could not have failed: escape codes are removed from the output before it is checked. Tag the scenario @keep-ansi-escape-sequences.
      """

  Scenario: Text in another encoding
    When I run `sh -c "printf '\377\376k\0e\0y\0' >log"`
    Then this step fails:
      """gherkin
      Then the file "log" should not match /key/
      """
    And its message begins:
      """
      This check could not have failed: the file "log" is UTF-16, and checks read UTF-8. Convert it first.
      """

  Scenario: A wildcard in a path
    Given an empty file named "a.tmp"
    Then this step fails:
      """gherkin
      Then the file "*.tmp" should not exist
      """
    And its message begins:
      """
      This check could not have failed: "*.tmp" is taken as one name, with no wildcards.
      Write: a file matching /regexp/ should not exist
      """

  Scenario: A step in the wrong place, and a mistyped placeholder
    Given dillspec and Cucumber are installed
    And a file named "features/steps.js" with "require('dillspec/steps');"
    And a file named "features/clean.feature" with:
      """gherkin
      Feature: Cleaning
        Scenario: This step would remove the directory
          When I run `mkdir build`
          Then the directory "build" does not exist

        Scenario Outline: This step would look for the placeholder itself
          When I run `echo <secret>`
          Then the output should not contain "<secert>"

          Examples:
            | secret  |
            | hunter2 |
      """
    When I run `cucumber-js`
    Then the features should all fail
    And the output should contain these in order:
      | This step changes files and checks nothing, but it stands under Then, with no command after it. |
      | For a check, write: the directory "build" should not exist                                      |
      | the examples have no column "secert", so <secert> is plain text. Did you mean <secret>?         |

  Scenario: A program or script that was never found
    It prints nothing of its own and it fails, whatever the real one would do.

    Given a file named "features/typos.feature" with:
      """gherkin
      Feature: Typos
        Scenario: In a program's name
          When I run `sh -c 'srot list.txt'`
          Then the stdout should not contain "Error"

        Scenario: In a terminal
          When I run `sh -c 'tpo'` in a terminal
          Then the terminal should not contain "Error"

        Scenario: In a script's name
          When I run `node clii.js --bad`
          Then it should fail
      """
    When I run `cucumber-js --require-module dillspec/steps`
    Then the features should all fail
    And the output should contain these in order:
      | `sh -c 'srot list.txt'` has exit status 127, so a program was not found. |
      | If that is what you mean, add: the exit status should be 127             |
      | `sh -c 'tpo'` has exit status 127, so a program was not found.           |
      | There is no clii.js in the scenario's folder.                            |
