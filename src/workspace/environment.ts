import path from "node:path";
import { UPDATE_VARIABLE, UPDATER_VARIABLE } from "../common/formats/update";
import { DEBUG_VARIABLE, LOG_VARIABLE, SKIP_BUILD_VARIABLE } from "../common/variables";
import { isCallersGitVariable } from "./isolation/git";
import { isCallersPackageVariable } from "./isolation/package-managers";
import { OWN_FOLDER } from "./project/project";
import type { Environment } from "./variables";

/** The folder of this package's own command. */
export const OWN_BIN: string = path.join(OWN_FOLDER, "bin");

/** These would lead a program from the mocked home directory back to the real one. */
const HOME_FOLDERS = ["XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"];
/** These are meant for this run, and not for one that a scenario starts. */
const RUN_SWITCHES = [UPDATE_VARIABLE, UPDATER_VARIABLE, LOG_VARIABLE, SKIP_BUILD_VARIABLE];
const WITHHELD = new Set([...HOME_FOLDERS, ...RUN_SWITCHES]);

const isInherited = (name: string): boolean =>
  !WITHHELD.has(name) && !isCallersGitVariable(name) && !isCallersPackageVariable(name);

/** The variables of `caller` that a scenario inherits. */
export function inheritedFrom(caller: Environment): Environment {
  const env: Environment = {};
  for (const [name, value] of Object.entries(caller)) {
    if (isInherited(name)) env[name] = value;
  }
  // pnpm's launchers put the project's packages there.
  const modules = env.NODE_PATH?.split(path.delimiter).filter((folder) => !/node_modules[\\/]\.pnpm/.test(folder));
  if (modules?.length === 0) delete env.NODE_PATH;
  else if (modules) env.NODE_PATH = modules.join(path.delimiter);
  if (env[DEBUG_VARIABLE] === "inspect") env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} --inspect-brk`.trim();
  return env;
}

/** The variables that make `folder` the home directory. */
export function homeAt(folder: string): Environment {
  if (process.platform !== "win32") return { HOME: folder };
  const { root: drive } = path.parse(folder);
  return {
    HOME: folder,
    USERPROFILE: folder,
    HOMEDRIVE: drive.slice(0, -1),
    HOMEPATH: folder.slice(drive.length - 1),
    APPDATA: path.join(folder, "AppData", "Roaming"),
    LOCALAPPDATA: path.join(folder, "AppData", "Local"),
  };
}
