Feature: The examples of this manual

  dillspec proves its own README, guides, descriptions and doc comments in the same way.

  Scenario: The README and the guides
    Then the examples in the project's "{README.md,docs/*.md}" should hold

  Scenario: The features' descriptions
    Then the examples in the project's "features/**/*.feature" should hold

  Scenario: The doc comments
    An options file in the scenario's folder reaches the runner. This one lets an example do without its imports.

    Given a file named ".dillspec" with "--require dillspec/globals"
    Then the examples in the project's "src" should hold
