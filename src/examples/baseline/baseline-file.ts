// The file that records the failures which a project has accepted for now.
import { existsSync, renameSync, rmSync } from "node:fs";
import { draftBeside } from "../../common/leftovers";
import { writeFile } from "../../common/write-file";
import { readSource } from "../../runner/loading/read-source";

export const BASELINE_FILE = "dillspec-baseline.json";
const VERSION = 1;

/** Some failures of one claim. */
export interface BaselineEntry {
  /** From the baseline's folder, with `/`. */
  readonly file: string;
  readonly statement: string;
  readonly claim: string;
  /** How many such failures it excuses. */
  readonly count: number;
  /** If the page has the statement several times, which of them failed. They are counted from 1. */
  readonly occurrences?: readonly number[];
  /** Why it failed when it was recorded, on one line. */
  readonly reason: string;
  /** The flags without which a run does not check it. */
  readonly flags?: readonly string[];
  /** Set if it failed only in the second run, at another time and in another zone. */
  readonly varies?: true;
}

function isEntry(value: unknown): value is BaselineEntry {
  const {
    file,
    statement,
    claim,
    count,
    reason,
    flags = [],
    occurrences = [],
  } = Object(value) as Record<string, unknown>;
  const areTexts = (values: unknown): boolean =>
    Array.isArray(values) && values.every((each) => typeof each === "string");
  const areCounts = (values: unknown): boolean =>
    Array.isArray(values) && values.every((each) => Number.isInteger(each) && each > 0);
  return areTexts([file, statement, claim, reason]) && areTexts(flags) && areCounts([count]) && areCounts(occurrences);
}

/** The entries of a baseline; none if there is no such file. Throws an error that says what is wrong with the file. */
export function readBaseline(file: string): BaselineEntry[] {
  if (!existsSync(file)) return [];
  const { version, entries } = Object(JSON.parse(readSource(file))) as { version?: unknown; entries?: unknown };
  if (typeof version === "number" && version > VERSION)
    throw new Error(`it has version ${version}, from a later dillspec, and this one reads version ${VERSION}`);
  if (version !== VERSION || !Array.isArray(entries))
    throw new Error(`it needs "version": ${VERSION} and a list of "entries"`);
  const damaged = entries.findIndex((entry) => !isEntry(entry));
  if (damaged !== -1)
    throw new Error(`entry ${damaged + 1} needs a file, a statement, a claim, a reason and a count from 1`);
  return entries as BaselineEntry[];
}

/** What identifies an entry. It has no line, so moving a claim changes nothing. */
export const keyOfEntry = ({ file, statement, claim }: Pick<BaselineEntry, "file" | "statement" | "claim">): string =>
  [file, statement, claim].join("\0");

/** Writes a baseline in one step, sorted, so that its diffs stay small. */
export function writeBaseline(file: string, entries: readonly BaselineEntry[]): void {
  const sorted = entries.toSorted((left, right) => (keyOfEntry(left) < keyOfEntry(right) ? -1 : 1));
  const draft = draftBeside(file);
  try {
    writeFile(draft, `${JSON.stringify({ version: VERSION, entries: sorted }, undefined, 2)}\n`);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
