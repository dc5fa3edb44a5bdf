import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { plainText, quoteBlock } from "../../workspace/display";
import { readProject } from "../../workspace/project/project";

/** `env` with `programFolders` first on its path, as npm has them for a script. */
export function buildEnvironment(env: NodeJS.ProcessEnv, programFolders: readonly string[]): NodeJS.ProcessEnv {
  // Windows calls it `Path`, and in a worker thread `process.env` is case-sensitive even there.
  const names = Object.keys(env).filter((each) => each.toUpperCase() === "PATH");
  const name = names.includes("PATH") ? "PATH" : (names[0] ?? "PATH");
  return {
    ...env,
    [name]: [...programFolders, env[name]].filter(Boolean).join(path.delimiter),
    // Coverage is for what the scenarios run.
    NODE_V8_COVERAGE: "",
  };
}

/** Runs the command in a shell. Resolves to why it failed, or to "" if it passed. */
export async function runBuild(command: string, folder: string): Promise<string> {
  try {
    const env = buildEnvironment(process.env, readProject(folder).packageProgramFolders);
    const child = spawn(command, { cwd: folder, env, shell: true, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (output += text));
    }
    const [status, signal] = (await once(child, "close")) as [number | null, string | null];
    if (status === 0) return "";
    const ending = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
    return `The build, \`${command}\`, ${ending}.${output && `\n${quoteBlock(plainText(output))}`}`;
  } catch (error) {
    return `The build, \`${command}\`, did not start: ${(error as Error).message}`;
  }
}
