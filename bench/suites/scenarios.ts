import path from "node:path";
import { root } from "../../scripts/entries";
import { cucumber, folderWith, hasRspec, peers, projectWith, report, run, timeJobs, type Job } from "../measure";
import { dialects, DOUBLE, RUBY_DOUBLE, sixExamples, sixRubyExamples } from "../specs";

/** A scenario that writes a file, runs a command and checks a table. */
export function scenario(title: string, file: string, text: string, command: string, row: string): string {
  return `
  Scenario: ${title}
    Given a file named "${file}" with:
      """
${text.replace(/^/gm, "      ")}
      """
    When I run \`${command}\`
    Then the output should contain all of these:
      | ${row} |
`;
}

/** Cucumber with our steps, on two cores. */
export const CUCUMBER: readonly string[] = [
  ...["node", cucumber, "--parallel", "2", "--require", path.join(root, "dist/steps.js")],
];

const INSTALLED_CUCUMBER = ["node", "node_modules/@cucumber/cucumber/bin/cucumber.js"];

function forty(...parts: [file: string, text: string, command: string, row: string]): Job {
  const scenarios = Array.from({ length: 40 }, (_, index) => scenario(String(index), ...parts));
  const cwd = projectWith({ "features/a.feature": `Feature: Forty${scenarios.join("")}` });
  const command = [...INSTALLED_CUCUMBER, "--parallel", "2", "--require-module", "dillspec/steps"];
  return { command, cwd, proof: /40 scenarios \(40 passed\)/, isFreshInstall: true };
}

/** The author's loop: `init`'s feature and configuration, beside Cucumber with nothing to do. */
function oneScenario(): Record<string, Job> {
  const proof = /1 scenario \(1 passed\)/;
  const plain = projectWith({
    "features/a.feature": "Feature: Empty\n  Scenario: Empty\n    Given nothing\n",
    "features/steps.js": 'require("@cucumber/cucumber").Given("nothing", () => {});',
  });
  const [edited, fresh] = [projectWith({}), projectWith({})];
  for (const cwd of [edited, fresh])
    run({ command: ["node", "node_modules/dillspec/bin/dillspec", "init"], cwd, proof: /Created/ });
  return {
    "Cucumber, one empty step": { command: [...INSTALLED_CUCUMBER, "--parallel", "2"], cwd: plain, proof },
    "the same, not parallel": { command: INSTALLED_CUCUMBER, cwd: plain, proof },
    "init's feature": { command: INSTALLED_CUCUMBER, cwd: edited, proof },
    "the same, named on the command line": {
      command: [...INSTALLED_CUCUMBER, "features/getting-started.feature"],
      cwd: edited,
      proof,
    },
    "init's, after a fresh install": { command: INSTALLED_CUCUMBER, cwd: fresh, proof, isFreshInstall: true },
  };
}

/** The same steps around each peer's command, so that the difference is the command's. */
export function scenarios(): void {
  const tsconfig = `${folderWith({ "tsconfig.json": '{ "compilerOptions": { "module": "commonjs" } }' })}/tsconfig.json`;
  const mocha = `env 'TS_NODE_PROJECT=${tsconfig}' node '${peers}/mocha/bin/mocha.js' --require '${peers}/ts-node/register/transpile-only' a.spec.ts`;
  const rubySpec = sixRubyExamples(RUBY_DOUBLE);
  const jobs = {
    dillspec: forty(
      "a.spec.ts",
      sixExamples(dialects.dillspec, DOUBLE.ts),
      "dillspec a.spec.ts",
      "6 examples, 0 failures",
    ),
    "bare Node": forty("a.js", "console.log(6 * 7)", "node a.js", "42"),
    ...(hasRspec && { rspec: forty("a_spec.rb", rubySpec, "rspec a_spec.rb", "6 examples, 0 failures") }),
    "Mocha with ts-node, transpile only": forty(
      "a.spec.ts",
      sixExamples(dialects.mocha, DOUBLE.ts),
      mocha,
      "6 passing",
    ),
  };
  report("40 write-run-check scenarios after a fresh install, --parallel 2", timeJobs(3, jobs));
  report("One scenario, whole run", timeJobs(21, oneScenario()));
}
