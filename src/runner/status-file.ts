import fs from "node:fs";
import path from "node:path";
import { portablePath } from "../common/paths";
import { namingPath } from "../common/write-file";
import { readSource } from "./loading/read-source";
import type { Report } from "./reporting/report";

// Saved at load: a spec may replace them.
const { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } = fs;

const STATUSES = ["passed", "failed", "pending", "unknown"] as const;
type Status = (typeof STATUSES)[number];

/** What is known about one spec file. */
export interface FileStatus {
  /** Whether it did not load, or an error came outside of its examples. They then all count as failed. */
  readonly hadError: boolean;
  /** In the order written. They are known by name, so that an edit above an example does not lose it. */
  readonly examples: readonly { readonly name: string; readonly status: Status }[];
}

/** By the absolute path of each spec file. */
export type Statuses = Readonly<Record<string, FileStatus>>;

/** Whether `--only-failures` has a reason to load a file. */
export const hasFailures = (file: FileStatus | undefined): boolean =>
  file !== undefined && (file.hadError || file.examples.some(({ status }) => status === "failed"));

function positionsByName(names: readonly string[]): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    if (!positions.get(name)?.push(index)) positions.set(name, [index]);
  }
  return positions;
}

/** The statuses that a file's examples have until they run. In doubt, a failure is kept. */
function carriedOver(earlier: FileStatus | undefined, names: readonly string[]): Status[] {
  const { examples = [], hadError = false } = earlier ?? {};
  if (hadError) return names.map(() => "failed");
  const [before, after] = [positionsByName(examples.map(({ name }) => name)), positionsByName(names)];
  const isIntact = (name: string): boolean => before.get(name)?.length === after.get(name)?.length;
  // A failed example that is gone may live on under any of the new names.
  const hasLostFailure = examples.some(({ name, status }) => status === "failed" && !isIntact(name));
  const statuses = names.map((): Status => (hasLostFailure ? "failed" : "unknown"));
  for (const [name, positions] of after) {
    if (!isIntact(name)) continue;
    const recorded = before.get(name) ?? [];
    for (const [nth, index] of positions.entries())
      statuses[index] = examples[recorded[nth] ?? -1]?.status ?? "unknown";
  }
  return statuses;
}

/** For each of a file's examples, whether `--only-failures` runs it. Those of one name may have changed places. */
export function mustRerun(earlier: FileStatus | undefined, names: readonly string[]): boolean[] {
  const statuses = carriedOver(earlier, names);
  const failed = new Set(names.filter((_, index) => statuses[index] === "failed"));
  return names.map((name) => failed.has(name));
}

function isFileStatus(value: unknown): value is FileStatus {
  const { hadError, examples } = (value ?? {}) as Partial<FileStatus>;
  const isExample = (each: Partial<FileStatus["examples"][number]> | null): boolean =>
    typeof each?.name === "string" && STATUSES.some((status) => status === each.status);
  return typeof hadError === "boolean" && Array.isArray(examples) && examples.every(isExample);
}

/** Reads a status file. One that is missing or empty records nothing; one that holds anything else is an error. */
export function readStatuses(statusFile: string): Statuses {
  const text = existsSync(statusFile) ? readSource(statusFile) : "";
  if (text.trim() === "") return {};
  const { specFiles } = (JSON.parse(text) ?? {}) as { specFiles?: unknown };
  if (typeof specFiles !== "object" || !specFiles || !Object.values(specFiles).every(isFileStatus)) {
    throw new Error("it is not a status file that dillspec wrote");
  }
  const entries = Object.entries(specFiles as Statuses);
  return Object.fromEntries(entries.map(([file, status]) => [path.resolve(path.dirname(statusFile), file), status]));
}

function writeStatuses(statusFile: string, statuses: Statuses): void {
  const folder = path.dirname(statusFile);
  const entries = Object.entries(statuses)
    .filter(([file]) => existsSync(file))
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([file, status]) => [portablePath(folder, file), status] as const);
  mkdirSync(folder, { recursive: true });
  // By rename, so that another run never reads half of it.
  const draft = `${statusFile}.${process.pid}`;
  const text = `${JSON.stringify({ specFiles: Object.fromEntries(entries) }, undefined, 2)}\n`;
  try {
    namingPath(statusFile, () => writeFileSync(draft, text));
    renameSync(draft, statusFile);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Records a run's results, and keeps what is known about the examples that it left out. */
export function recordStatuses(statusFile: string, { entries, incidents, names }: Report): void {
  const statuses = { ...readStatuses(statusFile) };
  const results = new Map(entries.map(({ identity, status }) => [`${identity?.index}:${identity?.file}`, status]));
  // In a shared process, any file may have caused an unhandled error.
  const hadError = incidents.some(({ phase }) => phase === "running");
  for (const [file, declared] of Object.entries(names)) {
    const earlier = carriedOver(statuses[file], declared ?? []);
    const examples = (declared ?? []).map((name, index) => ({
      name,
      status: results.get(`${index}:${file}`) ?? earlier[index] ?? "unknown",
    }));
    statuses[file] = { hadError: hadError || declared === null, examples };
  }
  writeStatuses(statusFile, statuses);
}
