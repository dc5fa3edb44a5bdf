import { expect } from "chai";
import { existsSync, readdirSync } from "node:fs";
import { passed } from "../ecosystem/support";
import { CUCUMBER, eachMachine } from "./support";

describe("the build setting", () => {
  const { at, read, write, install, run } = eachMachine();
  const cucumber = (args: string[], env = {}) => run("app", ["node", CUCUMBER, ...args], env);

  function project(build: unknown) {
    install("app", "dillspec", "@cucumber");
    const scenario = 'Scenario: S\nWhen I successfully run `built`\nAnd I use a fixture named "jar"\n';
    write({
      "app/package.json": { bin: { built: "out.js" } },
      "app/cucumber.json": { default: { requireModule: ["dillspec/steps"], worldParameters: { dillspec: { build } } } },
      "app/features/a.feature": `Feature: F\n${scenario.repeat(3)}`,
      "app/fixtures/jar/lid": "",
    });
  }
  const BUILD = "rm -f out.js; sleep 0.3; touch out.js; echo built >> log";

  it("runs once before all workers, and not in a dry run or when it is skipped", () => {
    project(BUILD);
    passed(cucumber(["--dry-run"]));
    expect(existsSync(at("app/log"))).to.equal(false);
    expect(passed(cucumber(["--parallel", "3"]))).to.contain("3 scenarios (3 passed)");
    passed(cucumber([], { DILLSPEC_SKIP_BUILD: "1" }));
    expect(read("app/log")).to.equal("built\n");
    expect(readdirSync(at("tmp"))).to.eql([]);
  });

  it("runs again in each run of a program that calls Cucumber, in the folder that it names", () => {
    project(BUILD);
    write({
      "app/api.mjs": `import { loadConfiguration, runCucumber } from "@cucumber/cucumber/api";
        const environment = { cwd: import.meta.dirname };
        let support;
        for (const parallel of [0, 2, 2]) {
          const { runConfiguration } = await loadConfiguration({ provided: { parallel } }, environment);
          const result = await runCucumber({ ...runConfiguration, ...(support && { support }) }, environment);
          ({ support } = result);
          if (!result.success) process.exit(1);
        }`,
    });
    passed(run("home", ["node", at("app/api.mjs")]));
    expect(read("app/log")).to.equal("built\n".repeat(3));
  });

  it("fails a parallel run with its output, shown once, and runs no scenario", () => {
    project("touch out.js; printf 'no %s' lid; exit 3");
    const { status, output } = cucumber(["--parallel", "2"]);
    expect(status).to.equal(1);
    expect(output).to.contain("failed with exit status 3").and.not.contain("passed");
    expect(output.split("no lid"), output).to.have.length(2);
    expect(output).not.to.match(/^ +at /m);
  });

  it("must be a command", () => {
    project(true);
    expect(cucumber([]).output).to.contain('build must be a command, such as "npm run build", not true.');
  });
});
