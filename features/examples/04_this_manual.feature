Feature: The examples of this manual

  dillspec proves its own README, guides, descriptions and doc comments in the same way.

  Scenario: The README and the guides
    The tutorial runs Cucumber, which takes longer than most commands do.

    Given the default exit timeout is 120 seconds
    Then the examples in the project's "{README.md,docs/*.md}" should hold

  Scenario: What they say about types
    Then the examples in the project's "{README.md,docs/types.md,docs/matchers.md,docs/writing-matchers.md}" should type-check

  Scenario: The features' descriptions
    Then the examples in the project's "features/**/*.feature" should hold

  Scenario: The doc comments
    An options file in the scenario's folder reaches the runner. This one lets an example do without its imports.

    Given a file named ".dillspec" with "--require dillspec/globals"
    Then the examples in the project's "src" should hold
