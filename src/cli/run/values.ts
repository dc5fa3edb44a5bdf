import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { RunSettings } from "../../core";
import { UsageError } from "../usage-error";

export function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`${flag} needs a whole number${least > 0 ? ` from ${least}` : ""}, but got "${text}"`);
}

/** The seed for `--order` and `--seed`; `undefined` for the order written. */
export function seedFrom(order: string | undefined, seed: string | undefined): number | undefined {
  if (order === "defined" && seed !== undefined) throw new UsageError("--seed has no use with --order defined");
  if (order === "defined" || (order === undefined && seed === undefined)) return undefined;
  const random = /^rand(?:om)?(?::(.*))?$/.exec(order ?? "random");
  if (!random) throw new UsageError(`--order must be defined, random or random:SEED, but got "${order}"`);
  const given = seed ?? random[1];
  return given === undefined ? Math.floor(Math.random() * 65536) : wholeNumber("--seed", given, 0);
}

export function shardFrom(text: string | undefined): RunSettings["shard"] {
  if (text === undefined) return undefined;
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) throw new UsageError(`--shard needs I/N with I from 1 to N, but got "${text}"`);
  return { index, count };
}

export function loaderFrom(name: string): RunSettings["loader"] {
  if (name === "dillspec" || name === "node") return name;
  throw new UsageError(`--loader must be dillspec or node, but got "${name}"`);
}

function isInstalled(name: string): boolean {
  try {
    return /^dillspec(?:\/|$)/.test(name) || Boolean(createRequire(path.resolve("_")).resolve(name));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND";
  }
}

/** What `--require` names: a path, with or without its extension, or else a package. */
export function requireFrom(name: string): string {
  const stem = path.resolve(name);
  const spellings = [
    stem,
    stem.replace(/js$/, "ts"),
    ...[".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"].map((end) => stem + end),
  ];
  if (name !== "" && spellings.some((file) => existsSync(file))) return stem;
  if (name !== "" && isInstalled(name)) return name;
  throw new UsageError(`--require found no such file or package: ${name}`);
}

export function nonEmpty(flag: string, values: readonly string[] = []): readonly string[] {
  if (values.some((value) => value === "" || (flag === "--tag" && value === "~")))
    throw new UsageError(`${flag} needs a value`);
  return values;
}

/** Gives `--fail-fast` and `--profile` their default counts, as Node's parser knows no optional values. */
export function withDefaultCounts(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    if (arg === "--fail-fast") return "--fail-fast=1";
    return (arg === "--profile" || arg === "-p") && !/^\d+$/.test(args[index + 1] ?? "") ? "--profile=10" : arg;
  });
}
