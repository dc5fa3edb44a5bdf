import { readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import path from "node:path";

export const SPEC_PATTERN = "**/*.spec.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
const SPEC_NAME = /\.spec\.(?:[cm]?[jt]s|[jt]sx)$/;

/** The spec files to load, in order, each with the lines asked for; none means the whole file. */
export type Targets = ReadonlyMap<string, readonly number[]>;

function kindOf(name: string): "file" | "folder" | undefined {
  try {
    return statSync(name).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return []; // For example, a database's folder that belongs to another user.
  }
}

/** The files of `SPEC_PATTERN`, written with `/`. Loading a glob library would take longer than a small spec does. */
function specFilesIn(folder: string, outerFolders: readonly string[] = []): string[] {
  const real = realpathSync.native(folder);
  if (outerFolders.includes(real)) return [];
  return entriesOf(folder).flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const name = `${folder}/${entry.name}`;
    const kind = entry.isDirectory() ? "folder" : entry.isFile() ? "file" : kindOf(name);
    if (kind === "folder") return specFilesIn(name, [...outerFolders, real]);
    return kind === "file" && SPEC_NAME.test(entry.name) ? [name] : [];
  });
}

/** Reads `file`, `folder` and `file:line[:line…]` arguments. `fail` gets the reason when one is invalid. */
export function findTargets(args: readonly string[], fail: (reason: string) => never): Targets {
  const targets = new Map<string, number[]>();
  function add(name: string, lines: number[]): void {
    const file = realpathSync.native(name);
    const known = targets.get(file);
    targets.set(file, !known ? lines : known.length > 0 && lines.length > 0 ? [...known, ...lines] : []);
  }

  for (const arg of args.length > 0 ? args : ["."]) {
    const suffix = kindOf(arg) ? "" : (/(?::\d+)+$/.exec(arg)?.[0] ?? "");
    const name = arg.slice(0, arg.length - suffix.length);
    const kind = kindOf(name);
    if (!kind) fail(`no such file or folder: ${name}`);
    if (kind === "folder" && suffix) fail(`${name} is a folder, so it has no line ${suffix.slice(1)}`);
    if (kind === "folder") for (const file of specFilesIn(path.resolve(name)).sort()) add(file, []);
    else if (/\.(?:[cm]?[jt]s|[jt]sx)$/.test(name)) add(name, suffix.split(":").slice(1).map(Number));
    else fail(`${name} is not a TypeScript or JavaScript file`);
  }
  return targets;
}
