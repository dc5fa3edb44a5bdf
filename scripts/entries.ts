import { readdirSync } from "node:fs";
import path from "node:path";

export const root: string = path.resolve(__dirname, "..");

/** What `package.json` exports: the bundle's name in `dist`, and its source. */
export const publicEntries: Readonly<Record<string, string>> = {
  index: "src/index.ts",
  should: "src/should.ts",
  globals: "src/globals.ts",
  chai: "src/chai/index.ts",
  steps: "src/steps/index.ts",
  register: "src/steps/register.ts",
  workspace: "src/workspace/index.ts",
  site: "src/site/formatter.ts",
  progress: "src/log/formatter.ts",
  plugin: "src/plugin/plugin.ts",
};

// `run` is a few lines that load the core, and stays inside the bundle of the command.
const subcommands = readdirSync(path.join(root, "src/cli/commands"))
  .filter((file) => file !== "run.ts")
  .map((file): [string, string] => [`command-${path.parse(file).name}`, `src/cli/commands/${file}`]);

/** Every bundle. A bundle that imports another's source requires it at run time, so state exists once. */
export const entries: Readonly<Record<string, string>> = {
  ...publicEntries,
  core: "src/core.ts",
  cli: "src/cli/main.ts",
  program: "src/cli/program.ts",
  examples: "src/examples/index.ts",
  "page-loader": "src/examples/page-loader.ts",
  "page-host": "src/examples/page-host.ts",
  proposals: "src/examples/updating/proposals.ts",
  "moved-clock": "src/examples/updating/moved-clock.ts",
  spawner: "src/workspace/processes/spawner-main.ts",
  worker: "src/cli/run/worker.ts",
  "watch-specs": "src/cli/run/watch.ts",
  "watch-child": "src/watch/child.ts",
  ...Object.fromEntries(subcommands),
};
