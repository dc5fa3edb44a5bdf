import fs from "node:fs";
import path from "node:path";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { isInPackage, isOwnFile } from "../places/frames";

// Taken at load: a spec may mock `fs` before it imports something.
const { readFileSync, statSync } = fs;

/** Whether a path leads to a file. */
export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false; // A part of the path is a file.
  }
}

/** Looks up what `read` makes of the nearest file called `name`, once for each folder. */
export function nearest<T>(name: string, read: (file: string) => T): (file: string) => T | undefined {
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

/** What loading needs of a `package.json`. */
export interface Manifest {
  readonly folder: string;
  readonly name?: string;
  readonly type?: string;
  readonly exports?: PathConditions;
  readonly imports?: PathConditionsMap;
}

/** Reads a `package.json`. */
export function readManifest(file: string): Manifest {
  try {
    const fields = JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")) as object;
    return { ...fields, folder: path.dirname(file) };
  } catch (error) {
    throw new Error(`Cannot use ${file}: ${(error as Error).message}`, { cause: error });
  }
}

/** The `package.json` that a file belongs to. */
export const manifestFor: (file: string) => Manifest | undefined = nearest("package.json", readManifest);

/** Whether Node would take a file for an ES module, by its name and its package. */
export const isEsModule = (file: string): boolean =>
  /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && manifestFor(file)?.type === "module");

/** Whether a file is TypeScript, by its name. */
export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** Whether a file is ours to load: the project's own code, and TypeScript wherever it is. */
export const isSource = (file: string): boolean =>
  isTypeScript(file) || (/\.(?:[cm]?js|jsx)$/.test(file) && !isInPackage(file) && !isOwnFile(file));
