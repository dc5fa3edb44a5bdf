import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "../../workspace";
import { quoteBlock } from "../../workspace/display";
import type { Values } from "../language/parameters";
import { check, to } from "./check";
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

export function checkExist(files: Files, paths: readonly string[], { kind, not }: Pick<Values, "kind" | "not">): void {
  const problems = paths.flatMap((path) => {
    const stats = files.stat(path);
    const found = stats && (stats.isDirectory() ? "directory" : "file");
    if ((found === kind) !== not) return [];
    return [`Expected the ${kind} "${path}" ${to(not)} exist${found && !not ? `, but it is a ${found}` : ""}.`];
  });
  check(problems.length === 0, () => [...problems, ...(not ? [] : [listing(files)])].join("\n"));
}

/** Runs a check of a file's text, and shows that text if it fails. */
export function showingFile(file: Subject, run: (file: Subject) => void): void {
  try {
    run(file);
  } catch (error) {
    if (error instanceof Error && error.name === "AssertionError") {
      error.message += file.text === "" ? "\n\n  The file is empty." : `\n\n  The file:\n${quoteBlock(file.text)}`;
    }
    throw error;
  }
}
