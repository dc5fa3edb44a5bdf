import { readlinkSync, realpathSync } from "node:fs";
import type { StaleStep } from "../../common/formats/update";
import type { Files } from "../../workspace";
import { showControls } from "../../workspace/display";
import type { Values } from "../language/parameters";
import { firstFew, StepError, withNotes, type CheckResult } from "./check";
import { existing, howFilesDiffer } from "./file-checks";

const MOST_LISTED = 50;
const MOST_DIFFS = 10;

/** How to write a missing row that names a directory. */
function adviceFor(path: string, actual: readonly string[]): string {
  const folder = path.replace(/\/?$/, "/");
  if (actual.includes(folder)) return " (write an empty directory with a final /)";
  return actual.some((each) => each.startsWith(folder)) ? " (it is not empty: list its files instead)" : "";
}

/** A path in the form in which `Files.list` gives it. macOS may hand back a name with its accents apart. */
const treePath = (path: string): string => path.replace(/^(?:\.\/)+/, "").normalize();

const treeOf = (files: Files, directory: string): string[] => files.list(existing(files, directory, "directory"));

function without(paths: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others);
  return [...new Set(paths)].filter((path) => !excluded.has(path));
}

const listed = (missing: readonly string[], extra: readonly string[], advice = (_: string): string => ""): string[] => [
  ...firstFew(missing, MOST_LISTED, (each) => `missing: ${showControls(each)}${advice(each)}`),
  ...firstFew(extra, MOST_LISTED, (each) => `extra:   ${showControls(each)}`),
];

/** Checks that the files below a directory are just those of a table, in any order. */
export function hasListing(files: Files, { path, rows }: Pick<Values, "path" | "rows">): CheckResult {
  const [actual, expected] = [treeOf(files, path).map(treePath), rows.map(({ text }) => treePath(text))];
  const [missing, extra] = [without(expected, actual), without(actual, expected)];
  const there = new Set(actual);
  const lines = (): string[] => listed(missing, extra, (each) => adviceFor(each, actual));
  function update(): StaleStep | undefined {
    // A table needs a row, and a cell loses the blanks at its ends.
    if (actual.length === 0 || extra.some((each) => each !== each.trim())) return undefined;
    const kept = rows
      .filter(({ text }) => there.has(treePath(text)))
      .map(({ written, cell }) => ({ cells: [written], oldIndex: cell?.column === 0 ? cell.row : undefined }));
    return { place: "table", rows: [...kept, ...extra.map((each) => ({ cells: [each] }))], newFailures: [], gone: [] };
  }
  return {
    holds: missing.length + extra.length === 0,
    explain: () => withNotes(`Expected the directory "${path}" to contain exactly the given files:`, lines()),
    matches: () => rows.map(({ text, cell }) => ({ cell, isFound: there.has(treePath(text)), spans: [] })),
    update,
  };
}

/** A file's bytes or, for a link, where it leads. */
function contentOf(files: Files, directory: string, entry: string): Buffer {
  try {
    return Buffer.from(`(a link to ${readlinkSync(`${files.resolve(directory)}/${entry}`)})`);
  } catch {
    return files.read(`${directory}/${entry}`);
  }
}

/** Checks that two directories hold the same paths with the same bytes. */
export function isSameTree(files: Files, { path, target }: Pick<Values, "path" | "target">): CheckResult {
  const [actual, expected] = [treeOf(files, path), treeOf(files, target)];
  if (realpathSync(files.resolve(path)) === realpathSync(files.resolve(target))) {
    throw new StepError(`"${path}" and "${target}" are one directory, so this step would check nothing.`);
  }
  const [missing, extra] = [without(expected, actual), without(actual, expected)];
  const both = (entry: string): [Buffer, Buffer] => [contentOf(files, path, entry), contentOf(files, target, entry)];
  const different = without(actual, extra).filter(
    (entry) => !entry.endsWith("/") && Buffer.compare(...both(entry)) !== 0,
  );
  const lines = (): string[] => [
    ...listed(missing, extra),
    ...firstFew(different, MOST_DIFFS, (each) => `both have ${showControls(each)}${howFilesDiffer(...both(each))}`),
  ];
  return {
    holds: missing.length + extra.length + different.length === 0,
    explain: () => withNotes(`Expected the directory "${path}" to equal "${target}":`, lines()),
  };
}
