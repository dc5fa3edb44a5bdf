import type * as Cucumber from "@cucumber/cucumber";
import { BuildError } from "../../common/formats/build";
import { isOn, SKIP_BUILD_VARIABLE } from "../../common/variables";
import { readSettings } from "../scenario/settings";
import { runBuild } from "./build";
import { buildOnce, claimSharedFolder, markFailureReported } from "./build-sharing";
import { warmUpCodeCache } from "./warm-up";

/** Runs the `build` setting's command, if there is one. Resolves to why it failed, or to "". */
async function buildProject(worldParameters: unknown, folder: string): Promise<string> {
  // Other wrong settings are reported by each scenario that uses a workspace. Here they could hide a stale build.
  const hasBuild = (worldParameters as { dillspec?: { build?: unknown } }).dillspec?.build !== undefined;
  if (!hasBuild || isOn(process.env, SKIP_BUILD_VARIABLE)) return "";
  return buildOnce(async () => {
    try {
      return await runBuild(readSettings(worldParameters).build ?? "", folder);
    } catch (error) {
      return (error as Error).message;
    }
  });
}

/**
 * Defines the hooks that build the project before the first scenario. A failed build fails every scenario, since a
 * failed `BeforeAll` hook would leave the reports empty.
 */
export function defineBuildHooks(cucumber: Pick<typeof Cucumber, "Before" | "BeforeAll">, folder: () => string): void {
  claimSharedFolder();
  let failure = "";
  cucumber.BeforeAll({ name: "dillspec", timeout: -1 }, async function () {
    failure = await buildProject(this.parameters, folder());
    await warmUpCodeCache();
  });
  cucumber.Before({ name: "dillspec build" }, () => {
    if (!failure) return;
    markFailureReported();
    throw new BuildError(failure);
  });
}
