import { parseArguments, type ParsedArguments } from "../arguments";
import { UsageError } from "../usage-error";
import { defaultArguments, OPTIONS_FILE } from "./options-file";

const OPTIONS = {
  doc: { type: "boolean", default: false },
  unmarked: { type: "boolean", default: false },
  types: { type: "boolean", default: false },
  "write-baseline": { type: "boolean", default: false },
  example: { type: "string", short: "e", multiple: true },
  tag: { type: "string", short: "t", multiple: true },
  shard: { type: "string" },
  "only-failures": { type: "boolean", default: false },
  "status-file": { type: "string" },
  "pass-with-no-examples": { type: "boolean", default: false },
  order: { type: "string" },
  seed: { type: "string" },
  "fail-fast": { type: "string" },
  "dry-run": { type: "boolean", default: false },
  timeout: { type: "string", default: "5000" },
  require: { type: "string", short: "r", multiple: true },
  loader: { type: "string", default: "dillspec" },
  isolate: { type: "boolean" },
  "no-isolate": { type: "boolean" },
  jobs: { type: "string", short: "j" },
  watch: { type: "boolean", short: "w" },
  format: { type: "string", short: "f", multiple: true },
  out: { type: "string", short: "o", multiple: true },
  backtrace: { type: "boolean", short: "b", default: false },
  profile: { type: "string", short: "p", default: "0" },
  color: { type: "boolean" },
  "no-color": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type Flags = ParsedArguments<typeof OPTIONS>;
export type Flag = Extract<Flags["tokens"][number], { kind: "option" }>;
type Name = keyof typeof OPTIONS;

/** The flags in the options file that each of these, on the command line, overrides. Any other overrides itself. */
const OVERRIDES: Partial<Record<Name, readonly Name[]>> = {
  format: ["format", "out"],
  out: ["format", "out"],
  order: ["order", "seed"],
  seed: ["order", "seed"],
  isolate: ["no-isolate"],
  jobs: ["no-isolate"],
  "no-isolate": ["isolate", "jobs"],
  require: [],
};

/** As defaults, these would keep every call from running the specs and ending. */
const ONLY_ON_COMMAND_LINE: readonly Name[] = ["watch", "write-baseline", "help", "version"];

/** What a step takes from the project's options file. The other flags there choose and report the project's specs. */
const FOR_STEPS: readonly Name[] = ["unmarked", "types", "require", "timeout", "isolate", "no-isolate", "jobs"];

/** Gives `--fail-fast` and `--profile` their default counts, as Node's parser knows no optional values. */
function withDefaultCounts(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    if (arg === "--fail-fast") return "--fail-fast=1";
    return (arg === "--profile" || arg === "-p") && !/^\d+$/.test(args[index + 1] ?? "") ? "--profile=10" : arg;
  });
}

/** Reads the arguments of the command line. */
export const parseFlags = (args: readonly string[]): Flags => parseArguments(withDefaultCounts(args), OPTIONS);

/** The flags, in the order given. */
export const flagsIn = ({ tokens }: Flags): Flag[] => tokens.filter((token) => token.kind === "option");

/** Arguments that mean these flags and paths. */
export const argumentsFor = (flags: readonly Flag[], paths: readonly string[]): string[] => [
  ...flags.map(({ name, value }) => (value === undefined ? `--${name}` : `--${name}=${value}`)),
  "--",
  ...paths,
];

function overrides(given: Flag, fallback: Flag): boolean {
  // Tags add up, but `--tag slow` overrides a default of `--tag ~slow`.
  const tagOf = ({ name, value }: Flag): string | undefined => (name === "tag" ? value.replace(/^~/, "") : undefined);
  if (given.name === "tag") return tagOf(given) === tagOf(fallback);
  return (OVERRIDES[given.name] ?? [given.name]).includes(fallback.name);
}

/** Where the defaults come from. */
export interface OptionsSource {
  /** Throws on invalid values. */
  check(this: void, defaults: Flags): void;
  /** Set when a step runs pages and its scenario has no options file: the folder of the project, whose file it takes. */
  readonly projectFolder: string | undefined;
}

/** Merges the options file with the command line, which takes precedence. */
export function withOptionsFile(given: Flags, { check, projectFolder }: OptionsSource): Flags {
  let defaults: Flags;
  try {
    const args = defaultArguments(projectFolder);
    if (args.length === 0) return given;
    defaults = parseFlags(args);
    const misplaced = flagsIn(defaults).find(({ name }) => ONLY_ON_COMMAND_LINE.includes(name));
    if (misplaced) throw new UsageError(`${misplaced.rawName} works only on the command line`);
    if (projectFolder !== undefined)
      defaults = parseFlags(
        argumentsFor(
          flagsIn(defaults).filter(({ name }) => FOR_STEPS.includes(name)),
          [],
        ),
      );
    check(defaults);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`in ${OPTIONS_FILE}: ${error.message}`) : error;
  }
  const kept = flagsIn(defaults).filter((fallback) => !flagsIn(given).some((flag) => overrides(flag, fallback)));
  // The paths there are those of specs.
  const paths =
    given.positionals.length > 0 || (given.values.doc && !defaults.values.doc)
      ? given.positionals
      : defaults.positionals;
  return parseFlags(argumentsFor([...kept, ...flagsIn(given)], paths));
}
