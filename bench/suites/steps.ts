import { cucumber, folderWith, report, timeJobs } from "../measure";
import { CUCUMBER, scenario } from "./scenarios";

const COUNT = 5000;
/** Cucumber sends a worker the whole feature with each scenario, and one huge feature would drown the steps' cost. */
const PER_FEATURE = 20;

/** The least that the same scenarios need: a folder of their own, a command and a check. */
const HAND_WRITTEN = `
const { After, Given, Then, When } = require(${JSON.stringify(require.resolve("@cucumber/cucumber"))});
const assert = require("node:assert");
const { execFile } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { promisify } = require("node:util");

Given("a file named {string} with:", function (name, text) {
  this.folder = fs.mkdtempSync(tmpdir() + "/steps-");
  fs.writeFileSync(this.folder + "/" + name, text);
});
When(/^I run \`(.*)\`$/, async function (line) {
  const [program, ...args] = line.split(" ");
  this.output = (await promisify(execFile)(program, args, { cwd: this.folder })).stdout;
});
Then("the output should contain all of these:", function (table) {
  for (const [row] of table.raw()) assert(this.output.includes(row));
});
After(function () {
  fs.rmSync(this.folder, { recursive: true });
});
`;

/** What the step library itself costs, around a command that costs almost nothing. */
export function steps(): void {
  const text = `Feature: Cat${scenario("Cat", "a.txt", "dill", "cat a.txt", "dill").repeat(PER_FEATURE)}`;
  const features = Array.from(
    { length: COUNT / PER_FEATURE },
    (_, index) => [`features/${index}.feature`, text] as const,
  );
  const cwd = folderWith({ ...Object.fromEntries(features), "steps.cjs": HAND_WRITTEN });
  const proof = new RegExp(`${COUNT} scenarios \\(${COUNT} passed\\)`);
  const jobs = {
    "three hand-written steps": {
      command: ["node", cucumber, "--parallel", "2", "--require", "steps.cjs"],
      cwd,
      proof,
    },
    dillspec: { command: CUCUMBER, cwd, proof },
  };
  report(`${COUNT} scenarios that each run cat, --parallel 2`, timeJobs(3, jobs));
}
