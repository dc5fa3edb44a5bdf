import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "../../workspace";
import { quoteBlock } from "../../workspace/display";
import { isPresent } from "../../workspace/paths";
import type { Values } from "../language/parameters";
import { AssertionError, check, to } from "./check";
import { StepError } from "./step-error";
import type { Subject } from "./subject";

const MOST_LISTED = 30;

/** Every path below `folder`, relative to it. Links are not followed. */
export function pathsBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => [
    entry.name,
    ...(entry.isDirectory() ? pathsBelow(join(folder, entry.name)).map((path) => `${entry.name}/${path}`) : []),
  ]);
}

/** What the current directory holds, for a message about a missing file. */
export function listing(files: Files): string {
  const paths = files.stat(".") ? pathsBelow(files.directory).sort() : [];
  if (paths.length === 0) return "The current directory is empty.";
  const more = paths.length > MOST_LISTED ? `, and ${paths.length - MOST_LISTED} more` : "";
  return `The current directory holds: ${paths.slice(0, MOST_LISTED).join(", ")}${more}`;
}

/** Whether `path`, which does not exist, was meant as a pattern. Brackets are common in real names, as in `[id].tsx`. */
function isWildcard(files: Files, path: string): boolean {
  if (/[*?]|\{[^{}]*,[^{}]*\}/.test(path)) return true;
  if (!/\[[\w-]+\]/.test(path) || !files.stat(".")) return false;
  const source = path
    .replace(/^\.\//, "")
    .replace(/(\[(?:\w|0-9|a-z|A-Z)+\])|[^\w/]/g, (token, members) => (members ? token : `\\${token}`));
  return pathsBelow(files.directory).some((each) => new RegExp(`^${source}$`).test(each));
}

/** Refuses a negated check of a path that is absent only because wildcards are taken as a name. */
export function refuseWildcard(files: Files, path: string): void {
  if (!isWildcard(files, path)) return;
  throw new StepError(
    `This check could not have failed: "${path}" is taken as one name, with no wildcards.\n` +
      "Write: a file matching /regexp/ should not exist",
  );
}

/** What is at `path`. A link counts as what it leads to. */
export function kindAt(files: Files, path: string): "file" | "directory" | "link to nothing" | undefined {
  const stats = files.stat(path);
  if (stats) return stats.isDirectory() ? "directory" : "file";
  return isPresent(files.resolve(path)) ? "link to nothing" : undefined;
}

/** Checks that each path is there and of that kind, or with `not` that none is. */
export function checkExist(files: Files, paths: readonly string[], { kind, not }: Pick<Values, "kind" | "not">): void {
  const problems = paths.flatMap((path) => {
    const found = kindAt(files, path);
    if (not && found === undefined) refuseWildcard(files, path);
    if (not ? found !== kind && found !== "link to nothing" : found === kind) return [];
    return [
      `Expected the ${kind} "${path}" ${to(not)} exist${found && found !== kind ? `, but it is a ${found}` : ""}.`,
    ];
  });
  check(problems.length === 0, () => [...problems, ...(not ? [] : [listing(files)])].join("\n"));
}

/** Runs a check of a file's text, and shows that text if it fails. */
export function showingFile(file: Subject, run: (file: Subject) => void): void {
  try {
    run(file);
  } catch (error) {
    if (error instanceof AssertionError) {
      error.message += file.text === "" ? "\n\n  The file is empty." : `\n\n  The file:\n${quoteBlock(file.text)}`;
    }
    throw error;
  }
}
