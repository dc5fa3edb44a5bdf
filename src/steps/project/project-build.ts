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

/** The run's build, as the hooks of one worker see it. */
export class ProjectBuild {
  private failure = "";

  constructor() {
    claimSharedFolder();
  }

  /** Builds the project, and makes the runner's code cache. Call it before the first scenario. */
  async run(worldParameters: unknown, folder: string): Promise<void> {
    this.failure = await buildProject(worldParameters, folder);
    await warmUpCodeCache();
  }

  /** Call it before each scenario. A failed build fails them all, as a failed `BeforeAll` hook would leave the reports empty. */
  throwIfFailed(): void {
    if (!this.failure) return;
    markFailureReported();
    throw new BuildError(this.failure);
  }
}
