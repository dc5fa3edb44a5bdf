import { isUtf8 } from "node:buffer";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { indent } from "../../common/text";
import type { Files } from "../../workspace";
import { isPresent } from "../../workspace/paths";
import type { Expected } from "../language/expected";
import type { Values } from "../language/parameters";
import { AssertionError, firstFew, to, type CheckResult } from "./check";
import { lineDiff } from "./difference";

export const MOST_LISTED = 30;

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
  return `The current directory holds: ${firstFew(paths, MOST_LISTED, String).join(", ")}`;
}

/** What is at `path`. A link counts as what it leads to. */
export function kindAt(files: Files, path: string): "file" | "directory" | "link to nothing" | undefined {
  const stats = files.stat(path);
  if (stats) return stats.isDirectory() ? "directory" : "file";
  return isPresent(files.resolve(path)) ? "link to nothing" : undefined;
}

/** A path, and the cell that it is written in. */
type WrittenPath = Pick<Expected, "text" | "cell">;

/** Checks that each path is there and of that kind, or with `not` that none is. */
export function allExist(
  files: Files,
  paths: readonly WrittenPath[],
  { kind, not }: Pick<Values, "kind" | "not">,
): CheckResult {
  const all = paths.map((path) => ({ ...path, found: kindAt(files, path.text) }));
  const wrong = all.filter(({ found }) => (not ? found === kind || found === "link to nothing" : found !== kind));
  const problem = ({ text, found }: (typeof all)[number]): string =>
    `Expected the ${kind} "${text}" ${to(not)} exist${found && found !== kind ? `, but it is a ${found}` : ""}.`;
  return {
    holds: wrong.length === 0,
    explain: () => [...firstFew(wrong, MOST_LISTED, problem), ...(not ? [] : [listing(files)])].join("\n"),
    matches: () => all.flatMap(({ cell, found }) => (cell && !not ? { cell, isFound: found === kind, spans: [] } : [])),
  };
}

/** Returns `path`, or fails the check if nothing of that kind is there. A negated check needs it as much as any. */
export function existing(files: Files, path: string, kind: Values["kind"] = "file"): string {
  const { holds, explain } = allExist(files, [{ text: path }], { kind, not: false });
  if (!holds) throw new AssertionError(explain());
  return path;
}

/** How two files differ, to follow a sentence about them. */
export function howFilesDiffer(actual: Buffer, expected: Buffer): string {
  const isText = (bytes: Buffer): boolean => bytes.length < 2 ** 24 && !bytes.includes(0) && isUtf8(bytes);
  const diff = isText(actual) && isText(expected) ? lineDiff(expected.toString(), actual.toString()) : "";
  if (diff !== "") return ` (- expected, + actual):\n${indent(diff)}`;
  const at = actual.findIndex((byte, index) => byte !== expected[index]);
  return `, but they differ at byte ${at === -1 ? actual.length : at}, and have ${actual.length} and ${expected.length} bytes.`;
}
