import path from "node:path";
import { removeLeftoverDrafts } from "../common/leftovers";
import { isCi } from "../common/variables";
import { NO_UPDATES_IN_CI, UPDATER_VARIABLE, wantsUpdates } from "../common/formats/update";
import { deferredFailures } from "../update/deferred-failures";
import { RunReader } from "../report/reader";
import { recordRunSettings } from "../report/run-settings";
import { findingsIn } from "../update/findings";
import { updateFiles } from "../update/update";
import type { PluginContext } from "./context";
import { watchSelection } from "./empty-run";
import { assertUtf8Features } from "./encoding";
import { failRun, abortRun } from "./fail-run";
import { watchForLostSteps } from "./lost-steps";
import { readGuards } from "./options";

interface Plugin {
  readonly type: "plugin";
  readonly optionsKey: "dillspec";
  coordinator(context: PluginContext): () => Promise<void>;
}

/** Gathers the stale checks, if updates are wanted. The returned function rewrites them. */
function watchForUpdates(context: PluginContext): (() => void) | undefined {
  const { env, cwd, stderr } = context.environment;
  if (!wantsUpdates(env)) return undefined;
  if (isCi(env)) abortRun(context, NO_UPDATES_IN_CI);
  // Workers start later, and inherit it.
  process.env[UPDATER_VARIABLE] = "1";
  // The facts of all workers arrive here, so one process does the writing.
  const reader = new RunReader();
  context.on("message", (envelope) => void reader.add(envelope));
  context.on("message", deferredFailures());
  return () => void stderr.write(`\n${updateFiles(findingsIn(reader.run), cwd)}`);
}

/**
 * A Cucumber plugin. It fails a run that selects no scenario or loses steps to a typo, and under `DILLSPEC_UPDATE=1`
 * rewrites stale checks from the real output.
 *
 * @example
 * // cucumber.js
 * module.exports = { default: { requireModule: ["dillspec/steps"], plugin: ["dillspec/plugin"] } };
 */
const plugin: Plugin = {
  type: "plugin",
  optionsKey: "dillspec",
  coordinator(context) {
    context.on("message", recordRunSettings);
    const guards = readGuards(context);
    if (guards.encoding) assertUtf8Features(context);
    context.on("paths:resolve", ({ sourcePaths }) => {
      for (const file of sourcePaths) removeLeftoverDrafts(path.dirname(file));
    });
    const checks = [watchForLostSteps(context, guards), watchSelection(context, guards)];
    const update = watchForUpdates(context);
    return async () => {
      update?.();
      for (const findFault of checks) {
        const fault = await findFault();
        if (fault) failRun(context, fault);
      }
    };
  },
};

export default plugin;
