Feature: A site from a run

  The `dillspec/site` formatter turns your features into a manual like this one: a page for each feature, with every
  command and the output that it really printed. The site goes in the folder of the formatter's target, and opens
  from disk.

  The folders are the navigation. An `overview.feature` puts its folder in the order of its links. To join the shards
  of a run, [build the site from message streams](site_from_streams.feature).

  Background:
    Given a file named "cucumber.js" with:
      """js
      module.exports = {
        default: {
          requireModule: ["dillspec/steps"],
          require: ["features/**/*.js"],
          format: ["progress", ["dillspec/site", "reports/site/index.html"]],
          formatOptions: { site: { title: "The jar manual" } },
        },
      };
      """
    And a file named "features/kitchen-tools/echo.feature" with:
      """gherkin
      Feature: Echo

        Prints its **arguments**, even <b>these</b>.

        Scenario: Two words
          When I run `echo dill pickle`
          Then the output should contain "pickle"
      """

  Scenario: A page for each feature
    Descriptions are Markdown, though raw HTML in them stays text. What a step expects is marked in the output.

    When I successfully run `cucumber-js`
    Then the output should contain "1 scenario (1 passed)"
    And the file "reports/site/index.html" should contain "<h1>The jar manual</h1>"
    And the file "reports/site/index.html" should contain "<h2>Kitchen tools</h2>"
    And the file "reports/site/kitchen-tools/echo.html" should contain:
      """html
      Prints its <strong>arguments</strong>, even &lt;b&gt;these&lt;/b&gt;.
      """
    And the file "reports/site/kitchen-tools/echo.html" should match /dill <mark[^>]*>pickle<.mark>/

  Scenario: A failing scenario is marked, with its message
    Given I append to "features/kitchen-tools/echo.feature" with "\n    And the exit status should be 3"
    When I run `cucumber-js`
    Then the exit status should be 1
    And the file "reports/site/index.html" should contain "Needs attention"
    And the file "reports/site/kitchen-tools/echo.html" should match /class="message".*exit status.* 3/

  Scenario Outline: A failed `BeforeAll` or `AfterAll` hook is on the front page
    Cucumber may exit right there. The site of the last good run must not stay as if all were well.

    Given dillspec and Cucumber are installed
    And I successfully run `cucumber-js`
    And a file named "features/hooks.js" with:
      """js
      require("@cucumber/cucumber").<hook>(() => {
        throw new Error("The cellar is locked");
      });
      """
    When I run `cucumber-js`
    Then it should fail
    And the file "reports/site/index.html" should contain "the run failed"
    And the file "reports/site/index.html" should contain "The cellar is locked"

    Examples:
      | hook      |
      | BeforeAll |
      | AfterAll  |

  Scenario: A run with nothing to show leaves the last site
    So does a run that is killed.

    Given I successfully run `cucumber-js`
    When I run `cucumber-js --tags @typo`
    Then the output should contain "dillspec/site wrote nothing: this run executed no scenario"
    And the file "reports/site/index.html" should contain "1 passed"

  Scenario: The formatter needs a target
    When I run `cucumber-js --format dillspec/site`
    Then it should fail with "dillspec/site needs a target. Write --format dillspec/site:reports/site/index.html"
