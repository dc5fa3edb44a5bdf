import { existsSync, lstatSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { entriesOf, findUp, readManifest } from "../common/manifest";
import { writeFile } from "../common/write-file";
import { findRegistration } from "./registration";
import { configuration, FIRST_FEATURE, IGNORED_REPORTS, needsOf, readmeFeature, type Need } from "./templates";

/** In the order in which Cucumber looks for them. */
const CONFIGURATIONS = ["js", "cjs", "mjs", "json", "yaml", "yml"].map((extension) => `cucumber.${extension}`);
const FIRST_FEATURE_FILE = "features/getting-started.feature";
const README_FEATURE = "features/readme.feature";
const PACKAGES = ["dillspec", "@cucumber/cucumber"] as const;

/** What `setUp` did, and what it leaves to the user. */
export interface SetUp {
  /** `purpose` is set for a file whose name does not explain it. */
  readonly files: readonly { readonly name: string; readonly isNew: boolean; readonly purpose?: string }[];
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

/** What `setUp` needs from the layers that it may not import. */
export interface SetUpInput {
  readonly declarations: Declarations;
  /** The name of the folder's README, if it has results that a step would check. */
  readonly readmeWithResults: string | undefined;
}

/** Returns false, and writes nothing, if anything has that name: even a broken symbolic link. */
function create(file: string, text: string): boolean {
  if (lstatSync(file, { throwIfNoEntry: false })) return false;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFile(file, text, { flag: "wx" });
  return true;
}

/** Whether a project has features besides those that `setUp` writes. */
const hasOtherFeatures = (folder: string): boolean =>
  globSync("**/*.feature", { cwd: folder, ignore: ["**/node_modules/**", FIRST_FEATURE_FILE, README_FEATURE] }).length >
  0;

/** The Cucumber configuration in `folder`, if it has one. */
export function findConfiguration(folder: string): SetUp["configuration"] | undefined {
  const name = CONFIGURATIONS.find((each) => existsSync(path.join(folder, each)));
  return name ? { name, text: readFileSync(path.join(folder, name), "utf8").replace(/^\ufeff/, "") } : undefined;
}

/** Gives the project in `folder` a Cucumber configuration and a first feature. It changes no file that exists. */
export function setUp(folder: string, { declarations, readmeWithResults: readme }: SetUpInput): SetUp {
  const manifestFile = findUp("package.json", folder);
  const manifest = manifestFile ? readManifest(manifestFile) : {};
  const build = new Map(entriesOf(manifest.scripts)).has("build") ? "npm run build" : undefined;
  const existing = findConfiguration(folder);
  const registration = findRegistration(folder, existing?.text ?? "");
  const registersSteps = registration !== undefined;
  const { name, text } = existing ?? {
    name: "cucumber.js",
    text: configuration({ isEsModule: manifest.type === "module", build, registersSteps, readme }),
  };
  const needs = needsOf(build).filter(
    ({ key, sign }) => !sign.test(text) && !(key === "requireModule" && registersSteps),
  );
  const has = (key: Need["key"]): boolean => !needs.some((need) => need.key === key);

  const wanted = new Map([[name, text]]);
  // Without all the steps, a feature of ours could fail the project's own run.
  const hasAllSteps = has("requireModule") && !registration?.isPartial;
  if (hasAllSteps && !hasOtherFeatures(folder)) wanted.set(FIRST_FEATURE_FILE, FIRST_FEATURE);
  if (hasAllSteps && readme) wanted.set(README_FEATURE, readmeFeature(readme));
  if (has("requireModule") && manifestFile) wanted.set(declarations.nameFor(text), declarations.text);
  if (has("format")) wanted.set("reports/.gitignore", IGNORED_REPORTS);
  return {
    files: [...wanted].map(([each, content]) => ({
      name: each,
      isNew: create(path.join(folder, each), content),
      purpose: each === README_FEATURE ? `checks the //=> results in ${readme}` : undefined,
    })),
    configuration: { name, text },
    needs,
    missingPackages: PACKAGES.filter((each) => !findUp(`node_modules/${each}/package.json`, folder)),
  };
}
