import { expect } from "chai";
import { CUCUMBER, passed } from "../ecosystem/support";
import { Project, shared } from "./support";

const VERSIONS = {
  "@cucumber/cucumber": "12.9.0",
  jest: "30.5.2",
  "jest-junit": "17.0.0",
  mocha: "11.8.0",
  vite: "8.4.4",
  vitest: "4.1.12",
};

const project = shared(() => {
  const made = new Project("test-results", "commonjs", VERSIONS);
  const settings = {
    requireModule: ["dillspec/steps"],
    worldParameters: { dillspec: { project: true, exitTimeout: 120 } },
  };
  made.write("cucumber.json", JSON.stringify({ default: settings }));
  return made;
});

/** How each runner is started, how it is asked for `junit.xml`, and where its `describe` and `it` come from. */
const RUNNERS = {
  "node:test": {
    command: "node --test",
    junit: "--test-reporter junit --test-reporter-destination junit.xml",
    prelude: 'const { describe, it } = require("node:test");',
  },
  Mocha: { command: "mocha", junit: "--reporter xunit --reporter-option output=junit.xml", prelude: "" },
  Jest: { command: "jest --no-watchman", junit: "--reporters jest-junit", prelude: "" },
  Vitest: { command: "vitest run --globals", junit: "--reporter junit --outputFile junit.xml", prelude: "" },
};

describe("the steps that read another runner's results", () => {
  for (const [name, { command, junit, prelude }] of Object.entries(RUNNERS)) {
    it(`read the summary and the JUnit file of ${name}`, () => {
      const good = 'it("opens", () => {}); it.skip("has a label", () => {});';
      const bad = 'it("pours", () => { throw new Error("it is <empty>"); });';
      project().write(
        "features/runner.feature",
        `Feature: ${name}
          Scenario: Its results
            Given a file named "package.json" with "{}"
            And a file named "good.test.js" with '${prelude} describe("A jar", () => { ${good} });'
            And a file named "bad.test.js" with '${prelude} describe("A jug", () => { ${bad} });'
            When I run \`${command} good.test.js\`
            Then the tests should all pass
            When I run \`${command} good.test.js bad.test.js\`
            Then the tests should fail with 1 failure
            And the tests should fail with 0 errors
            When I run \`${command} bad.test.js\`
            Then the tests should all fail
            When I run \`${command} ${junit} ${name === "Jest" ? "--" : ""} good.test.js bad.test.js\`
            Then the test results in "junit.xml" should be:
              | example     | result  | message       |
              | opens       | passed  |               |
              | has a label | pending |               |
              | pours       | failed  | it is <empty> |`,
      );
      passed(project().node(CUCUMBER));
    });
  }

  const LEFT_OUT = {
    Jest: { command: "jest --no-watchman --reporters default --reporters jest-junit", code: "throw new Error();" },
    Vitest: {
      command: "vitest run --globals --reporter default --reporter junit --outputFile junit.xml",
      code: 'it("leaks", () => { Promise.reject(new Error()); });',
    },
  };
  for (const [name, { command, code }] of Object.entries(LEFT_OUT)) {
    it(`fail on an error that ${name} leaves out of a file which holds another failure`, () => {
      project().write(
        "features/runner.feature",
        `Feature: ${name}
          Scenario: An error beside a failure
            Given a file named "package.json" with "{}"
            And a file named "bad.test.js" with 'it("pours", () => { throw new Error(); });'
            And a file named "broken.test.js" with '${code}'
            When I run \`${command}\`
            Then the test results in "junit.xml" should be:
              | example | result |
              | pours   | failed |
              ${name === "Vitest" ? "| leaks | passed |" : ""}`,
      );
      const { status, output } = project().node(CUCUMBER);
      expect(output).to.contain("printed 1 failure and 1 error, though its report holds only 1 failure.");
      expect(status).to.equal(1);
    });
  }
});
