import { indent } from "../common/text";

/** The value of a key of a Cucumber profile. */
export type Setting = string | boolean | readonly Setting[] | { readonly [key: string]: Setting };

/** A key of a profile, and what dillspec needs it to hold. */
export interface Need {
  readonly key: "requireModule" | "plugin" | "format" | "worldParameters";
  readonly value: Setting;
  /** The same, for a profile that is a command line. */
  readonly flag: string;
  /** Found in the text of a configuration that has it already. */
  readonly sign: RegExp;
}

/** What a profile needs. `build` is the command that builds the project, if it has one. */
export function needsOf(build: string | undefined): Need[] {
  const dillspec = { project: true, ...(build === undefined ? {} : { build }) };
  return [
    {
      key: "requireModule",
      value: ["dillspec/steps"],
      flag: "--require-module dillspec/steps",
      sign: /dillspec\/steps/,
    },
    { key: "plugin", value: ["dillspec/plugin"], flag: "--plugin dillspec/plugin", sign: /dillspec\/plugin/ },
    {
      key: "format",
      value: [["dillspec/site", "reports/site/index.html"]],
      flag: "--format dillspec/site:reports/site/index.html",
      sign: /dillspec\/site/,
    },
    {
      key: "worldParameters",
      value: { dillspec },
      flag: `--world-parameters '${JSON.stringify({ dillspec })}'`,
      sign: /\bdillspec\\?["']?\s*:[^]*\bproject\b/,
    },
  ];
}

/** What shapes a new configuration. */
export interface ProjectTraits {
  readonly isEsModule: boolean;
  /** The command that builds the project, if it has one. */
  readonly build: string | undefined;
  /** Whether a support file defines the steps with `register`. Loading them again would make each one ambiguous. */
  readonly registersSteps: boolean;
  /** The name of the README, if a feature will check it. */
  readonly readme: string | undefined;
}

/** The tag of a feature that runs, and gets no page on the site. */
const UNPUBLISHED = "@unpublished";

function profile({ build, registersSteps, readme }: ProjectTraits): string {
  const steps = registersSteps ? "" : 'requireModule: ["dillspec/steps"],\n';
  const building =
    build === undefined ? "" : `\n    // Runs once, before the first scenario.\n    build: ${JSON.stringify(build)},`;
  const site =
    readme === undefined
      ? ""
      : `\n// The site shows the README with its results marked, in place of the feature that checks it.
formatOptions: { site: { pages: [${JSON.stringify(readme)}], exclude: "${UNPUBLISHED}" } },`;
  return `${steps}// Steps of your own, if you write any.
require: ["features/{*,!(fixtures)/**/*}.cjs"],
import: ["features/{*,!(fixtures)/**/*}.{js,mjs}"],
// Fails a run that selects no scenario, and rewrites stale checks under DILLSPEC_UPDATE=1.
plugin: ["dillspec/plugin"],
// A run that names one feature is usually over sooner than workers would start.
parallel: process.argv.filter((arg) => /^[^*]+\\.feature[:\\d]*$/.test(arg)).length === 1 ? 0 : availableParallelism(),
worldParameters: {
  dillspec: {
    // Scenarios can import this package, and its dependencies, by name.
    project: true,${building}
  },
},
format: [
  "dillspec/progress",
  ["html", "reports/cucumber.html"],
  ["junit", "reports/junit.xml"],
  ["message", "reports/messages.ndjson"],
  ["dillspec/site", "reports/site/index.html"],
],${site}`;
}

/** The text of `cucumber.js`. */
export function configuration(traits: ProjectTraits): string {
  if (traits.isEsModule) {
    return `import { availableParallelism } from "node:os";\n\nexport default {\n${indent(profile(traits))}\n};\n`;
  }
  const exported = `module.exports = {\n  default: {\n${indent(profile(traits), 4)}\n  },\n};\n`;
  return `const { availableParallelism } = require("node:os");\n\n${exported}`;
}

/** The text of `reports/.gitignore`. */
export const IGNORED_REPORTS = "/cucumber.html\n/junit.xml\n/messages.ndjson\n/site/\n";

/** The text of `features/getting-started.feature`. */
export const FIRST_FEATURE = `Feature: Getting started

  A feature is a page of your manual, and a test of it. This text is **Markdown**.

  Each scenario gets an empty folder, writes files there, runs real commands and checks what they print.
  \`npx dillspec steps\` lists the steps, and \`npx dillspec record x.spec.ts\` writes a feature like this one.

  Scenario: A matcher explains its failure
    The first table says what became of each example. The second looks for text anywhere in the output.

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
    Then the example results should be:
      | example         | result | message                                      |
      | include "dill"  | passed |                                              |
      | include "sugar" | failed | expected ["dill", "salt"] to include "sugar" |
    And the output should contain all of these:
      | 2 examples, 1 failure                        |
      | expected ["dill", "salt"] to include "sugar" |
    And the exit status should be 1
`;

/** The text of a feature that checks the results in a README. */
export const readmeFeature = (readme: string): string => `${UNPUBLISHED}
Feature: The README

  Each result in ${readme} is checked against this package.

  Scenario: Its examples hold
    Then the examples in the project's "${readme}" should hold
`;
