Feature: Names, partial values and output

  An example is written for a reader, who knows what the page has said so far and does not need to see all of a value.

  Scenario: A name means what a reader takes it to mean
    A block sees the package's exports and the declarations of earlier blocks. Of a block that does not run, only the
    declarations that are needed do.

    Given a file named "package.json" with '{ "name": "jar-size", "type": "module", "exports": "./index.js" }'
    And a file named "index.js" with "export const double = (ml) => 2 * ml;"
    And a file named "README.md" with:
      """markdown
      ```js
      const small = 125;
      const sizes = [small, double(small)];
      openTheShop(sizes);
      ```

      ```js
      const largest = sizes.at(-1); //=> 250
      const largest = double(sizes.at(-1)); //=> 500
      triple(1); //=> 3
      ```
      """
    When I run `dillspec --doc`
    Then only these examples should fail:
      | example   | message                                                                                         |
      | triple(1) | "triple" was looked for in setup blocks, earlier imports, the exports of the package "jar-size" |

  Scenario: Values that are shown in part
    Then this code should give the results shown:
      """js
      ({ id: 7, herb: "dill", sizes: [125, 250] }); //=> { id: 7, sizes: [125, ...], ... }
      `job-${process.pid}`; //=> "job-[..]"
      Math.SQRT2; //=> 1.414...
      Math.random(); //=> e.g. 0.42
      new Date(2014, 8, 11); //=> Thu Sep 11 2014 00:00:00
      ["dill", "weed"].join(" "); //=> dill weed
      /(\d+) ml/.exec("125 ml"); //=> ["125 ml", "125"]
      """

  Scenario: What is shown must still be true
    Given a file named "README.md" with:
      """markdown
      ```js
      ({ id: 7, herb: "dill" }); //=> { id: 8, ... }
      Math.random(); //=> e.g. "V1StGXR8"
      [125, 250]; //=> [...]
      new Date(2019, 11, 31); //=> Wed Dec 31 2019
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example                   | result | message                                                  |
      | ({ id: 7, herb: "dill" }) | failed | at id: expected 8, got 7                                 |
      | Math.random()             | failed | any value of the same type holds, but it is not a string |
      | [125, 250]                | failed | The result shows nothing, so it could not fail           |
      | new Date(2019, 11, 31)    | failed | Wed Dec 31 2019, but that day is a Tuesday               |

  Scenario: Files and output in blocks of their own
    Given a file named "README.md" with:
      """markdown
      ```text file title="herbs.txt"
      mace
      dill
      ```

      ```text output="sort herbs.txt"
      dill
      mace
      ```

      ```js
      for (const herb of ["dill", "mace"]) console.log(herb);
      ```

      ```text output
      dill
      sage
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example            | result | message |
      | $ sort herbs.txt   | passed |         |
      | console.log(herb); | failed | + mace  |

  Scenario: A command over several lines
    A command that the shell finds incomplete goes on over the next line.

    Then this shell session should run as shown:
      """console
      $ sort <<END
      mace
      dill
      END
      dill
      mace
      $ echo dill \
          weed
      dill weed
      """
