import { existsSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom, readManifest } from "../common/manifest";
import { portablePath } from "../common/paths";
import { resolvedByNode } from "./imports";

/** The folders and the names of files that serve a package's tests, and are no part of what it does. */
const TEST_SUPPORT =
  /(?:^|\/)(?:_*(?:tests?|specs?|fixtures|mocks)_*|features|examples?|docs?)\/|[._-](?:spec|test|fixture)s?\.\w+$|(?:^|\/)(?:spec|test)[._-]?(?:helper|util)/;
const SOURCE_FOLDER = /^(?:src|source|lib)\//;
const BUILD_FOLDER = /^(?:dist|build|out|lib)\/(?:(?:esm?|mjs|cjs|commonjs|types|src)\/)*/;
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** A package of the user's. */
export interface Package {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
}

/** A path that a package publishes, and the subpath by which it is imported. Either may hold a `*`. */
interface Entry {
  /** Empty, or starting with `/`. */
  readonly subpath: string;
  readonly target: string;
}

/** The package that holds a file. A `package.json` with no name, as in a build's folder, yields to one above it. */
export function packageOf(file: string): Package | undefined {
  const packages = foldersUpFrom(path.dirname(file))
    .filter((folder) => existsSync(path.join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(path.join(folder, "package.json")) }));
  return packages.find(({ manifest }) => typeof manifest.name === "string") ?? packages[0];
}

/** The paths under any condition of a value of `exports`. */
function targetsIn(value: unknown): string[] {
  if (typeof value === "string") return [path.posix.normalize(value)];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(targetsIn) : [];
}

const mainFileOf = ({ folder }: Package): string | undefined => resolvedByNode("./", path.join(folder, "package.json"));

function entriesOf(owner: Package): Entry[] {
  const { folder, manifest } = owner;
  const exported = manifest.exports;
  if (exported === undefined || exported === null) {
    const main = mainFileOf(owner);
    const targets = targetsIn([main && portablePath(folder, main), manifest.main, manifest.module, manifest.source]);
    return targets.map((target) => ({ subpath: "", target }));
  }
  const hasSubpaths = typeof exported === "object" && Object.keys(exported).some((key) => key.startsWith("."));
  return Object.entries(hasSubpaths ? exported : { ".": exported }).flatMap(([key, value]) =>
    targetsIn(value).map((target) => ({ subpath: key.slice(1), target })),
  );
}

/** The subpath that leads to `file`, if the entry's target is or covers it. */
function subpathTo(file: string, { subpath, target }: Entry): string | undefined {
  const [before = "", after] = target.split("*");
  if (after === undefined) return file === target ? subpath : undefined;
  const fits = file.length > before.length + after.length && file.startsWith(before) && file.endsWith(after);
  return fits ? subpath.replace("*", () => file.slice(before.length, file.length - after.length)) : undefined;
}

/** The subpath that leads to what is built from `file`: `dist/esm/a.mjs` is taken to come from `src/a.ts`. */
function subpathToBuildOf(file: string, entry: Entry): string | undefined {
  if (!SOURCE_FOLDER.test(file) && !/\.[cm]?tsx?$/.test(file)) return undefined;
  const built = file.replace(SOURCE_FOLDER, "").replace(EXTENSION, ".js");
  return subpathTo(built, { ...entry, target: entry.target.replace(BUILD_FOLDER, "").replace(EXTENSION, ".js") });
}

/** The name by which a package's entries offer a file, or what is built from it. */
function publishedName(owner: Package, file: string): string | undefined {
  const { name } = owner.manifest;
  const within = portablePath(owner.folder, file);
  const entries = entriesOf(owner);
  // An entry with no `*` is the more exact.
  const [subpath] = [false, true].flatMap((hasStar) => {
    const some = entries.filter(({ target }) => target.includes("*") === hasStar);
    return [subpathTo, subpathToBuildOf].flatMap((find) => some.flatMap((entry) => find(within, entry) ?? []));
  });
  return typeof name === "string" && subpath !== undefined ? name + subpath : undefined;
}

/** The name that reaches a file from outside its package. With no `exports`, every file has one. */
export function importName(owner: Package, file: string): string | undefined {
  const { name, exports: exported } = owner.manifest;
  const isOpen = typeof name === "string" && (exported === undefined || exported === null);
  return publishedName(owner, file) ?? (isOpen ? `${name}/${portablePath(owner.folder, file)}` : undefined);
}

/** Whether a file of the spec's package only serves the spec, so that a copy of it takes nothing from the check. */
export function isSupportFile(owner: Package, file: string, spec: string): boolean {
  const within = portablePath(owner.folder, file);
  const entries = entriesOf(owner);
  if (entries.some(({ target }) => target === within)) return false;
  // Under `src`, a folder called `features` is likely to be the product's.
  if (SOURCE_FOLDER.test(within)) return TEST_SUPPORT.test(within.replace(/\/(?:features|examples?|docs?)\//g, "/"));
  if (TEST_SUPPORT.test(within)) return true;
  // In a folder that `npm init` has only just made a package, what lies beside the spec is a part of the example.
  const publishes = owner.manifest.exports ?? owner.manifest.bin ?? mainFileOf(owner);
  return publishes === undefined && path.dirname(file) === path.dirname(spec);
}
