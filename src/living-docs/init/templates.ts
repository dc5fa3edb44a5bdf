/** What a configuration needs, by the name of the part of this package that it loads. */
export const SETTINGS: Readonly<Record<string, string>> = {
  "dillspec/steps": 'requireModule: ["dillspec/steps"],',
  "dillspec/plugin": 'plugin: ["dillspec/plugin"],',
  "dillspec/site": 'format: [["dillspec/site", "reports/site/index.html"]],',
};

const PROFILE = `${SETTINGS["dillspec/steps"]}
// Steps of your own, if you write any.
require: ["features/{*,!(fixtures)/**/*}.cjs"],
import: ["features/{*,!(fixtures)/**/*}.{js,mjs}"],
// Fails a run that selects no scenario, and rewrites stale checks under DILLSPEC_UPDATE=1.
${SETTINGS["dillspec/plugin"]}
format: [
  "progress",
  ["html", "reports/cucumber.html"],
  ["junit", "reports/junit.xml"],
  ["message", "reports/messages.ndjson"],
  ["dillspec/site", "reports/site/index.html"],
],`;

/** The text of `cucumber.js`. */
export function configuration(isEsModule: boolean): string {
  return isEsModule
    ? `export default {\n${PROFILE.replace(/^/gm, "  ")}\n};\n`
    : `module.exports = {\n  default: {\n${PROFILE.replace(/^/gm, "    ")}\n  },\n};\n`;
}

export const IGNORED_REPORTS = "/cucumber.html\n/junit.xml\n/messages.ndjson\n/site/\n";

export const FIRST_FEATURE = `Feature: Getting started

  A feature is a page of your manual, and a test of it. This text is **Markdown**.

  Each scenario gets an empty folder, writes files there, runs real commands and checks what they print.
  \`npx dillspec steps\` lists the steps, and \`npx dillspec record x.spec.ts\` writes a feature like this one.

  Scenario: A matcher explains its failure
    Given a file named "jar.spec.ts" with:
      """ts
      import { describe, include, isExpected, it } from "dillspec";

      describe(["dill", "salt"], () => {
        it(() => isExpected.to(include("dill")));

        // This one is meant to fail.
        it(() => isExpected.to(include("sugar")));
      });
      """
    When I run \`dillspec jar.spec.ts\`
    Then the output should contain all of these:
      | 2 examples, 1 failure                        |
      | expected ["dill", "salt"] to include "sugar" |
    And the exit status should be 1
`;
