import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Os from "node:os";
import path from "node:path";
import { isInspectorOpen } from "../../common/inspector";
import { DEBUG_VARIABLE, isCi, isOn } from "../../common/variables";
import type { RunSettings } from "../../runner/settings";
import { UsageError } from "../usage-error";
import type { Flags } from "./flags";

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`${flag} needs a whole number${least > 0 ? ` from ${least}` : ""}, but got "${text}"`);
}

/** The seed for `--order` and `--seed`; `undefined` for the order written. */
function seedFrom(order: string | undefined, seed: string | undefined): number | undefined {
  if (order === "defined" && seed !== undefined) throw new UsageError("--seed has no use with --order defined");
  if (order === "defined" || (order === undefined && seed === undefined)) return undefined;
  const random = /^rand(?:om)?(?::(.*))?$/.exec(order ?? "random");
  if (!random) throw new UsageError(`--order must be defined, random or random:SEED, but got "${order}"`);
  const given = seed ?? random[1];
  return given === undefined ? Math.floor(Math.random() * 65536) : wholeNumber("--seed", given, 0);
}

function shardFrom(text: string | undefined): RunSettings["shard"] {
  if (text === undefined) return undefined;
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new UsageError(`--shard needs I/N with I from 1 to N, but got "${text}"`);
  return { index, count };
}

function loaderFrom(name: string): RunSettings["loader"] {
  if (name === "dillspec" || name === "node") return name;
  throw new UsageError(`--loader must be dillspec or node, but got "${name}"`);
}

/** What loads a package that is installed for `folder`, or for the working directory; `undefined` if it is not installed. */
function installed(name: string, folder: string | undefined): string | undefined {
  if (/^dillspec(?:\/|$)/.test(name)) return name;
  try {
    const file = createRequire(path.resolve(folder ?? ".", "_")).resolve(name);
    return folder === undefined ? name : file;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND" ? undefined : name;
  }
}

/** What `--require` names: a path, with or without its extension, or else a package. Default: in the working directory. */
export function requireFrom(name: string, folder?: string): string {
  const stem = path.resolve(folder ?? ".", name);
  const spellings = [
    stem,
    stem.replace(/js$/, "ts"),
    ...[".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"].map((end) => stem + end),
  ];
  if (name !== "" && spellings.some((file) => existsSync(file))) return stem;
  const found = name === "" ? undefined : installed(name, folder);
  if (found !== undefined) return found;
  throw new UsageError(`--require found no such file or package: ${name}`);
}

function nonEmpty(flag: string, values: readonly string[] = []): readonly string[] {
  if (values.some((value) => value === "" || (flag === "--tag" && value === "~")))
    throw new UsageError(`${flag} needs a value`);
  return values;
}

const isDebugging = (): boolean => isOn(process.env, DEBUG_VARIABLE) || isInspectorOpen();

/** How many processes run at once, or `undefined` if the specs run in this one. */
export function jobsFrom({ values }: Flags): number | undefined {
  const isIsolated = values.isolate || values.jobs !== undefined;
  if (isIsolated && values["no-isolate"]) throw new UsageError("--no-isolate has no use with --isolate or --jobs");
  if (values.jobs !== undefined) return wholeNumber("--jobs", values.jobs, 1);
  // A debugger follows one process.
  const isDefault = values.doc && !values["no-isolate"] && !isDebugging();
  return isIsolated || isDefault ? (require("node:os") as typeof Os).availableParallelism() : undefined;
}

type PlainSettings = Omit<
  RunSettings,
  "requires" | "targets" | "earlier" | "statusFile" | "resultsFile" | "destinations"
>;

/** The settings that name no file. */
export function plainSettings({ values }: Flags): PlainSettings {
  const timeout = wholeNumber("--timeout", values.timeout, 0);
  if (values.doc && values.loader === "node")
    throw new UsageError("--doc compiles each block, so it needs --loader dillspec");
  const debugging = isDebugging();
  return {
    texts: nonEmpty("--example", values.example),
    tags: nonEmpty("--tag", values.tag),
    shard: shardFrom(values.shard),
    forbidsFocus: isCi(process.env),
    passesWhenEmpty: values["pass-with-no-examples"],
    seed: seedFrom(values.order, values.seed),
    failureLimit: values["fail-fast"] === undefined ? undefined : wholeNumber("--fail-fast", values["fail-fast"], 1),
    isDryRun: values["dry-run"],
    timeout: debugging ? 0 : timeout,
    isDebugging: debugging,
    loader: loaderFrom(values.loader),
    rerunCommand: [
      "dillspec",
      ...(["doc", "unmarked", "types"] as const).flatMap((flag) => (values.doc && values[flag] ? `--${flag}` : [])),
    ].join(" "),
    hasFullBacktrace: values.backtrace,
    profile: wholeNumber("--profile", values.profile, 0),
  };
}
