import { expect } from "chai";
import { readFileSync } from "node:fs";
import { root } from "../../scripts/entries";
import { nodeProgram } from "../../scripts/node-builds";
import { CUCUMBER, expectClearReport, fixtures, MOCHA, passed, run } from "../ecosystem/support";
import { itRunsTheAcceptanceFeatures } from "./acceptance";
import { onNode24, Project, shared } from "./support";
import versions from "./versions.json";

describe("Node 24 with Cucumber 13, in parallel", () => {
  const project = shared(() => {
    const made = new Project("node-24", "module", versions.cucumber13);
    made.nodePath = nodeProgram("node24");
    Object.assign(made.env, onNode24());
    return made;
  });

  itRunsTheAcceptanceFeatures(project, 'import "dillspec/steps";', "--parallel", "2");

  it("reports a failure in the user's own steps clearly", () => {
    const args = ["--parallel", "2", "--require", "own/steps.cjs", "own/failures.feature"];
    expectClearReport(
      project()
        .copy(fixtures, "own")
        .node(CUCUMBER, ...args),
    );
  });

  it("builds once for all its threads, and runs no scenario if that fails", () => {
    const scenario = "Scenario: S\nWhen I successfully run `true`\n";
    project().write("built/a.feature", `Feature: F\n${scenario.repeat(3)}`);
    const cucumber = (build: string) => {
      const parameters = JSON.stringify({ dillspec: { build } });
      return project().node(
        CUCUMBER,
        "built",
        "--parallel",
        "3",
        "--require-module",
        "dillspec/steps",
        "--world-parameters",
        parameters,
      );
    };
    expect(passed(cucumber("echo built >> built/log"))).to.contain("3 scenarios (3 passed)");
    expect(readFileSync(project().path("built/log"), "utf8")).to.equal("built\n");
    const { status, output } = cucumber("printf 'no %s' lid; exit 3");
    expect(output)
      .to.contain("no lid")
      .and.not.match(/scenarios? \(.*passed/);
    expect(status).to.equal(1);
  });

  it("reads the examples of a feature whose Gherkin only Cucumber 13 accepts", () => {
    const description = "```js\n1 + 1; //=> 2\n```";
    const docStringAndTable = 'Given both\n"""\ntext\n"""\n| cell |';
    project().write("newer/a.feature", `Feature: F\n${description}\nScenario: S\n${docStringAndTable}\n`);
    const output = passed(project().node("node_modules/dillspec/bin/dillspec", "--doc", "newer/a.feature"));
    expect(output).to.contain("1 example, 0 failures");
  });

  it("loads spec files of every kind", () => {
    const { nodePath, env } = project();
    const mocha = [MOCHA, "--no-config", "--fail-zero", "--require", "ts-node/register", "--timeout", "60000"];
    passed(run(root, [nodePath, ...mocha, "test/runner/loading/loader.test.ts"], env));
  });
});
