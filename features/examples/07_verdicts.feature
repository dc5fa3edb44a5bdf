Feature: Verdicts and updates that can be trusted

  A page's verdict is its own, a failure stays at its own line, and an update writes only what it has proved.

  Scenario: One page's state does not reach another
    Each page runs in a process of its own, unless you pass `--no-isolate`.

    Given a file named "settings.mjs" with "export const settings = { unit: 'ml' };"
    And a file named "a.md" with "```js\nimport { settings } from './settings.mjs';\nsettings.unit = 'oz'; //=> 'oz'\n```"
    And a file named "b.md" with "```js\nimport { settings } from './settings.mjs';\nsettings.unit; //=> 'ml'\n```"
    When I run `dillspec --doc a.md b.md`
    Then there should be 2 examples, 0 failures

  Scenario: Nor does one doc comment's
    A doc comment that fails after others have run is judged again alone.

    Given a file named "ids.mjs" with:
      """js
      let last = 0;

      /** @example next(); //=> 1 */
      export const next = () => ++last;

      /** @example label(); //=> "#1" */
      export const label = () => `#${next()}`;
      """
    When I run `dillspec --doc ids.mjs`
    Then there should be 2 examples, 0 failures

  Scenario: Fences in tabs, and MDX
    Given a file named "tabs.mdx" with:
      """markdown
      <Tabs>
        <TabItem value="a">

          ```js [How to skip an item]
          [1, 2].slice(1); //=> [1]
          ```

        </TabItem>
      </Tabs>

      {/*
      ```js
      2 + 2; //=> 5
      ```
      */}
      """
    When I run `dillspec --doc tabs.mdx`
    Then the example results should be:
      | example         | result | message       |
      | [1, 2].slice(1) | failed | expected: [1] |

  Scenario: An error fails no true result beside it
    Given a file named "README.md" with:
      """markdown
      ```js
      const lid = JSON.parse("{");
      "x".repeat(-1);
      1 + 1; //=> 2
      lid.size; //=> 63
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example        | result  | message                                       |
      | 1 + 1          | passed  |                                               |
      | lid.size       | failed  | never reached, since line 2 threw SyntaxError |
      | "x".repeat(-1) | errored | Invalid count value                           |

  Scenario: A check that cannot fail is refused
    Given a file named "README.md" with:
      """markdown
      ```js
      import { eq, expect } from "dillspec";

      const sorted = [3, 1, 2]; //=> sorted
      try {
        JSON.parse("2");
      } catch (error) {
        expect(error.name).to(eq("SyntaxError"));
      }
      ```

      ```python run
      print("dill")
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example                  | result | message                                                |
      | const sorted = [3, 1, 2] | failed | The result only repeats the name sorted                |
      | expect(error.name)       | failed | is in a catch that was never entered                   |
      | print("dill")            | failed | only JavaScript, TypeScript and shell sessions can run |

  Scenario: Cleaning up, and skipping
    A `teardown` block runs last, whatever has failed. `requires` skips a session, and `skip()` a block of code.

    Given a file named "README.md" with:
      """markdown
      ```js
      require("node:fs").writeFileSync("note.txt", "dill"); //=> "written"
      ```

      ```console run requires="no-such-program"
      $ no-such-program --version
      ```

      ```js
      import { skip } from "dillspec";

      if (!process.env.SHOP_URL) skip("there is no shop");
      (await fetch(process.env.SHOP_URL)).status; //=> 200
      ```

      <!--
      ```js teardown
      require("node:fs").rmSync("note.txt");
      ```
      -->
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example                                              | result  | message                          |
      | require("node:fs").writeFileSync("note.txt", "dill") | failed  | expected: "written"              |
      | $ no-such-program --version                          | pending | no-such-program is not installed |
      | (await fetch(process.env.SHOP_URL)).status           | pending | there is no shop                 |
      | require("node:fs").rmSync("note.txt");               | passed  |                                  |
    And the file "note.txt" should not exist

  Rule: An update writes only what holds in a second run

    Background:
      Given I set the environment variable "DILLSPEC_UPDATE" to "1"
      And I set the environment variable "CI" to ""

    Scenario: What varies is left alone
      The second run has another time and another time zone. A throw of dice never comes out the same in it.

      Given a file named "README.md" with:
        """markdown
        ```js
        Math.ceil(Math.random() * 6); //=> 7
        new Date().getFullYear(); //=> 1999
        new Date(2014, 8, 11).getTime(); //=> 5
        1 + 1; //=> 3
        ```
        """
      When I run `dillspec --doc`
      Then the output should contain all of these:
        | ./README.md:5: 3 is now 2                                 |
        | Left 3 stale results alone                                |
        | ./README.md:2: the new text does not hold in a second run |
        | For a value that varies, write "e.g." before it           |

    Scenario: Only the stale part changes
      Given a file named "README.md" with:
        """markdown
        ```js
        import { aKindOf } from "dillspec";

        ({ id: Math.random(), ml: 250, lid: true }); //=> { id: aKindOf(Number), ml: 125, ... } // a jar
        ```
        """
      When I run `dillspec --doc`
      Then the file "README.md" should contain "//=> { id: aKindOf(Number), ml: 250, ... } // a jar"

    Scenario: A fence grows to hold the new output
      Given a file named "README.md" with:
        """markdown
        ```console run
        $ printf '\140\140\140\n'
        ```
        """
      When I run `dillspec --doc`
      Then the file "README.md" should contain exactly:
        """markdown
        ````console run
        $ printf '\140\140\140\n'
        ```
        ````
        """
