Feature: Type errors in the site

  [The site](site.feature) shows what the compiler said under the line that it is about.

  Scenario: A call that does not compile
    Given a file named "jars.ts" with:
      """ts
      const label = (jars: number) => `${jars} jars`;

      label(2);
      label("two");
      """
    Then the file "jars.ts" should not type-check with "not assignable"

  Scenario: The error reaches a site that is built from the stream
    So do the site's options. With the plugin, it does not matter which formatter comes first.

    Given dillspec and Cucumber are installed
    And I successfully run `ln -s dillspec/node_modules/typescript node_modules/typescript`
    And a file named "cucumber.js" with:
      """js
      module.exports = {
        default: {
          requireModule: ["dillspec/steps"],
          plugin: ["dillspec/plugin"],
          format: ["summary", ["message", "run.ndjson"], ["dillspec/site", "site/index.html"]],
          formatOptions: { site: { title: "The jar manual" } },
        },
      };
      """
    And a file named "features/jars.feature" with:
      """gherkin
      Feature: Jars
        Scenario: Counting
          Given a file named "jars.ts" with:
            ```
            export const jars: number = "two";
            ```
          Then the file "jars.ts" should not type-check
      """
    And I successfully run `cucumber-js`
    When I run `dillspec site run.ndjson`
    Then it should pass with "From the run: --title 'The jar manual'"
    And the file "reports/site/jars.html" should contain "<small>Type error</small>TS2322"
