import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { entriesOf, findUp, readManifest } from "../../common/manifest";
import { findRegistration } from "./registration";
import { configuration, FIRST_FEATURE, IGNORED_REPORTS, needsOf, type Need } from "./templates";

/** In the order in which Cucumber looks for them. */
const CONFIGURATIONS = ["js", "cjs", "mjs", "json", "yaml", "yml"].map((extension) => `cucumber.${extension}`);
const PACKAGES = ["dillspec", "@cucumber/cucumber"] as const;

/** What `setUp` did, and what it leaves to the user. */
export interface SetUp {
  readonly files: readonly { readonly name: string; readonly isNew: boolean }[];
  /** The project's Cucumber configuration. */
  readonly configuration: { readonly name: string; readonly text: string };
  /** What a configuration which was already there still lacks. */
  readonly needs: readonly Need[];
  readonly missingPackages: readonly (typeof PACKAGES)[number][];
}

/** The file from which editors learn the steps: its text, and its name for a project with this configuration. */
export interface Declarations {
  readonly text: string;
  nameFor(configuration: string): string;
}

/** Returns false, and writes nothing, if anything has that name: even a broken symbolic link. */
function create(file: string, text: string): boolean {
  if (lstatSync(file, { throwIfNoEntry: false })) return false;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: "wx" });
  return true;
}

/** The Cucumber configuration in `folder`, if it has one. */
export function findConfiguration(folder: string): SetUp["configuration"] | undefined {
  const name = CONFIGURATIONS.find((each) => existsSync(path.join(folder, each)));
  return name ? { name, text: readFileSync(path.join(folder, name), "utf8").replace(/^\ufeff/, "") } : undefined;
}

/** Gives the project in `folder` a Cucumber configuration and a first feature. It changes no file that exists. */
export function setUp(folder: string, declarations: Declarations): SetUp {
  const manifestFile = findUp("package.json", folder);
  const manifest = manifestFile ? readManifest(manifestFile) : {};
  const build = new Map(entriesOf(manifest.scripts)).has("build") ? "npm run build" : undefined;
  const existing = findConfiguration(folder);
  const registration = findRegistration(folder, existing?.text ?? "");
  const registersSteps = registration !== undefined;
  const { name, text } = existing ?? {
    name: "cucumber.js",
    text: configuration({ isEsModule: manifest.type === "module", build, registersSteps }),
  };
  const needs = needsOf(build).filter(
    ({ key, sign }) => !sign.test(text) && !(key === "requireModule" && registersSteps),
  );
  const has = (key: Need["key"]): boolean => !needs.some((need) => need.key === key);

  const wanted = new Map([[name, text]]);
  // Without all the steps, a feature of ours could fail the project's own run.
  const hasAllSteps = has("requireModule") && !registration?.isPartial;
  if (hasAllSteps) wanted.set("features/getting-started.feature", FIRST_FEATURE);
  if (has("requireModule") && manifestFile) wanted.set(declarations.nameFor(text), declarations.text);
  if (has("format")) wanted.set("reports/.gitignore", IGNORED_REPORTS);
  return {
    files: [...wanted].map(([each, content]) => ({ name: each, isNew: create(path.join(folder, each), content) })),
    configuration: { name, text },
    needs,
    missingPackages: PACKAGES.filter((each) => !findUp(`node_modules/${each}/package.json`, folder)),
  };
}
