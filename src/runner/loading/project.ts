import fs from "node:fs";
import path from "node:path";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { PROJECT_LINK_FILE, type ProjectLink } from "../../common/formats/project-link";
import { isWithin } from "../../common/paths";
import { isInPackage, isOwnFile } from "../places/frames";
import { nodeModules } from "./node-internals";

// Saved at load: a spec may mock `fs` before it imports something.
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
  readonly version?: string;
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

const nearestManifest = nearest("package.json", readManifest);
const nearestProjectLink = nearest(PROJECT_LINK_FILE, (file) => JSON.parse(readFileSync(file, "utf8")) as ProjectLink);

/** A file that a scenario wrote, and that is loaded as if it were in the scenario's project. */
export interface ScenarioFile {
  readonly workspace: string;
  /** The path that it would have there. */
  readonly pathInProject: string;
  /** A path directly in the project's folder, from which its `package.json` and `tsconfig.json` are the nearest. */
  readonly importer: string;
}

/** Describes a file of a workspace with `project: true`, unless the scenario gave the file a `package.json`. */
export function asScenarioFile(file: string): ScenarioFile | undefined {
  const link = nearestProjectLink(file);
  if (!link || !isWithin(link.workspace, file)) return undefined;
  const { workspace, project } = link;
  const manifest = nearestManifest(file);
  if (manifest && isWithin(workspace, manifest.folder)) return undefined;
  const pathInProject = path.join(project, path.relative(workspace, file));
  return { workspace, pathInProject, importer: path.join(project, path.basename(file)) };
}

/** The `package.json` that a file belongs to. */
export const manifestFor = (file: string): Manifest | undefined =>
  nearestManifest(asScenarioFile(file)?.importer ?? file);

/** The `package.json` of a package that is installed for `importer`. */
export function installedManifest(name: string, importer: string): Manifest | undefined {
  const file = nodeModules
    ._nodeModulePaths(path.dirname(importer))
    .map((folder) => path.join(folder, name, "package.json"))
    .find(isFile);
  return file === undefined ? undefined : readManifest(file);
}

/** Whether Node would take a file for an ES module, by its name and its package. */
export const isEsModule = (file: string): boolean =>
  /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && manifestFor(file)?.type === "module");

/** Whether a file is TypeScript, by its name. */
export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** Whether a file is ours to load: the project's own code, and TypeScript wherever it is. */
export const isSource = (file: string): boolean =>
  isTypeScript(file) || (/\.(?:[cm]?js|jsx)$/.test(file) && !isInPackage(file) && !isOwnFile(file));
