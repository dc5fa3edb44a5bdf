import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "./entries";

const BUILDS = {
  node24: { name: "nodejs", version: "24.16.0", platform: undefined },
  node26: { name: "nodejs", version: "26.10.0", platform: undefined },
  windows: { name: "nodejs", version: "20.20.0", platform: "win-64" },
  deno: { name: "deno", version: "2.8.0", platform: undefined },
};

/** The folder of conda-forge's build of Node with its npm, or of Deno. micromamba installs it on first use. */
export function nodeFolder(build: keyof typeof BUILDS): string {
  const { name, version, platform } = BUILDS[build];
  const folder = path.join(root, "node_modules/.cache/node-builds", `${build}-${version}`);
  // An install that was cut off leaves a folder too.
  const stamp = path.join(folder, ".installed");
  if (existsSync(stamp)) return folder;

  const source = ["--override-channels", "--channel", "conda-forge", ...(platform ? ["--platform", platform] : [])];
  const args = ["create", "--yes", "--quiet", "--prefix", folder, ...source, `${name}=${version}`];
  const { error, status, stdout, stderr } = spawnSync("micromamba", args, { encoding: "utf8" });
  if (error) throw new Error(`${name} ${version} is installed by micromamba, which must be on PATH.`, { cause: error });
  if (status !== 0) throw new Error(`micromamba could not install ${name} ${version}:\n${stdout}${stderr}`);
  writeFileSync(stamp, "");
  return folder;
}

/** The `node` program of a newer release. */
export const nodeProgram = (build: "node24" | "node26"): string => path.join(nodeFolder(build), "bin/node");
