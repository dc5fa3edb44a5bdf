Feature: Updating stale scenarios

  When a program's output changes on purpose, `DILLSPEC_UPDATE=1 npx cucumber-js` brings the features up to date. It
  rewrites tables, counts, patterns and the doc strings of `exactly` checks, changes nothing else, and lists what it did.

  The run that updates still fails, because it checked the old text. Read the changes, then run again.

  Background:
    Given I successfully run `dillspec init`
    And I unset the environment variable "CI"
    And I set the environment variable "DILLSPEC_UPDATE" to "1"

  Scenario: Doc strings and counts follow the real output
    An outline's rows share one text, so it is left to you.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: A list
          When I run `printf 'dill\nmace\n'`
          Then the output should contain exactly:
            """
            dill
            """

        Scenario: A count
          When I run `echo 3 examples, 1 failure`
          Then the output should contain all of these:
            | 2 examples, 0 failures |

        Scenario Outline: A herb
          When I run `echo fresh <herb>`
          Then the output should contain exactly:
            """
            <herb>
            """

          Examples:
            | herb |
            | dill |
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain these in order:
      | dillspec made 2 updates:                                                           |
      | features/stale.feature:5: the doc string, now of 2 lines                           |
      | features/stale.feature:13: "2 examples, 0 failures" is now "3 examples, 1 failure" |
      | It left 1 stale step alone:                                                        |
      | features/stale.feature:17: it is in an outline, whose rows share its text          |
    And the file "features/stale.feature" should contain:
      ```gherkin
            """
            dill
            mace
            """

        Scenario: A count
          When I run `echo 3 examples, 1 failure`
          Then the output should contain all of these:
            | 3 examples, 1 failure  |
      ```

  Scenario: Never in CI
    Given I set the environment variable "CI" to "true"
    When I run `cucumber-js`
    Then it should fail with exactly:
      """
      dillspec: DILLSPEC_UPDATE is refused when CI is set. Update on your own machine, and commit the result.
      """

  Scenario: The configuration needs the plugin
    Given I overwrite "cucumber.js" with:
      """js
      module.exports = { default: { requireModule: ["dillspec/steps"], require: ["features/*.js"] } };
      """
    When I run `cucumber-js`
    Then it should fail with 'DILLSPEC_UPDATE needs plugin: ["dillspec/plugin"] in the Cucumber configuration.'

  Scenario: Results, reworded messages and patterns follow too
    A pattern keeps the wildcards that still hold. An example that has begun to fail is listed by itself, as that may
    be a fault and no change of yours.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Results
          Given a file named "jar.spec.ts" with:
            """ts
            import { it } from "dillspec";
            it("opens", () => { throw new Error("the lid is stuck"); });
            it("pours", () => { throw new Error("the jar is quite empty"); });
            """
          When I run `dillspec jar.spec.ts`
          Then the example results should be:
            | example | result | message          |
            | opens   | passed |                  |
            | pours   | failed | the jar is empty |
            | floats  | passed |                  |
          And there should be 2 examples, 1 failure
          And the output should contain all of these:
            | Error: the jar is empty |

        Scenario: A pattern
          When I run `sh -c 'echo "Packed 2 jars in $$ ms"; pwd'`
          Then the output should look like:
            """
            Packed 1 jar in [..] ms
            """
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain these in order:
      | dillspec made 4 updates:                                     |
      | "floats" did not run, and is gone                            |
      | These fail, and did not before. Check that each is meant to: |
      | features/stale.feature:10: opens                             |
    And the file "features/stale.feature" should contain:
      ```gherkin
          Then the example results should be:
            | example | result | message                       |
            | opens   | failed | Error: the lid is stuck       |
            | pours   | failed | Error: the jar is quite empty |
          And there should be 2 examples, 2 failures
          And the output should contain all of these:
            | Error: the jar is quite empty |

        Scenario: A pattern
          When I run `sh -c 'echo "Packed 2 jars in $$ ms"; pwd'`
          Then the output should look like:
            """
            Packed 2 jars in [..] ms
            [ROOT]
            """
      ```

  Scenario: The output of a command that failed is pointed out
    Where no step checks the exit status, nothing else tells a new message from a crash.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Unchecked
          When I run `sh -c 'echo no lid; exit 3'`
          Then the output should contain exactly:
            """
            sealed
            """

        Scenario: Meant to fail
          When I run `sh -c 'echo no jar; exit 4'`
          Then the output should contain exactly:
            """
            sealed
            """
          And it should fail
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain:
      """
      These follow a command that failed. Check that the new text is not of a crash:
        features/stale.feature:4: `sh -c 'echo no lid; exit 3'`, with exit status 3
      This run checked the old text.
      """

  Scenario: The stale steps are the ones that fail
    A stale step does not stop its scenario, so one run finds them all. Any other failure does, and the summary says why
    its step stays as it is.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Twice
          When I run `echo we wait 60s`
          Then the output should contain exactly:
            """
            we wait 30s
            """
          And the output should contain all of these:
            | we wait 30s |

        Scenario: Unlike
          When I run `echo dill`
          Then the output should contain all of these:
            | mace |
      ```
    When I run `cucumber-js features/stale.feature --format summary`
    Then the stdout should contain "5 steps (3 failed, 2 passed)"
    And the stderr should contain:
      """
      dillspec made 2 updates:
        features/stale.feature:5: the doc string, now of 1 line
        features/stale.feature:9: "we wait 30s" is now "we wait 60s"
      It left 1 stale step alone:
        features/stale.feature:13: no one line is clearly the new form of "mace"
      """

  Scenario: An update never weakens a check
    What you spelt out stays literal, and so does a date in the scenario's own files. A new failure gets its message,
    and the summary names each new wildcard.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Help
          When I run `printf 'we wait 60s\ntook %s ms' 12`
          Then the output should look like:
            """
            we wait 30s
            """

        Scenario: Results
          Given a file named "jar.spec.ts" with:
            """ts
            import { it } from "dillspec";
            it("keeps", () => { throw new Error("spoilt on 2020-01-02 at noon"); });
            """
          When I run `dillspec jar.spec.ts`
          Then the example results should be:
            | example | result |
            | keeps   | passed |
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain 'the doc string, now of 2 lines; added [..] for a duration, "12 ms"'
    And the file "features/stale.feature" should match /we wait 60s\n +took \[\.\.\] ms/
    And the file "features/stale.feature" should contain:
      """
            | example | result | message                             |
            | keeps   | failed | Error: spoilt on 2020-01-02 at noon |
      """

  Scenario: The summary lists each changed row, and a changed result as a possible bug
    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Results
          Given a file named "odd.spec.ts" with:
            """ts
            import { beOdd, eq, expect, it } from "dillspec";
            it("rejects 2", () => expect(3).to(beOdd()));
            it("counts", () => expect(2).to(eq(3)));
            """
          When I run `dillspec odd.spec.ts`
          Then the example results should be:
            | example   | result | exact message        |
            | rejects 2 | failed | expected 2 to be odd |
            | counts    | failed | expected: 3          |
            |           |        | got: 1               |
          And there should be 2 examples, 2 failures
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain:
      """
      dillspec made 2 updates:
        features/stale.feature:11: the table, now of 3 rows
          old: | rejects 2 | failed | expected 2 to be odd |
          new: | rejects 2 | passed |
          old: | got: 1 |
          new: | got: 2 |
        features/stale.feature:15: "there should be 2 examples, 2 failures" is now "there should be 2 examples, 1 failure"
      Each of these is a possible bug. Check that it is meant:
        features/stale.feature:10: the result of "rejects 2" was failed, and is now passed
        features/stale.feature:15: 1 failure, down from 2
      """

  Scenario: An update does not turn a failed expectation into a crash
    If the crash is meant, write it into the check yourself.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: A typo
          Given a file named "odd.spec.ts" with:
            """ts
            import { beOdd, expect, it } from "dillspec";
            it("rejects 2", () => expect(2).too(beOdd()));
            """
          When I run `dillspec odd.spec.ts`
          Then the example results should be:
            | example   | result | message              |
            | rejects 2 | failed | expected 2 to be odd |
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain these in order:
      | dillspec updated nothing.                                   |
      | features/stale.feature:9: "rejects 2" now throws TypeError: |
      | and an update does not turn a failure into a crash          |

  Scenario: A row of output takes the message of the one failure that is left
    A table of output names no example, so nothing tells whose message the row was. The summary names the example.

    Given a file named "features/stale.feature" with:
      ```gherkin
      Feature: Stale
        Scenario: Output
          Given a file named "odd.spec.ts" with:
            """ts
            import { beOdd, eq, expect, it } from "dillspec";
            it("rejects 2", () => expect(2).to(beOdd()));
            it("counts", () => expect(2).to(eq(3)));
            """
          When I run `dillspec odd.spec.ts`
          Then the output should contain all of these:
            | 2 examples, 2 failures |
            | expected 2 to be odd   |
            | a jar is missing       |
      ```
    When I run `cucumber-js features/stale.feature`
    Then the stderr should contain:
      """
      Each of these is a possible bug. Check that it is meant:
        features/stale.feature:10: "a jar is missing" now quotes the failure of "counts"
      """
    And the file "features/stale.feature" should contain:
      """
            | expected 2 to be odd   |
            | expected: 3            |
            | got: 2                 |
      """
