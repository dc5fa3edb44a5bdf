Feature: Examples and output in the site

  [The site](site.feature) shows what became of each example in a spec file, and what each command really printed.

  Scenario: Each example shows its result
    A sign stands beside each example. Under one that failed or is pending stands the reason, which leads to its place
    in the output.

    Given a file named "jar.spec.ts" with:
      """ts
      import { describe, expect, include, it } from "dillspec";

      describe("a jar", () => {
        const jar = ["dill", "salt"];

        it(() => expect(jar).to(include("dill")));
        it(() => expect(jar).to(include("sugar")));

        it("has no salt", () => {
          expect(jar).notTo(include("salt"));
        });

        it("has a label");
      });
      """
    When I run `dillspec jar.spec.ts --color`
    Then the output should contain "4 examples, 2 failures, 1 pending"

  Scenario: Long output folds around what was expected
    The workspace's path, which differs from run to run, shows as `~`.

    When I run `sh -c 'pwd; seq 200'`
    Then the output should contain "99\n100\n101"

  Rule: The site needs the steps to report

    Background:
      Given dillspec and Cucumber are installed
      And a file named "cucumber.js" with:
        """js
        module.exports = {
          default: {
            requireModule: ["dillspec/steps"],
            require: ["features/*.js"],
            format: ["summary", ["dillspec/site", "site/index.html"]],
          },
        };
        """
      And a file named "features/jars.feature" with:
        """gherkin
        Feature: Jars
          Scenario: An empty jar
            Given a file named "jar.spec.ts" with:
              ```
              import { beEmpty, expect, it } from "dillspec";
              it(() => expect([1]).to(beEmpty()));
              ```
            When I run `dillspec --color`
            Then the output should contain "1 failure"
        """

    Scenario: The results and colours reach the page, and a dry run leaves it alone
      Given I successfully run `cucumber-js`
      When I run `cucumber-js --dry-run`
      Then it should pass with "dillspec/site wrote nothing: this run was a dry run"
      And the file "site/jars.html" should match /class="reason" data-status="failed".*expected \[1\] to be empty/
      And the file "site/jars.html" should match /<mark[^>]*><span style="color:var\(--ansi-red\)">1 failure/

    Scenario: A World that cannot attach
      The steps hand each command's output to the World's `attach`. A World of your own must keep that function.

      Given a file named "features/world.js" with:
        """js
        require("@cucumber/cucumber").setWorldConstructor(class {});
        """
      When I run `cucumber-js`
      Then it should pass with "the World has no attach function"
