Feature: A run that selects nothing

  `dillspec/plugin` fails a run that selects no scenario, as after a mistyped path or tag. Plain Cucumber exits with 0
  there. [`dillspec init`](getting_started.feature) sets the plugin up.

  Background:
    Given I successfully run `dillspec init`

  Scenario: A mistyped tag or path
    When I run `cucumber-js --tags @smoek`
    Then it should fail with 'dillspec: nothing ran: --tags "@smoek" selected none of 1 scenario.'
    When I run `cucumber-js featuers`
    Then it should fail with "dillspec: nothing ran: there is no such path as featuers."

  Scenario: An empty shard is not an error
    There may be more machines than scenarios. The shard still fails if the run as a whole selects nothing.

    When I run `cucumber-js --shard 2/2`
    Then it should pass with "dillspec: this shard is empty; the selected scenarios fall to other shards."

  Scenario: A mistyped keyword
    Gherkin reads such a line as prose, and plain Cucumber passes the scenario without it.

    Given a file named "features/typo.feature" with:
      """gherkin
      Feature: A typo
        Scenario: Lower case
          when I run `false`
          then it should pass
      """
    When I run `cucumber-js features/typo.feature`
    Then it should fail with:
      """
      dillspec: not everything ran:
        features/typo.feature:2: "when I run `false`" is read as prose.
      """

  Scenario: Prose and code may quote a step
    Only a line that starts with something like a keyword counts, and no code block does. The message gives the
    scenario's line, then the line to fix.

    Given a file named "features/typo.feature" with:
      """gherkin
      Feature: Quoting
        A check looks like this:

            Then it should pass

        Scenario: A typo
          Otherwise it should pass
          Tehn it should fail
          When I run `true`
      """
    When I run `cucumber-js features/typo.feature`
    Then it should fail with:
      """
      dillspec: not everything ran:
        features/typo.feature:6: "Tehn it should fail" is read as prose. Fix the keyword at or above features/typo.feature:8,
      """

  Scenario: An empty rerun file is not an error
    It is what a run leaves when nothing failed.

    Given an empty file named "@rerun.txt"
    When I run `cucumber-js @rerun.txt`
    Then it should pass with "dillspec: the rerun file is empty, so there is nothing to run again."

  Scenario: Switching one guard off
    When I run `cucumber-js --tags @smoek --plugin-options '{ "dillspec": { "guards": { "emptyRun": false } } }'`
    Then it should pass with "0 scenarios"

  Scenario: A feature that is not UTF-8
    Cucumber would garble its text, and a check that the garbled text is absent would pass.

    When I run `node -e 'fs.writeFileSync("features/old.feature", "Feature: Café", "latin1")'`
    And I run `cucumber-js`
    Then it should fail with "dillspec: features/old.feature is not UTF-8 (see line 1). Save it as UTF-8."
