import { existsSync } from "node:fs";
import { RESULTS_VARIABLE } from "../../common/formats/results";
import { writeFile } from "../../common/write-file";
import { runIsolated } from "../../runner/isolating/run-isolated";
import type { PageHost } from "../../runner/page-host";
import { runSpecs } from "../../runner/run";
import { findTargets } from "../../runner/selecting/find-files";
import type { RunSettings } from "../../runner/settings";
import { UsageError } from "../usage-error";
import { formatsIn, openDestinations } from "./destinations";
import { findPageTargets, openPages, refuseStrayFlags, takeStepRequest } from "./docs";
import { argumentsFor, flagsIn, parseFlags, withOptionsFile, type Flags } from "./flags";
import { HELP } from "./help";
import { hasOptionsFile } from "./options-file";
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

  const request = given.values.doc ? takeStepRequest() : undefined;
  const projectFolder = request && !hasOptionsFile(".") ? request.projectFolder : undefined;
  const check = (defaults: Flags): unknown => [plainSettings(defaults), jobsFrom(defaults), formatsIn(defaults)];
  const flags = withOptionsFile(given, { check, projectFolder });
  refuseStrayFlags(given, flags);
  const [formats, jobs] = [formatsIn(flags), jobsFrom(flags)];
  const choices = {
    ...plainSettings(flags),
    requires: (flags.values.require ?? []).map((name) => requireFrom(name, projectFolder)),
    ...statusSettings(
      flags,
      flags.values.doc
        ? findPageTargets(flags.positionals)
        : findTargets(flags.positionals, (reason) => refusePath(reason, given.positionals)),
    ),
  };
  if (given.values.watch) return watch(given, flags.positionals, resultsFile);

  function run({ host, ...changes }: { host?: PageHost } & Partial<RunSettings>): Promise<number> {
    // Last, so that a wrong call empties no file.
    const settings = { ...choices, ...changes, resultsFile, destinations: openDestinations(formats) };
    if (jobs !== undefined) return runIsolated(settings, jobs, host);
    beforeSpecs();
    return runSpecs(settings, host);
  }
  return flags.values.doc ? openPages(flags, { ...choices, jobs, request }).then(run) : run({});
}
