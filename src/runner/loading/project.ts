import fs from "node:fs";
import path from "node:path";
import type * as GetTsconfig from "get-tsconfig";

const { readFileSync, statSync } = fs;

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false; // A part of the path is a file.
  }
}

/** Looks up what `read` makes of the nearest file called `name`, once for each folder. */
function nearest<T>(name: string, read: (file: string) => T): (file: string) => T | undefined {
  const known = new Map<string, T | undefined>();
  return function lookUp(from: string): T | undefined {
    const folder = path.dirname(from);
    if (folder === from) return undefined;
    if (!known.has(folder)) {
      const file = path.join(folder, name);
      known.set(folder, isFile(file) ? read(file) : lookUp(folder));
    }
    return known.get(folder);
  };
}

const packageType = nearest("package.json", (file) => {
  return (JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")) as { type?: string }).type;
});

/** Whether Node would take a file for an ES module, by its name and its package. */
export const isEsModule = (file: string): boolean =>
  /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && packageType(file) === "module");

export interface Tsconfig {
  readonly options: GetTsconfig.TsConfigJson.CompilerOptions;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  readonly pathsFor: ((specifier: string) => string[]) | null;
}

interface ReadTsconfig extends Tsconfig {
  includes(file: string): boolean;
  /** The projects that it refers to, if it has no files of its own. */
  readonly parts: readonly ReadTsconfig[];
}

function readTsconfig(file: string, isPart = false): ReadTsconfig {
  const { parseTsconfig, createFilesMatcher, createPathsMatcher } = require("get-tsconfig") as typeof GetTsconfig;
  try {
    const config = parseTsconfig(file);
    const isOnlyList = !isPart && config.files?.length === 0 && !config.include?.length;
    const parts = (isOnlyList ? (config.references ?? []) : [])
      .map((reference) => path.resolve(path.dirname(file), reference.path))
      .filter(isFile); // A folder's own tsconfig.json is the nearest to its files.
    let matcher: GetTsconfig.FileMatcher | undefined;
    return {
      options: config.compilerOptions ?? {},
      pathsFor: createPathsMatcher({ path: file, config }),
      includes: (source) => (matcher ??= createFilesMatcher({ path: file, config }))(source) !== undefined,
      parts: parts.map((part) => readTsconfig(part, true)),
    };
  } catch (error) {
    throw new Error(`Cannot use ${file}: ${(error as Error).message}`, { cause: error });
  }
}

const nearestTsconfig = nearest("tsconfig.json", readTsconfig);

/** The nearest `tsconfig.json`, with what it extends; or if that only lists projects, the one that holds the file. */
export function tsconfigFor(file: string): Tsconfig | undefined {
  const config = nearestTsconfig(file);
  return config?.parts.find((part) => part.includes(file)) ?? config;
}
