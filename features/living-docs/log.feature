Feature: Reading the log

  `dillspec/progress` is the Cucumber formatter that [`dillspec init`](getting_started.feature) sets up. It prints a line
  for each feature, then each cause of failure once, the counts, and the command that reruns the failures.

  Background:
    Given I unset the environment variable "GITHUB_ACTIONS"
    And a file named "cucumber.yml" with:
      """yaml
      default:
        requireModule: [dillspec/steps]
        require: [features/*.js]
        format: [dillspec/progress]
      """

  Scenario: Failures with one cause are shown once
    Given a file named "features/jar.feature" with:
      """gherkin
      Feature: A jar
        Scenario: Opening
          When I run `sh -c 'echo no lid; exit 1'`
          Then it should pass

        Scenario: Pouring
          When I run `sh -c 'echo no lid; exit 1'`
          Then the output should contain "brine"

        Scenario: Looking
          When I successfully run `true`
      """
    When I run `cucumber-js`
    Then the output should look like:
      """
      ✖ features/jar.feature (2 failed, 1 passed)

      Failures:

      1) Opening # features/jar.feature:2
         Then it should pass # features/jar.feature:4

         Expected `sh -c 'echo no lid; exit 1'` to pass, but its exit status was 1.

           $ sh -c 'echo no lid; exit 1'
           │ no lid
           [exit status 1]

         The workspace is kept at [..]

         1 more with the same error in a command:
           features/jar.feature:8 Pouring › Then the output should contain "brine"

      3 scenarios (2 failed, 1 passed)
      5 steps (2 failed, 3 passed)
      [..] (executing steps: [..])

      To rerun the failures:
        npx cucumber-js features/jar.feature:2:6
      """

  Scenario: Annotations in GitHub Actions
    Each failure is marked on its line. A backslash keeps a command's output from being read as a workflow command.

    Given a file named "features/jar.feature" with:
      """gherkin
      Feature: A jar
        Scenario: Opening
          When I run `echo '##[error]stuck'`
          Then it should fail
      """
    And I set the environment variable "GITHUB_ACTIONS" to "true"
    And I unset the environment variable "GITHUB_WORKSPACE"
    When I run `cucumber-js`
    Then the output should contain "::error file=features/jar.feature,line=4,title=Opening::Then it should fail"
    And the output should contain "│ ##\\[error]stuck"

  Scenario: Each cause gets an annotation before any gets a second
    GitHub shows only the first ten, so a cause that fails many scenarios must not hide the others.

    Given a file named "features/jar.feature" with:
      """gherkin
      Feature: A jar
        Scenario: Opening
          When I successfully run `sh -c 'echo no lid; exit 1'`
        Scenario: Pouring
          When I successfully run `sh -c 'echo no lid; exit 1'`
        Scenario: Labelling
          When I successfully run `sh -c 'echo no glue; exit 1'`
      """
    And I set the environment variable "GITHUB_ACTIONS" to "true"
    When I run `cucumber-js`
    Then the output should contain these in order:
      | title=Opening::   |
      | title=Labelling:: |
      | title=Pouring::   |

  Scenario: Rerunning the failures when the configuration has `paths`
    Cucumber runs those paths as well as any that a command names, so the command also names each failed scenario.

    Given I append to "cucumber.yml" with "\n  paths: [features]"
    And a file named "features/jar.feature" with:
      """gherkin
      Feature: A jar
        Scenario: Opening (by hand)
          When I successfully run `false`
      """
    And a file named "features/lid.feature" with:
      """gherkin
      Feature: A lid
        Scenario: Closing
          When I successfully run `true`
      """
    When I run `cucumber-js`
    Then it should fail with:
      """
      To rerun the failures:
        npx cucumber-js --name '^Opening \(by hand\)$' features/jar.feature
      """
    When I run `cucumber-js --name '^Opening \(by hand\)$' features/jar.feature`
    Then it should fail with "1 scenario (1 failed)"

  Scenario: A failed build
    It fails every scenario, so that every report shows it. The log shows it once.

    Given a file named "features/jar.feature" with:
      """gherkin
      Feature: A jar
        Scenario: Opening
          When I run `true`
        Scenario: Closing
          When I run `true`
      """
    When I run `cucumber-js -f junit:junit.xml --world-parameters '{ "dillspec": { "build": "echo no glass; exit 2" } }'`
    Then it should fail with:
      """
      1) The build, `echo no glass; exit 2`, failed with exit status 2.
           │ no glass

         This failed 2 scenarios.
      """
    And the file "junit.xml" should contain 'failures="2"'
