import { existsSync } from "node:fs";
import path from "node:path";
import type { RunSettings } from "../../runner/settings";
import { hasFailures, readStatuses } from "../../runner/status-file";
import { UsageError } from "../usage-error";
import type { Flags } from "./flags";

type StatusSettings = Pick<RunSettings, "statusFile" | "earlier" | "targets">;

function read(name: string): ReturnType<typeof readStatuses> {
  try {
    return readStatuses(path.resolve(name));
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, " ");
    throw new UsageError(`--status-file cannot use "${name}", and leaves it as it is: ${reason}`);
  }
}

/** Reads `--status-file` and `--only-failures`. The latter narrows `targets` to the files that have a failure. */
export function statusSettings({ values }: Flags, targets: RunSettings["targets"]): StatusSettings {
  const { "status-file": name, "only-failures": wantsFailures } = values;
  if (name === undefined) {
    if (wantsFailures)
      throw new UsageError("--only-failures needs --status-file FILE, which is best kept in .dillspec");
    return { statusFile: undefined, earlier: undefined, targets };
  }
  // Read in any case, so that a file of another kind is refused before it is overwritten.
  const [statusFile, earlier] = [path.resolve(name), read(name)];
  if (!wantsFailures) return { statusFile, earlier: undefined, targets };
  if (!existsSync(name)) throw new UsageError(`--only-failures found no "${name}"; a run without the flag writes it`);
  return { statusFile, earlier, targets: new Map([...targets].filter(([file]) => hasFailures(earlier[file]))) };
}
