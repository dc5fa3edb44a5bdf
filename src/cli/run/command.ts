import { existsSync } from "node:fs";
import { RESULTS_VARIABLE } from "../../common/formats/results";
import { NO_UPDATES_IN_CI, wantsUpdates } from "../../common/formats/update";
import { isCi } from "../../common/variables";
import { writeFile } from "../../common/write-file";
import type * as Examples from "../../examples";
import { runIsolated } from "../../runner/isolating/run-isolated";
import { runSpecs } from "../../runner/run";
import { findTargets, type Targets } from "../../runner/selecting/find-files";
import { UsageError } from "../usage-error";
import { formatsIn, openDestinations } from "./destinations";
import { argumentsFor, flagsIn, parseFlags, withOptionsFile, type Flags } from "./flags";
import { HELP } from "./help";
import { jobsFrom, plainSettings, requireFrom } from "./values";
import { statusSettings } from "./status";
import type * as Watch from "./watch";

function refuse(reason: string): never {
  throw new UsageError(reason);
}

/** Rejects a path, with a hint if it looks like a feature or a subcommand. */
function refusePath(reason: string, [first = ""]: readonly string[]): never {
  if (/\.feature(?::\d+)*$/.test(first)) refuse(`${reason}. Cucumber runs features: npx cucumber-js ${first}`);
  refuse(/^[a-z]+$/.test(first) && !existsSync(first) ? `${reason}\nIt is no subcommand either (see --help).` : reason);
}

function findPageTargets(args: readonly string[]): Targets {
  if (wantsUpdates(process.env) && isCi(process.env)) refuse(NO_UPDATES_IN_CI);
  return (require("../../examples") as typeof Examples).findPages(args, { folder: ".", refuse });
}

/** Removes the results file's name from the environment, and records in the file that a run began. */
function claimResultsFile(): string | undefined {
  const file = process.env[RESULTS_VARIABLE];
  delete process.env[RESULTS_VARIABLE];
  if (file) writeFile(file, "null\n", { flag: "a" });
  return file;
}

function watch(given: Flags, paths: readonly string[], resultsFile: string | undefined): Promise<number> {
  const flags = flagsIn(given).filter(({ name }) => name !== "watch");
  return (require("./watch") as typeof Watch).watchSpecs({
    // Each run reads the options file again.
    args: argumentsFor(flags, given.positionals),
    paths: paths.map((each) => each.replace(/(?::\d+)+$/, "")),
    env: { ...process.env, [RESULTS_VARIABLE]: resultsFile },
  });
}

/** Runs the spec files that `args` ask for. `beforeSpecs` is called if they are to run in this very process. */
export function runCommand(args: string[], { beforeSpecs }: { beforeSpecs: () => void }): number | Promise<number> {
  const resultsFile = claimResultsFile();
  const given = parseFlags(args);
  if (given.values.help || given.values.version) {
    process.stdout.write(
      given.values.help ? HELP : `${(require("dillspec/package.json") as { version: string }).version}\n`,
    );
    return 0;
  }

  const flags = withOptionsFile(given, (defaults) => [
    plainSettings(defaults),
    jobsFrom(defaults),
    formatsIn(defaults),
  ]);
  const [formats, jobs] = [formatsIn(flags), jobsFrom(flags)];
  const choices = {
    ...plainSettings(flags),
    requires: (flags.values.require ?? []).map(requireFrom),
    ...statusSettings(
      flags,
      flags.values.doc
        ? findPageTargets(flags.positionals)
        : findTargets(flags.positionals, (reason) => refusePath(reason, given.positionals)),
    ),
  };
  if (given.values.watch) return watch(given, flags.positionals, resultsFile);

  // Last, so that a wrong call empties no file.
  const settings = { ...choices, resultsFile, destinations: openDestinations(formats) };
  if (jobs !== undefined) return runIsolated(settings, jobs);
  beforeSpecs();
  return runSpecs(settings);
}
