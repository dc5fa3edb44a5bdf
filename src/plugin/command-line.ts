import type * as Api from "@cucumber/cucumber/api";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { parseArgs } from "node:util";

/** Every such flag that has a short name is here, or `-fprogress` would be read as `-f -p rogress`. */
const FLAGS_WITH_VALUES = {
  config: { type: "string", short: "c" },
  profile: { type: "string", short: "p", multiple: true },
  format: { type: "string", short: "f" },
  import: { type: "string", short: "i" },
  loader: { type: "string", short: "l" },
  name: { type: "string", short: "n" },
  require: { type: "string", short: "r" },
  tags: { type: "string", short: "t" },
} as const;

/** What the user asked Cucumber to run. */
export interface Selection {
  readonly tags: string;
  readonly names: readonly string[];
  /** As in `2/3`, or empty. */
  readonly shard: string;
  /** Whether some scenarios were selected, and all of them fell to other shards. */
  readonly isEmptyShard: boolean;
}

/** The script of `cucumber-js`, if that is what runs, and not a program that calls Cucumber's API. */
export function cucumberCommand(): string | undefined {
  const [, script = ""] = process.argv;
  const real = existsSync(script) ? realpathSync(script) : "";
  return /[\\/]cucumber[\\/]bin[\\/]cucumber(?:[.-]js)?$/.test(real) ? real : undefined;
}

/** The configuration file and the profiles that this process's command line names. */
export function chosenConfiguration(): { file?: string; profiles?: string[] } {
  const { values } = parseArgs({ args: process.argv.slice(2), strict: false, options: FLAGS_WITH_VALUES });
  const { config: file, profile: profiles } = values as { config?: string; profile?: string[] };
  return { file, profiles };
}

/** Cucumber shows a plugin neither its configuration nor the scenarios before sharding, so this reads both again. */
export async function readSelection(command: string): Promise<Selection> {
  const { loadConfiguration, loadSources } = createRequire(command)("@cucumber/cucumber/api") as typeof Api;
  const options = { ...chosenConfiguration(), provided: process.argv.slice(2) };
  const { sources } = (await loadConfiguration(options)).runConfiguration;
  const { names, shard = "" } = sources;
  const isEmptyShard = Boolean(shard) && (await loadSources(sources)).plan.length > 0;
  return { tags: sources.tagExpression.replace(/^\(([^()]*)\)$/, "$1"), names, shard, isEmptyShard };
}
