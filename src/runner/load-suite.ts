import path from "node:path";
import { importFile, importFrom, installLoader } from "./loading/loader";
import { showPath } from "./places/frames";
import { mapAllStacks } from "./places/source-maps";
import type { RunListener } from "./running/run-group";
import { TaskRunner } from "./running/task-runner";
import { state } from "./state";
import { emptyGroup, type Group } from "./tree";

/** Loading compiles and imports, which on a busy machine takes longer than any one example should. */
const MIN_LOAD_TIMEOUT = 5000;

export interface LoadSettings {
  /** Files and packages to load first. Their hooks hold for every example. */
  readonly requires: readonly string[];
  readonly timeout: number;
}

/** Loads the set-up files and the spec files. A spec file that fails to load is reported, and adds no examples. */
export async function loadSuite(
  files: readonly string[],
  settings: LoadSettings,
  reporter: Pick<RunListener, "failedOutside">,
): Promise<Group> {
  const timeout = settings.timeout === 0 ? 0 : Math.max(settings.timeout, MIN_LOAD_TIMEOUT);
  async function loadInto(group: Group, name: string, call: () => Promise<unknown>): Promise<boolean> {
    const attempt = new TaskRunner(timeout);
    state.declaring = group;
    await attempt.run({ label: "a top-level await", call, mark: {} });
    await attempt.finish({});
    state.declaring = undefined;
    // The likes of source-map-support put in a format that knows nothing of our compiling.
    mapAllStacks();
    reporter.failedOutside(`while loading ${showPath(name)}`, attempt.errors);
    return attempt.errors.length === 0;
  }

  // The default of ten frames often ends inside a package, short of the user's line.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  mapAllStacks();
  installLoader();
  state.specFiles = new Set(files);
  const root = emptyGroup(undefined);
  const importer = path.resolve("--require");
  for (const specifier of settings.requires) {
    // Without their set-up, examples might run against the wrong things.
    if (!(await loadInto(root, specifier, () => importFrom(specifier, importer)))) return emptyGroup(undefined);
  }
  for (const file of files) {
    const group = emptyGroup(root, { file });
    if (await loadInto(group, file, () => importFile(file))) root.children.push(group);
  }
  return root;
}
