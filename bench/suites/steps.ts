import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { cucumber, folderWith, report, timeJobs, type Job } from "../measure";
import { CUCUMBER, scenario } from "./scenarios";

const COUNT = 5000;
const SPAWNER_COUNT = 1000;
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

/** A worker of a project that compiles its steps with ts-node, and holds some data. */
const LARGE_WORKER = `
require(${JSON.stringify(require.resolve("typescript"))}).transpile("const size: number = 1");
globalThis.records = Array.from({ length: 1e6 }, (_, id) => ({ id, name: "jar " + id }));
`;

/** A project with so many scenarios that each run `cat`. */
function catProject(count: number): Pick<Job, "cwd" | "proof"> {
  const text = `Feature: Cat${scenario("Cat", "a.txt", "dill", "cat a.txt", "dill").repeat(PER_FEATURE)}`;
  const features = Array.from(
    { length: count / PER_FEATURE },
    (_, index) => [`features/${index}.feature`, text] as const,
  );
  return {
    cwd: folderWith({ ...Object.fromEntries(features), "steps.cjs": HAND_WRITTEN, "large.cjs": LARGE_WORKER }),
    proof: new RegExp(`${count} scenarios \\(${count} passed\\)`),
  };
}

const withSteps = (file: string): string[] => ["node", cucumber, "--parallel", "2", "--require", file];

/** What the step library itself costs, around a command that costs almost nothing. */
export function steps(): void {
  const project = catProject(COUNT);
  const jobs = {
    "three hand-written steps": { ...project, command: withSteps("steps.cjs") },
    dillspec: { ...project, command: CUCUMBER },
  };
  report(`${COUNT} scenarios that each run cat, --parallel 2`, timeJobs(3, jobs));
}

/** The steps of a copy of the package that never starts its spawner. No setting does that, since no user needs it. */
function stepsWithoutSpawner(): string {
  const copy = path.join(folderWith({}), "dillspec");
  for (const name of ["dist", "bin", "package.json"])
    cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
  symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"));
  const file = path.join(copy, "dist/workspace.js");
  const [before, after, ...others] = readFileSync(file, "utf8").split(/(?<=COMMANDS_BEFORE_SPAWNER ?= ?)\d+/);
  if (after === undefined || others.length > 0)
    throw new Error("The bundle does not set COMMANDS_BEFORE_SPAWNER once.");
  writeFileSync(file, `${before}Infinity${after}`);
  return path.join(copy, "dist/steps.js");
}

/** Whether it pays to start commands from a small process, in a small worker and in a large one. */
export function spawner(): void {
  const [project, without] = [catProject(SPAWNER_COUNT), withSteps(stepsWithoutSpawner())];
  for (const [size, flags] of Object.entries({ small: [], large: ["--require", "large.cjs"] })) {
    const jobs = {
      "with the spawner": { ...project, command: [...CUCUMBER, ...flags] },
      "without it": { ...project, command: [...without, ...flags] },
    };
    report(`${SPAWNER_COUNT} scenarios that each run cat, in ${size} workers`, timeJobs(3, jobs));
  }
}
