import path from "node:path";
import { findUp, readManifest } from "../common/manifest";
import { isWithin, portablePath } from "../common/paths";
import { OWN_FOLDER } from "../workspace/project/project";
import { renameImports, resolvedByNode, type Resolve } from "./imports";
import { importName, isSupportFile, packageOf } from "./package-files";
import { RecordError } from "./record-error";
import type { RunnerFlag, Setup } from "./setup";
import { differenceBetween, runAsScenario, type SpecRun } from "./spec-run";

/** The files of a spec, by their real paths, and the ways to read and to find one. */
export interface Sources {
  readonly spec: string;
  /** Files that the user wants in the scenario, such as those that the spec reads. */
  readonly data: readonly string[];
  /** The flags of the options file that bear on the results. A scenario has no such file, so its command has them. */
  readonly flags: readonly RunnerFlag[];
  read(this: void, file: string): string;
  readonly resolve: Resolve;
}

/** What a spec may turn out to need besides its files. */
type Extra = "project" | "tsconfig.json" | "package.json";
const EXTRAS: readonly Extra[] = ["project", "tsconfig.json", "package.json"];

const isInstalled = (file: string): boolean =>
  file.split(path.sep).includes("node_modules") ||
  ["bin", "dist"].some((name) => isWithin(path.join(OWN_FOLDER, name), file));

/** A flag as a scenario gives it, and the file that it names, if the scenario is to hold a copy. */
interface CarriedFlag extends RunnerFlag {
  readonly copied?: string;
}

/** A `--require` of the package's own code goes by name, as an import does. Any other local file is copied. */
function carried(flag: RunnerFlag, { spec, resolve }: Sources): CarriedFlag {
  const file = flag.name === "require" ? resolve(path.resolve(flag.value), spec) : undefined;
  if (!file) return flag;
  const owner = packageOf(file);
  const name = owner && !isSupportFile(owner, file, spec) ? importName(owner, file) : undefined;
  return name ? { ...flag, value: name } : { ...flag, copied: file };
}

/** The loaded modules that the scenario holds a copy of. A copy of the library would pass with the library deleted. */
function modulesToCopy({ spec, data }: Sources, loaded: readonly string[]): string[] {
  const owner = packageOf(spec);
  const isSupport = (file: string): boolean =>
    !isInstalled(file) && packageOf(file)?.folder === owner?.folder && (!owner || isSupportFile(owner, file, spec));
  return [...loaded.filter((file) => file !== spec && (data.includes(file) || isSupport(file))).sort(), spec];
}

/** The files of the scenario. What is not among them is imported by name. */
interface Copies {
  /** Each file's text, by its real path. */
  readonly copies: ReadonlyMap<string, string>;
  /** The settings by whose aliases one copy imports another. With the project's own, it would load the original. */
  readonly required: ReadonlySet<Extra>;
}

