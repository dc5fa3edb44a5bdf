import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { bundle } from "../scripts/bundle";
import { hasRspec } from "./measure";
import { examples } from "./suites/examples";
import { growth } from "./suites/growth";
import { matching } from "./suites/matching";
import { pages } from "./suites/pages";
import { readmes } from "./suites/readmes";
import { scenarios } from "./suites/scenarios";
import { isolation, start } from "./suites/start";
import { spawner, steps } from "./suites/steps";
import { types } from "./suites/types";

const suites = new Map(
  Object.entries({ start, isolation, scenarios, steps, spawner, examples, pages, types, readmes, matching, growth }),
);

async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !suites.has(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${[...suites.keys()].join(", ")}.`);
  await bundle();
  execFileSync("npm", ["ci", "--ignore-scripts", "--loglevel", "error"], {
    cwd: __dirname,
    stdio: ["ignore", "ignore", "inherit"],
  });
  console.log(
    `Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}. Medians; ratios are to the first row.`,
  );
  if (!hasRspec) console.log("rspec is not on PATH, so its rows are left out.");
  for (const name of names.length > 0 ? names : suites.keys()) suites.get(name)?.();
}

void main(process.argv.slice(2));
