Feature: Checking the exit status

  These steps read the command that was started last, unless they name another.

  Background:
    When I run `true`
    And I run `sh -c 'echo out of salt; exit 3'`

  Scenario: A number
    Then the exit status should be 3
    And the exit status should not be 0
    And the exit status of `true` should be 0
    But this step fails:
      """gherkin
      Then the exit status of `true` should be 1
      """
    And its message begins:
      """
      Expected the exit status of `true` to be 1, but it was 0.
      """

  Scenario: Passing or failing
    Then it should fail
    But this step fails:
      """gherkin
      Then it should pass
      """
    And its message begins:
      """
      Expected `sh -c 'echo out of salt; exit 3'` to pass, but its exit status was 3.
      """

  Scenario: With some output
    Then it should fail with "salt"
    And it should fail with exactly:
      """
      out of salt
      """
    But this step fails:
      """gherkin
      Then it should fail with "sugar"
      """
    And its message begins:
      """
      Expected the output of `sh -c 'echo out of salt; exit 3'` to contain "sugar"
      """

  Scenario: With a regular expression
    Then it should fail with regexp:
      """
      ^out of \w+$
      """
    But this step fails:
      """gherkin
      Then it should fail matching /^salt/
      """
    And its message begins:
      """
      Expected the output of `sh -c 'echo out of salt; exit 3'` to match /^salt/
      """