function copiesOf(sources: Sources, loaded: readonly string[]): Copies {
  const required = new Set<Extra>();
  const copies = new Map(sources.data.map((file) => [file, sources.read(file)]));
  const modules = modulesToCopy(sources, loaded);

  function nameOf(specifier: string, importer: string): string | undefined {
    // The runner leaves `#name` and a package's folder to Node.
    const file =
      sources.resolve(specifier, importer) ?? (/^[#./]/.test(specifier) && resolvedByNode(specifier, importer));
    if (!file) return undefined;
    const isCopied = modules.includes(file) || copies.has(file);
    const isAlias = !specifier.startsWith(".") && !path.isAbsolute(specifier);
    if (isCopied && isAlias) required.add(specifier.startsWith("#") ? "package.json" : "tsconfig.json");
    if (isCopied || isInstalled(file)) return undefined;
    const owner = packageOf(file);
    const name = owner && importName(owner, file);
    // One that was not loaded has only types.
    if (name !== undefined || !owner || !loaded.includes(file)) return name;
    const shown = portablePath(process.cwd(), file);
    const reason = owner.manifest.name === undefined ? "has no name" : "does not export it";
    throw new RecordError(
      `it imports ${shown}, which a scenario cannot reach, as its package ${reason}.\n` +
        `Import it through the package, or add --with ${shown} to check a copy that later changes will not reach.`,
    );
  }

  for (const file of modules) {
    const code = sources.read(file).replace(/\r\n?/g, "\n").replace(/\n+$/, "");
    copies.set(file, file.endsWith(".json") ? code : renameImports(code, (specifier) => nameOf(specifier, file)));
  }
  return { copies, required };
}

/** The current folder, or if a file lies outside it, the nearest folder that holds them all. */
function rootOf(files: readonly string[], spec: string): string {
  const holdsAll = (folder: string): boolean => files.every((file) => isWithin(folder, file));
  let root = holdsAll(process.cwd()) ? process.cwd() : path.dirname(spec);
  while (!holdsAll(root)) root = path.dirname(root);
  return root;
}

/** The nearest file of that name, as far as it decides how modules load. */
function settingsFile(name: Exclude<Extra, "project">, { spec, read }: Sources): [file: string, text: string][] {
  const file = findUp(name, path.dirname(spec));
  if (!file) return [];
  if (name === "tsconfig.json") return [[file, read(file).replace(/\r\n?/g, "\n").trimEnd()]];
  const { type, imports } = readManifest(file);
  return [[file, JSON.stringify({ type, imports }, null, 2)]];
}

/** A setup, the project's folder that it mirrors, and a run in it. */
export interface TriedSetup {
  readonly setup: Setup;
  readonly root: string;
  readonly run: SpecRun;
}

/** Finds the least that a scenario must set up for the spec to do what it did in place. */
export async function findSetup(sources: Sources, loaded: readonly string[], inPlace: SpecRun): Promise<TriedSetup> {
  const carriedFlags = sources.flags.map((flag) => carried(flag, sources));
  const data = [...sources.data, ...carriedFlags.flatMap(({ copied }) => copied ?? [])];
  const requiresPackage = carriedFlags.some(
    ({ name, value, copied }) => name === "require" && !copied && !value.startsWith("dillspec/"),
  );
  const { copies, required } = copiesOf({ ...sources, data }, loaded);
  async function tryWith(chosen: readonly Extra[]): Promise<TriedSetup> {
    const extras = EXTRAS.filter((each) => chosen.includes(each) || required.has(each));
    const texts = [...extras.flatMap((name) => (name === "project" ? [] : settingsFile(name, sources))), ...copies];
    const root = rootOf(
      texts.map(([file]) => file),
      sources.spec,
    );
    const files = new Map(texts.map(([file, text]) => [portablePath(root, file), text]));
    const flags = carriedFlags.map(({ name, value, copied }) => ({
      name,
      value: copied ? `./${portablePath(root, copied)}` : value,
    }));
    const needsProject = requiresPackage || extras.includes("project");
    const setup = { files, flags, spec: portablePath(root, sources.spec), needsProject };
    return { setup, root, run: await runAsScenario(setup) };
  }

  for (const extras of [[], ["project"]] as const) {
    const tried = await tryWith(extras);
    if (!differenceBetween(tried.run, inPlace)) return tried;
  }
  let [extras, best] = [EXTRAS, await tryWith(EXTRAS)];
  const difference = differenceBetween(best.run, inPlace);
  if (difference) {
    throw new RecordError(
      "its results differ in a scenario's own folder. If it reads a file, add --with FILE. " +
        `If it imports the package's source, build the package first.\nThere, ${difference}`,
    );
  }
  for (const extra of EXTRAS) {
    const fewer = extras.filter((each) => each !== extra);
    const tried = await tryWith(fewer);
    if (!differenceBetween(tried.run, inPlace)) [extras, best] = [fewer, tried];
  }
  return best;
}
