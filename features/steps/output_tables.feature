Feature: Checking output against a table

  These tables have no header: every cell counts. A blank cell is only spacing.

  Background:
    When I run `printf 'expected 1 to be even\n16 examples, 10 failures\n'`

  Scenario: Every row
    A failure lists each missing row, with the nearest line of output.

    Then the output should contain all of these:
      | 16 examples, 10 failures |
      |                          |
      | expected 1 to be even    |
    But this step fails:
      """gherkin
      Then the output should contain all of these:
        | expected 1 to be odd  |
        | 16 examples           |
        | Expected 1 to be even |
      """
    And its message begins:
      """
      Expected the output to contain every row, but it lacks 2 of 3:
        missing: expected 1 to be odd
          nearest: expected 1 to be even
          after "expected 1 to be " it has "even" in place of "odd"
        missing: Expected 1 to be even
          nearest: expected 1 to be even
          it differs only in case
      """

  Scenario: Counts are whole numbers
    Then this step fails:
      """gherkin
      Then the output should contain all of these:
        | 6 examples |
        | 0 failures |
      """
    And its message begins:
      """
      Expected the output to contain every row, but it lacks 2 of 2:
        missing: 6 examples
          nearest: 16 examples, 10 failures
          it is there only as part of a longer number
      """

  Scenario: In order
    Then the output should contain these in order:
      | to be even  |
      | 16 examples |
    But this step fails:
      """gherkin
      Then the output should contain these in order:
        | 16 examples |
        | to be even  |
      """
    And its message begins:
      """
      Expected the output to contain the rows in order:
        out of order: to be even
          it does not come after: 16 examples
      """

  Scenario: At least one row
    Then the output should contain one of the following:
      | odd  |
      | even |
    But this step fails:
      """gherkin
      Then the output should contain one of the following:
        | dill |
        | salt |
      """
    And its message begins:
      """
      Expected the output to contain one of these, but it has none:
        missing: dill
        missing: salt
      """

  Scenario: No row
    Then the output should not contain any of these:
      | warning |
      | pending |
    But this step fails:
      """gherkin
      Then the output should not contain any of these:
        | warning  |
        | failures |
      """
    And its message begins:
      """
      Expected the output to contain no row, but it has 1 of 2:
        found: failures
          on line 2: 16 examples, 10 failures
      """
