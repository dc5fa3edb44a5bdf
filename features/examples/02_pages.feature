Feature: READMEs and doc comments

  `dillspec --doc` runs the examples of Markdown files, of doc comments and of features' descriptions. With no path it
  runs the README. It takes the runner's [other flags](../../docs/runner.md) too.

  Scenario: A README
    A block runs if it has a result or calls `expect`. It has a scope of its own, and sees what earlier blocks imported.

    Given a file named "README.md" with:
      """markdown
      ```js
      import { basename } from "node:path";

      basename("/pantry/dill.txt"); //=> "dill.txt"
      ```

      ```js
      basename("/pantry/mace.txt", ".txt"); //=> "mace.txt"
      ```

      ```js
      somethingOfYourOwn();
      ```
      """
    When I run `dillspec --doc`
    Then the output should contain all of these:
      | expected: "mace.txt"                                    |
      | got: "mace"                                             |
      | Left out 1 block with nothing to check, or marked skip. |
      | 2 examples, 1 failure                                   |
      | dillspec --doc ./README.md:8                            |

  Scenario: Set-up that readers do not see
    What a `setup` block declares is in scope for the rest of the page. An HTML comment hides it.

    Given a file named "README.md" with:
      """markdown
      <!--
      ```js setup
      const location = new URL("https://example.com/?herb=dill");
      ```
      -->

      ```js
      location.search; //=> "?herb=dill"
      ```
      """
    When I run `dillspec --doc`
    Then there should be 1 example, 0 failures

  Scenario: A doc comment sees its file's exports
    Given a file named "src/total.ts" with:
      """ts
      /**
       * @example
       * total(20, 30); //=> 50
       */
      export const total = (...cents: number[]) => cents.reduce((a, b) => a + b, 0);
      """
    When I run `dillspec --doc src`
    Then there should be 1 example, 0 failures

  Scenario: Nothing is skipped in silence
    Given a file named "README.md" with:
      """markdown
      ```js
      1 + 1; //=>
      Math.random(); //=> some number

      function unused() {
        2 + 2; //=> 4
      }
      ```

      ```js
      [1, 2; //=> [1, 2]
      ```

      ```
      3 + 3; //=> 6
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example            | result | message                  |
      | 1 + 1              | failed | The result is empty      |
      | Math.random()      | failed | it is not an expression  |
      | 2 + 2              | failed | never reached            |
      | [1, 2; //=> [1, 2] | failed | The block does not parse |
    And the output should contain "the result at ./README.md:15 is not checked, as it is in no js or ts fence"

  Scenario: Updating a page
    An update fills empty results and rewrites stale ones, in the file's own style. It never turns a value into an error.

    Given a file named "README.md" with:
      """markdown
      ```js
      'dill mace'.split(' '); //=>
      'dill'.length; //=> 5
      'dill'.repeat(-1); //=> ''
      ```
      """
    And I set the environment variable "DILLSPEC_UPDATE" to "1"
    And I set the environment variable "CI" to ""
    When I run `dillspec --doc`
    Then the output should contain all of these:
      | Made 2 updates                            |
      | ./README.md:4: the code throws RangeError |
    And the file "README.md" should contain exactly:
      """markdown
      ```js
      'dill mace'.split(' '); //=> ['dill', 'mace']
      'dill'.length; //=> 4
      'dill'.repeat(-1); //=> ''
      ```
      """

  Scenario: From a feature
    One step runs a project's pages under `npx cucumber-js`, against its built package. A failure names the page's line.

    Given dillspec and Cucumber are installed
    And a file named "package.json" with '{ "name": "pricey", "main": "index.js" }'
    And a file named "index.js" with "exports.total = (a, b) => a + b;"
    And a file named "README.md" with:
      """markdown
      ```js
      import { total } from "pricey";

      total(20, 30); //=> 60
      ```
      """
    And a file named "features/readme.feature" with:
      """gherkin
      Feature: The README
        Scenario: Its examples hold
          Then the examples in the project's "README.md" should hold
      """
    When I run `cucumber-js --require-module dillspec/steps`
    Then the output should contain all of these:
      | Expected every example to hold, but got 1 example, 1 failure. |
      | README.md:4: total(20, 30)                                    |
      | got: 50                                                       |

  Scenario: The log says what was left out
    Given dillspec and Cucumber are installed
    And a file named "README.md" with "```js\n1; //=> 1\n```\n```js\nsomethingOfYourOwn();\n```\n"
    And a file named "features/readme.feature" with:
      """gherkin
      Feature: The README
        Scenario: Its examples hold
          Then the examples in the project's "README.md" should hold
      """
    When I run `cucumber-js --require-module dillspec/steps --format dillspec/progress`
    Then it should pass with "Note: 1 example, 0 failures. Left out 1 block"

  Scenario: A page that is not there
    Then this step fails:
      """gherkin
      Then the examples in the project's "guides/*.md" should hold
      """
    And its message has:
      """
      file matches guides/*.md
      """

  Scenario: Checking a page's types
    Then this step fails:
      """gherkin
      Then the examples in the project's "features/fixtures/mistyped.md" should type-check
      """
    And its message has:
      """
      features/fixtures/mistyped.md:4: error TS2322: Type 'number' is not assignable to type 'string'.
      """
