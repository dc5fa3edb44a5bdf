import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { isOn, SKIP_BUILD_VARIABLE } from "../../common/variables";
import { plainText, quoteBlock } from "../../workspace/display";
import { readProject } from "../../workspace/project/project";
import { copyOfEnvironment } from "../../workspace/variables";
import { readSettings } from "../scenario/settings";
import { buildOnce } from "./build-sharing";

/** Runs the command in a shell, with the packages' programs on its path as npm has them for a script. */
async function runBuild(command: string, folder: string): Promise<string> {
  const env = copyOfEnvironment(process.env);
  env.PATH = [...readProject(folder).packageProgramFolders, env.PATH].filter(Boolean).join(path.delimiter);
  // Coverage is for what the scenarios run.
  env.NODE_V8_COVERAGE = "";
  const child = spawn(command, { cwd: folder, env, shell: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status, signal] = (await once(child, "close")) as [number | null, string | null];
  if (status === 0) return "";
  const ending = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
  return `The build, \`${command}\`, ${ending}.${output && `\n${quoteBlock(plainText(output))}`}`;
}

/** Runs the `build` setting's command, if there is one. Resolves to why it failed, or to "". */
export async function buildProject(worldParameters: unknown, folder: string): Promise<string> {
  // Other wrong settings are reported by each scenario that uses a workspace. Here they could hide a stale build.
  const hasBuild = (worldParameters as { dillspec?: { build?: unknown } }).dillspec?.build !== undefined;
  if (!hasBuild || isOn(process.env, SKIP_BUILD_VARIABLE)) return "";
  async function build(): Promise<string> {
    const { build: command = "" } = readSettings(worldParameters);
    return runBuild(command, folder).catch(
      ({ message }: Error) => `The build, \`${command}\`, did not start: ${message}`,
    );
  }
  // A wrong setting fails the build too, since the other workers wait for its result.
  return buildOnce(() => build().catch(({ message }: Error) => message));
}
