import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../../scripts/entries";
import {
  EMPTY_RUN,
  type CommandRun,
  type Feature,
  type FeatureRun,
  type Run,
  type ScenarioResult,
  type StepResult,
} from "../../src/report/model";
import { readOptions } from "../../src/site/options";
import { parseDocument } from "../../src/site/prose/document";
import { NO_PROSE } from "../../src/site/prose/read";
import { publishableRun } from "../../src/site/publishable";
import { Site } from "../../src/site/site";
import { worst } from "../../src/report/status";
import { readFeature } from "../../src/report/gherkin";
import { parse } from "../support/project";

const project = path.join(__dirname, "fixtures/pantry");

/** A folder that lasts as long as the enclosing `describe`, and a way to name things in it. */
export function scratchFolder() {
  let folder: string;
  before(() => (folder = mkdtempSync(path.join(tmpdir(), "dillspec-site-"))));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return (...names: string[]) => path.join(folder, ...names);
}

function node(script: string, args: string[]) {
  const options = { cwd: project, encoding: "utf8" } as const;
  return spawnSync(process.execPath, [path.join(root, script), ...args], options);
}

/** Runs Cucumber on the pantry project. */
export const cucumber = (args: string[]) => node("node_modules/@cucumber/cucumber/bin/cucumber.js", args);
export const dillspecSite = (...args: string[]) => node("bin/dillspec", ["site", ...args]);

/** Every scenario but the one that kills the run, with a second chance for the one that needs it. */
export const WHOLE_RUN = ["--tags", "not @fatal", "--retry", "1", "--retry-tag-filter", "@wobbly"];
export const siteFormat = (target = "") => ["--format", `"${path.relative(project, root)}/dist/site.mjs":"${target}"`];
export const messageFormat = (target: string) => ["--format", `"message":"${target}"`];

/** Every file under a folder, by its path from there. */
export function filesIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => path.join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((file) => [path.relative(folder, file), readFileSync(file, "utf8")]));
}

/** Writes files, by their paths from a folder. */
export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

export const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const featureOf = (source: string, uri = "a.feature"): Feature =>
  readFeature(uri, parse(source).document.feature!, source);

export const runOf = (features: FeatureRun[], problems: string[] = []): Run => ({
  ...EMPTY_RUN,
  outcome: "passed",
  features,
  problems: problems.map((message) => ({ message })),
});

export function step(text: string, rest: Partial<StepResult> = {}): StepResult {
  return {
    origin: "scenario",
    keyword: "*",
    text,
    status: "passed",
    milliseconds: 0,
    definitions: [],
    fileChanges: [],
    checkedOutcomes: [],
    testReports: [],
    checkedPages: [],
    commands: [],
    matches: [],
    blocks: [],
    typeErrors: [],
    attachments: [],
    ...rest,
  };
}

export function command(output: string, rest: Partial<CommandRun> = {}): CommandRun {
  return { command: "x", output, ending: "exit status 0", index: 0, ...rest };
}

/** The only attempt at a scenario that ran these steps. */
export function resultOf(steps: StepResult[]): ScenarioResult {
  const status = worst(steps.map((each) => each.status))!;
  return { name: "", uri: "a.feature", line: 1, isOutlineRow: false, status, steps, earlierAttempts: [] };
}

/** A feature whose scenarios, in order, ran these steps. */
export function featureRan(source: string, scenarios: StepResult[][] = [], uri = "a.feature"): FeatureRun {
  const feature = featureOf(source, uri);
  const results = new Map(scenarios.map((steps, at) => [feature.scenarios[at]!.line, resultOf(steps)]));
  return { feature, text: source, results, writtenArguments: new Map() };
}

/** The site of some features and Markdown files, as a function from a page's path to its HTML. */
export function siteOf(features: FeatureRun[], markdown: Record<string, string> = {}, options: object = {}) {
  const documents = Object.entries(markdown).map(([uri, text]) => parseDocument(uri, text));
  const site = new Site(publishableRun(runOf(features)), { ...NO_PROSE, documents }, readOptions(options));
  return (name: string) => String(site.file(name));
}

/** Each transcript's output, with its marks in brackets and its folds in braces. */
export const outputsIn = (page: string) =>
  allOf(/<div class="output">(.*?)<\/div>/gs, page).map((output) =>
    output!
      .replace(/<mark[^>]*>(.*?)<\/mark>/gs, "[$1]")
      .replace(/<details.*?<summary>(.*?)<.*?<\/details>/gs, "{$1}")
      .replace(/<\/?(?:pre|code)>/g, ""),
  );

/** The first group of each match. */
export const allOf = (pattern: RegExp, text: string) => [...text.matchAll(pattern)].map(([, group]) => group);
