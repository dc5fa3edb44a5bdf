Feature: Your package and its commands

  With `project: true`, any Node program in a scenario finds your package, and its dependencies, by name. The `bin`
  entries of your `package.json` are always on `PATH`. `build` runs once before the first scenario, so that no scenario
  tests an old build. `dillspec init` writes both settings.

  Background:
    Given a file named "package.json" with:
      """json
      { "name": "pickle", "main": "dist/index.js", "bin": { "pickle": "dist/cli.js" } }
      """
    And a file named "src/index.js" with "exports.pickle = (food) => `pickled ${food}`;"
    And a file named "src/cli.js" with "console.log(require('./index.js').pickle(process.argv[2]));"
    And a file named "features/pickle.feature" with:
      """gherkin
      Feature: Pickling
        Scenario: The library
          When I run `node -p 'require("pickle").pickle("beets")'`
          Then the output should contain exactly "pickled beets"

        Scenario: The command
          When I run `pickle onions`
          Then the output should contain exactly "pickled onions"
      """

  Scenario: By name, and freshly built
    Given a file named "cucumber.yml" with:
      """yaml
      default:
        requireModule: [dillspec/steps]
        worldParameters:
          dillspec: { project: true, build: "rm -rf dist && cp -R src dist" }
      """
    When I run `cucumber-js`
    Then the features should all pass
    When I overwrite "src/index.js" with "exports.pickle = (food) => `boiled ${food}`;"
    And I run `cucumber-js`
    Then the features should all fail with "boiled onions"

  Scenario: Without the settings, each failure names the one that is missing
    When I run `cucumber-js --require-module dillspec/steps`
    Then the output should contain all of these:
      | A scenario finds the package "pickle" only with project: true in worldParameters.dillspec. |
      | Cannot run "pickle": its file, dist/cli.js, does not exist. Build the project first        |

  Scenario: Code in a doc string needs the setting too
    Given a file named "features/code.feature" with:
      ```gherkin
      Feature: Code
        Scenario: A result
          Then this code should give the results shown:
            """js
            import { pickle } from "pickle";
            pickle("beets"); //=> "pickled beets"
            """
      ```
    When I run `cucumber-js --require-module dillspec/steps features/code.feature`
    Then the features should all fail with 'finds the package "pickle" only with project: true'

  Scenario: A build that fails
    Given a file named "cucumber.yml" with:
      """yaml
      default:
        requireModule: [dillspec/steps]
        worldParameters:
          dillspec: { build: "echo out of vinegar; exit 2" }
      """
    When I run `cucumber-js`
    Then it should fail with:
      """
      The build, `echo out of vinegar; exit 2`, failed with exit status 2.
      """
    And the output should contain "│ out of vinegar"

  Scenario: A script that is run by its path
    Node would fail for want of the file, so the failure proves nothing about the script. A scenario that means to show
    this says "Cannot find module".

    Given a file named "dist/cli.js" with "process.exit(0);"
    And a file named "features/path.feature" with:
      """gherkin
      Feature: By its path
        Scenario: A failure
          When I run `node dist/cli.js --sour`
          Then it should fail

        Scenario: A negated check
          When I run `node dist/cli.js`
          Then the output should not contain "sour"

        Scenario: On purpose
          When I run `node dist/cli.js`
          Then it should fail with "Cannot find module"
      """
    When I run `cucumber-js --require-module dillspec/steps features/path.feature`
    Then the output should contain all of these:
      | Node did not find the script of `node dist/cli.js --sour`.                                      |
      | dist/cli.js is in your project, but a scenario runs in a folder of its own. Run it as `pickle`. |
      | 3 scenarios (2 failed, 1 passed)                                                                |

  Scenario: A spec gets the build that your project would
    In an ESM project, that is the ES module build, although the scenario's folder has no `package.json`.

    Given a file named "package.json" with:
      """json
      { "name": "pickle", "type": "module", "exports": { "import": "./index.mjs", "require": "./index.cjs" } }
      """
    And a file named "index.cjs" with "exports.salt = 2;"
    And a file named "index.mjs" with "export const salt = 2; throw new Error('a broken build');"
    And a file named "features/salt.feature" with:
      """gherkin
      Feature: Salt
        Scenario: Two spoons
          Given a file named "salt.spec.ts" with:
            ```
            import { eq, expect, it } from "dillspec";
            import { salt } from "pickle";
            it(() => expect(salt).to(eq(2)));
            ```
          When I run `dillspec`
          Then the examples should all pass
      """
    And a file named "cucumber.yml" with:
      """yaml
      default:
        requireModule: [dillspec/steps]
        worldParameters:
          dillspec: { project: true }
      """
    When I run `cucumber-js features/salt.feature`
    Then the features should all fail with "a broken build"
