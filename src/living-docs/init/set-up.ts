import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { findUp, readManifest } from "../../common/manifest";
import { configuration, FIRST_FEATURE, IGNORED_REPORTS, SETTINGS } from "./templates";

/** In the order in which Cucumber looks for them. */
const CONFIGURATIONS = ["js", "cjs", "mjs", "json", "yaml", "yml"].map((extension) => `cucumber.${extension}`);
const PACKAGES = ["dillspec", "@cucumber/cucumber"];

/** What `setUp` did, and what it leaves to the user. */
export interface SetUp {
  readonly files: readonly { readonly name: string; readonly isNew: boolean }[];
  /** The project's Cucumber configuration. */
  readonly configuration: string;
  /** The lines that a configuration which was already there still needs. */
  readonly missingSettings: readonly string[];
  readonly missingPackages: readonly string[];
}

/** Returns false, and writes nothing, if anything has that name: even a link that leads nowhere. */
function create(file: string, text: string): boolean {
  if (lstatSync(file, { throwIfNoEntry: false })) return false;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: "wx" });
  return true;
}

function isEsmProject(folder: string): boolean {
  const manifest = findUp("package.json", folder);
  return manifest !== undefined && readManifest(manifest).type === "module";
}

/** Gives the project in `folder` a Cucumber configuration and a first feature. It changes no file that exists. */
export function setUp(folder: string): SetUp {
  const existing = CONFIGURATIONS.find((name) => existsSync(path.join(folder, name)));
  const name = existing ?? "cucumber.js";
  const text = existing ? readFileSync(path.join(folder, name), "utf8") : configuration(isEsmProject(folder));
  const missing = Object.entries(SETTINGS).filter(([part]) => !text.includes(part));
  const wanted = new Map([[name, text]]);
  // Without the steps, the feature would turn the project's own run red.
  if (text.includes("dillspec/steps")) wanted.set("features/getting-started.feature", FIRST_FEATURE);
  if (missing.length === 0) wanted.set("reports/.gitignore", IGNORED_REPORTS);
  return {
    files: [...wanted].map(([each, content]) => ({ name: each, isNew: create(path.join(folder, each), content) })),
    configuration: name,
    missingSettings: missing.map(([, line]) => line),
    missingPackages: PACKAGES.filter((each) => !findUp(`node_modules/${each}/package.json`, folder)),
  };
}
