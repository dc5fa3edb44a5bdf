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

/** The nearest `tsconfig.json`, with what it extends. */
export const tsconfigFor: (file: string) => Tsconfig | undefined = nearest("tsconfig.json", (file) => {
  const { parseTsconfig, createPathsMatcher } = require("get-tsconfig") as typeof GetTsconfig;
  try {
    const config = parseTsconfig(file);
    return { options: config.compilerOptions ?? {}, pathsFor: createPathsMatcher({ path: file, config }) };
  } catch (error) {
    throw new Error(`Cannot use ${file}: ${(error as Error).message}`, { cause: error });
  }
});
