import path from "node:path";
import { enableNodeLoaderHints } from "./loading/advice";
import { loadLimits, startLoadClock } from "./loading/clock";
import { importFile, importSpecifier, installLoader } from "./loading/loader";
import { loadWithNode, useNodeLoader } from "./loading/node-loader";
import { forbidNodeTest, forbidNodeTestOnFirstUse } from "./loading/node-test";
import { showPath } from "./places/frames";
import { mapAllStacks } from "./places/source-maps";
import type { RunListener } from "./running/run-group";
import { TaskRunner } from "./running/task-runner";
import { state } from "./state";
import { emptyGroup, type Group } from "./tree";

export interface LoadSettings {
  /** Files and packages to load first. Their hooks hold for every example. */
  readonly requires: readonly string[];
  readonly timeout: number;
  /** Who compiles and loads the files: we do, or Node with whatever the user has registered. */
  readonly loader: "dillspec" | "node";
}

/** Fills the group around a page with its examples. With `--doc`, this takes the place of loading a spec file. */
export type DeclarePage = (file: string, group: Group) => Promise<void>;

interface Loader {
  /** Loads a file or a package as if the file `importer` had asked for it. */
  loadSetUp(specifier: string, importer: string): Promise<unknown>;
  loadSpec(file: string): Promise<void>;
}

function startOwnLoader(): Loader {
  installLoader();
  forbidNodeTest();
  // Libraries such as source-map-support install a stack format that ignores our source maps.
  return {
    loadSetUp: (specifier, importer) => importSpecifier(specifier, importer).finally(mapAllStacks),
    loadSpec: (file) => importFile(file).finally(mapAllStacks),
  };
}

function startNodeLoader(): Loader {
  useNodeLoader();
  forbidNodeTestOnFirstUse();
  enableNodeLoaderHints();
  return { loadSetUp: loadWithNode, loadSpec: (file) => loadWithNode(file, file) };
}

/** Loads the set-up files and the spec files. A spec file that fails to load is reported, and adds no examples. */
export async function loadSuite(
  files: readonly string[],
  settings: LoadSettings,
  listener: Pick<RunListener, "failedOutside">,
  declarePage?: DeclarePage,
): Promise<Group> {
  const limits = settings.timeout === 0 ? undefined : loadLimits(settings.timeout, settings.loader);
  async function loadInto(group: Group, name: string, call: () => Promise<unknown>): Promise<boolean> {
    const runner = new TaskRunner(0);
    const stopClock = limits && startLoadClock(limits, (fault) => runner.abortWait(() => fault));
    state.declaring = group;
    await runner.run({ label: "a top-level await", call, mark: {} });
    stopClock?.();
    await runner.finish({});
    state.declaring = undefined;
    listener.failedOutside(`while loading ${showPath(name)}`, runner.errors);
    return runner.errors.length === 0;
  }

  // The default of ten frames often ends inside a package, short of the user's line.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  const loader = settings.loader === "node" ? startNodeLoader() : startOwnLoader();
  state.specFiles = new Set(files);
  const root = emptyGroup(undefined);
  const importer = path.resolve("--require");
  for (const specifier of settings.requires) {
    // Without their set-up, examples might run against the wrong things.
    if (!(await loadInto(root, specifier, () => loader.loadSetUp(specifier, importer)))) return emptyGroup(undefined);
  }
  for (const file of files) {
    const group = emptyGroup(root, { file });
    const load = (): Promise<void> => (declarePage ? declarePage(file, group) : loader.loadSpec(file));
    if (await loadInto(group, file, load)) root.children.push(group);
  }
  return root;
}
