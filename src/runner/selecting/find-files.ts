import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import type * as Tinyglobby from "tinyglobby";

export const SPEC_PATTERN = "**/*.spec.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";

/** The spec files to load, in order, each with the lines asked for; none means the whole file. */
export type Targets = ReadonlyMap<string, readonly number[]>;

function specFilesIn(folder: string): string[] {
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  return globSync(SPEC_PATTERN, { cwd: folder, absolute: true, ignore: ["**/node_modules/**"] }).sort();
}

function kindOf(name: string): "file" | "folder" | undefined {
  try {
    return statSync(name).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** Reads `file`, `folder` and `file:line[:line…]` arguments. `refuse` gets the reason when one is wrong. */
export function findTargets(args: readonly string[], refuse: (reason: string) => never): Targets {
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
    if (!kind) refuse(`no such file or folder: ${name}`);
    if (kind === "folder" && suffix) refuse(`${name} is a folder, so it has no line ${suffix.slice(1)}`);
    if (kind === "folder") for (const file of specFilesIn(path.resolve(name))) add(file, []);
    else if (/\.(?:[cm]?[jt]s|[jt]sx)$/.test(name)) add(name, suffix.split(":").slice(1).map(Number));
    else refuse(`${name} is not a TypeScript or JavaScript file`);
  }
  return targets;
}
