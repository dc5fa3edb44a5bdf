// The part of the command that only `--doc` needs.
import { readFileSync } from "node:fs";
import path from "node:path";
import { NO_UPDATES_IN_CI, UPDATE_VARIABLE, wantsUpdates } from "../../common/formats/update";
import { isCi } from "../../common/variables";
import { REQUEST_VARIABLE, type DocOptions, type StepRequest } from "../../examples/checking/request";
import type { PageHost } from "../../runner/page-host";
import type { Targets } from "../../runner/selecting/find-files";
import type { RunSettings } from "../../runner/settings";
import { UsageError } from "../usage-error";
import { flagsIn, type Flags } from "./flags";

/** The bundle that reads pages. It imports the core, so the core knows it only by these types. */
interface PageHostBundle {
  findPages(args: readonly string[], search: { folder: string; refuse: (reason: string) => never }): Targets;
  openPageHost(options: DocOptions): Promise<PageHost>;
}

const loadPageHost = (): PageHostBundle => require(path.join(__dirname, "page-host.js")) as PageHostBundle;

function refuse(reason: string): never {
  throw new UsageError(reason);
}

/** Takes a step's request out of the environment, so that no run which an example starts takes it for its own. */
export function takeStepRequest(): StepRequest | undefined {
  const file = process.env[REQUEST_VARIABLE];
  delete process.env[REQUEST_VARIABLE];
  return file ? (JSON.parse(readFileSync(file, "utf8")) as StepRequest) : undefined;
}

/** Refuses a flag for pages in a run of specs. In the options file such a flag waits for `--doc`. */
export function refuseStrayFlags(given: Flags, merged: Flags): void {
  const stray = flagsIn(given).find(({ name }) => ["unmarked", "types", "write-baseline"].includes(name));
  if (stray && !merged.values.doc) refuse(`${stray.rawName} needs --doc`);
}

/** The pages that some paths and globs name. */
export function findPageTargets(args: readonly string[]): Targets {
  if (wantsUpdates(process.env) && isCi(process.env)) refuse(NO_UPDATES_IN_CI);
  return loadPageHost().findPages(args, { folder: ".", refuse });
}

/** What the command has decided about a run. */
type Choices = Omit<RunSettings, "resultsFile" | "destinations"> & Pick<DocOptions, "jobs" | "request">;

/** A step gives an example as long as it gives a command, unless an options file allows more. */
function timeoutFor(flags: Flags, { request, timeout, isDebugging }: Choices): number {
  if (!request || isDebugging) return timeout;
  const ofStep = Math.min(Math.ceil((request.settings.exitTimeout ?? Infinity) * 1000), Number.MAX_SAFE_INTEGER);
  return flagsIn(flags).some(({ name }) => name === "timeout") ? timeout && Math.max(timeout, ofStep) : ofStep;
}

/** Reads the pages and the baseline. Gives the host of the run, and the settings that it changes. */
export async function openPages(flags: Flags, choices: Choices): Promise<{ host: PageHost } & Partial<RunSettings>> {
  const { unmarked, types, "write-baseline": writesBaseline } = flags.values;
  const { jobs, request, ...rest } = choices;
  const updates = request ? request.wantsUpdates : wantsUpdates(process.env);
  if (writesBaseline && updates)
    refuse(`--write-baseline has no use with ${UPDATE_VARIABLE}. Update first, and then write it`);
  if (writesBaseline && choices.isDryRun) refuse("--write-baseline has no use with --dry-run");
  const changes = { timeout: timeoutFor(flags, choices), passesWhenEmpty: choices.passesWhenEmpty || writesBaseline };
  const settings = { ...rest, ...changes, resultsFile: undefined, destinations: [] };
  const host = await loadPageHost().openPageHost({
    unmarked,
    types,
    writesBaseline,
    updates,
    jobs,
    request,
    settings,
    refuse,
  });
  return { host, ...changes };
}
