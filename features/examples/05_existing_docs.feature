Feature: Docs as they stand

  Most docs were not written for dillspec. `--unmarked` checks the comments and sessions that their authors did write, and a
  baseline accepts today's failures. [Existing docs](../../docs/existing-docs.md) lists every form.

  Background:
    Given a file named "package.json" with:
      """json
      { "name": "jar-size", "type": "module", "exports": "./index.js", "bin": { "jar": "cli.js" } }
      """
    And a file named "index.js" with "export default (ml) => `${ml} ml`;"
    And a file named "cli.js" with:
      """js
      import { readFileSync } from "node:fs";

      console.log(JSON.parse(readFileSync(process.argv[2], "utf8")).ml, "ml");
      """

  Scenario: Comments that state a result
    A literal, an arrow, a lead-in such as "returns" and the word "throws" each make a claim. Other comments claim nothing.

    Given a file named "README.md" with:
      """markdown
      ```js
      jarSize(125); // '125 ml'
      jarSize(250); // → '250 ml'
      jarSize(1000); // returns '1 l'
      JSON.parse("{"); // throws SyntaxError
      const tries = 3; // 3 is enough
      ```
      """
    When I run `dillspec --doc --unmarked`
    Then only these examples should fail:
      | example       | message         |
      | jarSize(1000) | expected: "1 l" |
    And there should be 4 examples, 1 failure

  Scenario: Without the flag, they are counted and do not run
    Given a file named "README.md" with:
      """markdown
      ```js
      jarSize(125); //=> '125 ml'
      jarSize(1000); // '1 l'
      ```

      ```console
      $ jar small.json
      125 ml
      ```
      """
    When I run `dillspec --doc`
    Then it should pass with "Not checked: 1 result and 1 session that are not marked. To check them, add --unmarked."

  Scenario: "throws" does not hold for a function that is gone
    Calling what is not there throws an error too, but not the one that the author meant.

    Given a file named "README.md" with:
      """markdown
      ```js
      "dill".repeat(-1); // throws
      "dill".times(-1); // throws
      ```
      """
    When I run `dillspec --doc --unmarked`
    Then the example results should be:
      | example           | result | message                                   |
      | "dill".repeat(-1) | passed |                                           |
      | "dill".times(-1)  | failed | That looks like a mistake in the example. |

  Scenario: An object that is shown as its text
    Given a file named "README.md" with:
      """markdown
      ```js
      new URL("HTTPS://Example.com"); // "https://example.com/"
      ```
      """
    When I run `dillspec --doc --unmarked`
    Then it should fail with 'The value is an object whose toString() gives "https://example.com/".'

  Scenario: An unmarked page runs in a temporary folder
    Given a file named "README.md" with:
      """markdown
      ```js
      import { existsSync, writeFileSync } from "node:fs";

      writeFileSync("note.txt", "dill");
      assert(existsSync("note.txt"));
      ```
      """
    When I run `dillspec --doc --unmarked`
    Then there should be 1 example, 0 failures
    And the file "note.txt" should not exist

  Scenario: The README of a command
    A session runs if it shows output and only runs the package's own commands. A block with a title is a file for it.

    Given a file named "README.md" with:
      """markdown
      ```sh
      $ npm install --global jar-size
      added 1 package
      ```

      ```json title="small.json"
      { "ml": 125 }
      ```

      ```bash
      # Read a size
      $ jar small.json
      120 ml
      ```
      """
    When I run `dillspec --doc --unmarked`
    Then the example results should be:
      | example          | result | message  |
      | $ jar small.json | failed | + 125 ml |

  Rule: A baseline makes the build green today, and strict about everything new

    Background:
      Given a file named "README.md" with:
        """markdown
        ```js
        jarSize(125); // '125 ml'
        jarSize(1000); // '1 l'
        ```
        """
      And I successfully run `dillspec --doc --unmarked --write-baseline`

    Scenario: Known failures are pending
      When I run `dillspec --doc --unmarked`
      Then it should pass with "2 examples, 0 failures, 1 pending"
      And the file "dillspec-baseline.json" should be JSON:
        """json
        {
          "version": 1,
          "entries": [
            {
              "file": "README.md",
              "statement": "jarSize(1000)",
              "claim": "'1 l'",
              "count": 1,
              "reason": "expected: \"1 l\" got: \"1000 ml\"",
              "flags": ["--unmarked"]
            }
          ]
        }
        """

    Scenario: Any other failure fails the run
      An entry has no line, so its claim may move. It excuses only as many failures as were recorded.

      When I append to "README.md" with "\n```js\njarSize(1000); // '1 l'\n```"
      And I run `dillspec --doc --unmarked`
      Then it should fail with "3 examples, 1 failure, 1 pending"

    Scenario: Of two like failures, the new one is reported
      Given I overwrite "README.md" with "```js\njarSize(1000); // '1000 ml'\njarSize(1000); // '1 l'\n```"
      And I successfully run `dillspec --doc --unmarked --write-baseline`
      When I overwrite "README.md" with "```js\njarSize(1000); // '1 l'\njarSize(1000); // '1 l'\n```"
      And I run `dillspec --doc --unmarked`
      Then it should fail with "2 examples, 1 failure, 1 pending"
      And the output should contain "dillspec --doc --unmarked ./README.md:2 # jarSize(1000)"

    Scenario: An entry that now holds is noted
      When I overwrite "README.md" with "```js\njarSize(1000); // '1000 ml'\n```"
      And I run `dillspec --doc --unmarked`
      Then it should pass with "1 entry of dillspec-baseline.json now holds, or is gone."

    Scenario: A damaged baseline is an error
      When I overwrite "dillspec-baseline.json" with '{ "version": 2, "entries": [] }'
      And I run `dillspec --doc --unmarked`
      Then it should fail with "cannot use dillspec-baseline.json: it has version 2, from a later dillspec"

    Scenario: The steps give the same verdict
      They read the project's `.dillspec` and its baseline. The site marks a result in the baseline as known.

      Given dillspec and Cucumber are installed
      And a file named ".dillspec" with "--unmarked"
      And I successfully run `dillspec init`
      When I run `cucumber-js --parallel 0 features/readme.feature`
      Then it should pass with "Note: 2 examples, 0 failures, 1 pending."
      When I successfully run `dillspec site reports/messages.ndjson`
      Then the file "reports/site/index.html" should contain "known"
