Feature: Examples and output in the site

  [The site](site.feature) shows what became of each example in a spec file, and what each command really printed.

  Scenario: Each example shows its result
    A sign stands beside each example. Under one that failed or is pending stands the reason, which leads to its place
    in the output. Where a scenario passes by checking the failures, as this one does, each says that it is expected.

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

  Scenario: Another runner's tests show their results too
    They come from the JUnit file or RSpec JSON that a step checks. JUnit gives no line, so each test is found by its
    name. A test gets no sign if its name is built at run time, or if two lines could be meant.

    Given a file named "jar.test.cjs" with:
      """js
      const assert = require("node:assert");
      const { test } = require("node:test");

      test("holds dill", () => assert.ok(["dill"].includes("dill")));
      test("holds sugar", () => assert.fail("there is no sugar"));
      """
    When I run `node --test --test-reporter junit --test-reporter-destination report.xml`
    Then only these tests in "report.xml" should fail:
      | example     | message           |
      | holds sugar | there is no sugar |

  Scenario: A report with no failure folds to its summary
    Click the summary for the rest. A report stays open if a check looks for something else in it.

    Given a file named "lid.spec.ts" with:
      """ts
      import { expect, it, startWith } from "dillspec";

      it(() => expect("dill seed").to(startWith("dill")));
      """
    When I run `dillspec lid.spec.ts`
    Then the examples should all pass

  Scenario: Output that a check spells out shows once
    The feature file has these two lines in a doc string too.

    When I run `printf 'dill   2 jars\nmace  10 jars\n'`
    Then the output should contain exactly:
      """
      dill   2 jars
      mace  10 jars
      """

  Scenario: Long output folds around what was expected
    The workspace's path, which differs from run to run, shows as `~`.

    When I run `sh -c 'pwd; seq 200'`
    Then the output should contain "99\n100\n101"

  Rule: The site needs the steps to report

    Background:
      Given a file named "cucumber.js" with:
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

    Scenario: A step of your own gets the same signs
      The signs follow from what a step does in the workspace, however it is worded.

      Given dillspec and Cucumber are installed
      And a file named "features/own.js" with:
        """js
        const { workspaceOf } = require("dillspec/steps");

        require("@cucumber/cucumber").When("I try this:", async function (code) {
          workspaceOf(this).files.write("try.spec.ts", code);
          await workspaceOf(this).run("dillspec try.spec.ts");
        });
        """
      And a file named "features/own.feature" with:
        """gherkin
        Feature: Own steps
          Scenario: A lid
            When I try this:
              ```
              import { it } from "dillspec";
              it("fits", () => {});
              ```
        """
      When I successfully run `cucumber-js features/own.feature`
      Then the file "site/own.html" should contain "try.spec.ts"
      And the file "site/own.html" should contain 'title="passed: fits"'

    Scenario: The signs of another runner's tests reach the page
      Given a file named "features/other.feature" with:
        """gherkin
        Feature: Another runner
          Scenario: A lid
            Given a file named 'lid.test.cjs' with:
              ```
              const { test } = require("node:test");
              test("fits", () => {});
              test("seals", () => require("node:assert").fail("it leaks"));
              ```
            When I run `node --test --test-reporter junit --test-reporter-destination report.xml`
            Then only these tests in "report.xml" should fail:
              | example | message  |
              | seals   | it leaks |
        """
      When I successfully run `cucumber-js features/other.feature`
      Then the file "site/other.html" should contain 'title="passed: fits"'
      And the file "site/other.html" should match /class="reason" data-status="failed".*Expected to fail.*it leaks/

    Scenario: What a page folds, labels and hides
      The author's paths show as `~` for the workspace, `[project]` and `[home]`.

      Given dillspec and Cucumber are installed
      And I append to "features/jars.feature" with:
        """gherkin

          Scenario: A full jar
            Given a file named "jar.spec.ts" with "import { it } from 'dillspec'; it(() => {});"
            When I run `dillspec`
            And I run `echo dill`
            Then the output should contain:
              ```
              dill
              ```
            And the lid is on
        """
      And a file named "features/lid.js" with:
        """js
        require("@cucumber/cucumber").Then("the lid is on", () => {
          throw new Error(`No lid in ${process.cwd()}`);
        });
        """
      When I run `cucumber-js`
      Then the file "site/jars.html" should contain "1 failed as expected"
      And the file "site/jars.html" should contain "<summary>1 example, 0 failures</summary>"
      And the file "site/jars.html" should contain "as shown above"
      And the file "site/jars.html" should contain "Error: No lid in [project]"

    Scenario: A step from `features/support` is marked
      A reader who copies the scenario would not have it. The page's last line says where it is defined.

      Given dillspec and Cucumber are installed
      And a file named "features/support/lid.js" with:
        """js
        require("@cucumber/cucumber").Then("the lid is on", () => {});
        """
      And I append to "features/jars.feature" with "\n    And the lid is on"
      When I successfully run `cucumber-js --require features/support/lid.js`
      Then the file "site/jars.html" should contain "Defined in features/support/lid.js, not by dillspec"

    Scenario: A World that cannot attach
      The steps hand each command's output to the World's `attach`. A World of your own must keep that function.

      Given dillspec and Cucumber are installed
      And a file named "features/world.js" with:
        """js
        require("@cucumber/cucumber").setWorldConstructor(class {});
        """
      When I run `cucumber-js`
      Then it should pass with "the World has no attach function"
