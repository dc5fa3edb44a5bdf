import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../../scripts/entries";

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
