import { expect } from "chai";
import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { root } from "../../scripts/entries";
import { CUCUMBER, expectClearFailure, expectClearReport, fixtures, MESSAGES, MOCHA, passed, run } from "./support";

const node = (...args: string[]) => run(fixtures, [process.execPath, ...args]);

describe("our expect inside other runners", () => {
  const cucumber = [path.join(root, CUCUMBER), "--require", "steps.cjs", "failures.feature"];

  for (const [host, args] of Object.entries({
    Mocha: [MOCHA, "--no-config", "globals.cjs"],
    "Mocha's workers": [MOCHA, "--no-config", "--parallel", "--jobs", "2", "globals.cjs"],
    Cucumber: cucumber,
    "Cucumber's workers": [...cucumber, "--parallel", "2"],
  })) {
    it(`fails clearly in ${host}`, () => expectClearReport(node(...args)));
  }

  it("fails clearly in node:test", () => {
    const { status, output } = node("--test", "--test-reporter", "spec", "node-test.cjs");
    // Node 20 prints any failure where it happens, and again in this closing list.
    expectClearReport({ status, output: output.slice(output.indexOf("failing tests:")) });
  });
});

describe("a failure in a worker thread", () => {
  const start = (name: string, handle: string) =>
    new Worker(`(async () => require(${JSON.stringify(`${fixtures}/failures.cjs`)}).${name}())()${handle}`, {
      eval: true,
      execArgv: [],
    });

  for (const name of ["diff", "gathered"] as const) {
    it(`keeps its name, message and stack when thrown: ${name}`, async () => {
      const [error] = await once(start(name, ""), "error");
      expect(error.name).to.match(/NotMetError$/);
      expect(error.message).to.contain(MESSAGES[name][0]);
      expectClearFailure(error.stack, name);
    });

    it(`keeps its message and stack when posted: ${name}`, async () => {
      const post = '.catch((error) => require("node:worker_threads").parentPort.postMessage(error))';
      const [error] = await once(start(name, post), "message");
      expect(error.message).to.contain(MESSAGES[name][0]);
      expectClearFailure(error.stack, name);
    });
  }
});

describe("dillspec/chai", () => {
  it("passes its tests with this project's chai", () => {
    passed(node(MOCHA, "--no-config", "--fail-zero", "chai.cjs"));
  });
});
