import type * as Cucumber from "@cucumber/cucumber";
import { readSettings } from "../scenario/settings";
import { buildProject, claimMeetingFolder } from "./build";

/** Gives Cucumber the hook that runs the `build` setting's command before the first scenario. */
export function defineBuildHooks(cucumber: Pick<typeof Cucumber, "Before" | "BeforeAll">, folder: () => string): void {
  claimMeetingFolder();
  cucumber.BeforeAll({ name: "dillspec", timeout: -1 }, async function () {
    // A wrong setting fails each scenario, with its message in the reports, unless it might hide a stale build.
    const hasBuild = (this.parameters as { dillspec?: { build?: unknown } }).dillspec?.build !== undefined;
    const build = hasBuild ? readSettings(this.parameters).build : undefined;
    if (build) await buildProject(build, folder());
  });
}
