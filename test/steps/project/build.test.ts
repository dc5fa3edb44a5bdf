import { expect } from "chai";
import { existsSync, readdirSync } from "node:fs";
import { passed } from "../../ecosystem/support";
import { CUCUMBER, eachMachine } from "../../support/machine";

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
  const BUILD = "touch out.js; echo built >> log";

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

  const FAILING = "touch out.js; printf 'no %s' lid; exit 3";

  it("fails every scenario in every report, runs no step, and is shown once in the log", () => {
    project(FAILING);
    const reports = {
      junit: "junit.xml",
      html: "report.html",
      message: "run.ndjson",
      "dillspec/site": "site/index.html",
    };
    const formats = Object.entries(reports).flatMap((format) => ["--format", format.join(":")]);
    const { status, output } = cucumber(["--parallel", "2", "--format", "dillspec/progress", ...formats]);
    expect(status).to.equal(1);
    expect(output).to.contain("failed with exit status 3").and.contain("3 scenarios (3 failed)\n6 steps (6 skipped)");
    expect(output.split("no lid"), output).to.have.length(2);
    expect(output).not.to.match(/^ +at /m);
    expect(read("app/junit.xml")).to.match(/tests="3".*failures="3"/);
    for (const file of ["junit.xml", "report.html", "run.ndjson", "site/a.html"]) {
      expect(read(`app/${file}`), file).to.contain("no lid");
    }
    expect(readdirSync(at("tmp"))).to.eql([]);
  });

  it("fails a run in which no scenario can report it", () => {
    project(FAILING);
    write({ "app/server.js": 'require("@cucumber/cucumber").BeforeAll(() => require("./dist/server"));' });
    for (const args of ["--tags @none --parallel 2", "--require server.js"]) {
      const { status, output } = cucumber(args.split(" "));
      expect([status, output.split("│ no lid").length - 1], output).to.eql([1, 1]);
    }
  });

  it("is named if it cannot start", () => {
    project("a\0b");
    expect(cucumber([]).output).to.match(/The build, `a.*b`, did not start: /);
  });

  it("leaves alone a variable that is called path", () => {
    project('touch out.js; echo "$path" > log');
    passed(cucumber([], { path: "other" }));
    expect(read("app/log")).to.equal("other\n");
  });

  it("must be a command", () => {
    project(true);
    expect(cucumber([]).output).to.contain('build must be a command, such as "npm run build", not true.');
  });
});
