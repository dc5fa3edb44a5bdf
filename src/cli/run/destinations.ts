import { fstatSync, mkdirSync, openSync, statSync } from "node:fs";
import path from "node:path";
import type * as Tty from "node:tty";
import { STDOUT } from "../../runner/reporting/output";
import type { Destination, Format } from "../../runner/reporting/reporter";
import { UsageError } from "../usage-error";
import { flagsIn, type Flags } from "./flags";

/** A `--format` or `--out` flag. Their order matters. */
interface OutputFlag {
  readonly name: "format" | "out";
  readonly value: string;
}

const FORMATS: readonly Format[] = ["progress", "documentation", "json", "junit"];

function formatNamed(name: string): Format {
  // As in RSpec, the start of a name will do, and `j` is JSON.
  const format = FORMATS.find((each) => name !== "" && each.startsWith(name));
  if (!format) throw new UsageError(`--format must be one of ${FORMATS.join(", ")}, but got "${name}"`);
  return format;
}

function pairUp(flags: readonly OutputFlag[]): { format: Format; file?: string }[] {
  const pairs: { format: Format; file?: string }[] = [];
  for (const { name, value } of flags) {
    const last = pairs.at(-1);
    if (name === "format") pairs.push({ format: formatNamed(value) });
    else if (!last) pairs.push({ format: "progress", file: value });
    else if (last.file === undefined) last.file = value;
    else throw new UsageError(`--out ${value} needs a --format of its own before it`);
  }
  // `--out FILE --format json` can only mean one thing.
  const [first, second] = pairs;
  if (flags.length === 2 && flags[0]?.name === "out" && first && second) return [{ ...first, format: second.format }];
  return pairs;
}

function open(file: string): number {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    return openSync(file, "w");
  } catch (error) {
    throw new UsageError(`--out cannot write to "${file}": ${(error as Error).message}`);
  }
}

function stdoutWantsColor(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  if (NO_COLOR || TERM === "dumb") return false;
  // Loading `tty` takes longer than a small spec does, so a pipe, a file and the null device are ruled out first.
  const stats = fstatSync(STDOUT);
  if (!stats.isCharacterDevice() || stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev) return false;
  return (require("node:tty") as typeof Tty).isatty(STDOUT);
}

/** A format, and the file that it goes to in place of standard output. `color` is set by a flag or not at all. */
export interface FormatChoice {
  readonly format: Format;
  readonly file?: string;
  readonly color: boolean | undefined;
}

/** Reads `--format`, `--out` and the colour flags. */
export function formatsIn(flags: Flags): FormatChoice[] {
  const given = flagsIn(flags);
  const colorFlag = given.findLast(({ name }) => name === "color" || name === "no-color");
  const pairs = pairUp(given.filter(({ name }) => name === "format" || name === "out") as OutputFlag[]);
  if (pairs.every(({ file }) => file !== undefined)) pairs.push({ format: "progress" });
  const places = pairs.map(({ file }) => (file === undefined ? "standard output" : path.resolve(file)));
  const shared = places.find((place, index) => places.indexOf(place) < index);
  if (shared) throw new UsageError(`two formats would both go to ${shared}; give each --format its own --out`);
  const source = pairs.find(({ file }) => /\.(?:[cm]?[jt]sx?|feature)$/.test(file ?? ""));
  if (source) throw new UsageError(`--out ${source.file} would overwrite a source file; it takes the report's name`);
  return pairs.map((pair) => ({ ...pair, color: colorFlag && colorFlag.name === "color" }));
}

/** Opens each report's file, which empties it: a stale report must not be mistaken for this run's. */
export function openDestinations(formats: readonly FormatChoice[]): Destination[] {
  return formats.map(({ format, file, color }) =>
    file === undefined
      ? { format, descriptor: STDOUT, hasColor: color ?? stdoutWantsColor() }
      : { format, file, descriptor: open(file), hasColor: color ?? false },
  );
}
