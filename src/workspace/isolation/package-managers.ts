import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../common/manifest";
import { shellWord } from "../../common/text";
import { writeFile } from "../../common/write-file";
import { WRAPPER_SHEBANG } from "../project/launcher";
import { NETWORK_SETTING, readNetworkSettings } from "./network-settings";

/** What npm, pnpm and yarn read as settings, or set to describe the package whose script they run. */
const CALLER_VARIABLE =
  /^(?:npm_(?:config|package|lifecycle)_.*|npm_command|npm_(?:node_)?execpath|(?:pnpm|yarn)_.*|BERRY_BIN_FOLDER|INIT_CWD|PROJECT_CWD)$/i;

/** Whether a variable points a package manager at the caller's package or settings, other than those of the network. */
export function isCallersPackageVariable(name: string): boolean {
  return CALLER_VARIABLE.test(name) && !NETWORK_SETTING.test(name.replace(/^(?:p?npm_config|yarn)_/i, ""));
}

/** What a workspace needs for its package managers to reach the caller's registries. */
export interface NetworkSettings {
  /** Lines of an `.npmrc`. */
  readonly lines: readonly string[];
  /** The pnpm that the project would run, if there is one. */
  readonly pnpm: string | undefined;
}

const findOnPath = (name: string, folders: readonly string[]): string | undefined =>
  folders.map((folder) => path.resolve(folder, name)).find((file) => existsSync(file));

/** Reads the settings of the user who runs the features. */
export function callersNetworkSettings(projectFolder: string, env: NodeJS.ProcessEnv): NetworkSettings {
  const installed = foldersUpFrom(projectFolder).map((folder) => path.join(folder, "node_modules", ".bin"));
  const pnpm = findOnPath("pnpm", [...installed, ...(env.PATH?.split(path.delimiter) ?? [])]);
  return { lines: readNetworkSettings(projectFolder, env), pnpm };
}

/**
 * npm's global settings for one workspace. They may hold a registry's token. Yarn 1 finds them by this name, as it reads
 * the `.npmrc` of each folder above it.
 */
export const npmrcIn = (base: string): string => path.join(base, ".npmrc");

/** Where `npm install --global` puts a workspace's commands. */
export const globalProgramsIn = (base: string): string =>
  path.join(base, "global", process.platform === "win32" ? "" : "bin");

/** Writes npm's settings into `base`, and returns the variables that keep its cache and global packages there too. */
export function confineNpm(base: string, network: NetworkSettings): NodeJS.ProcessEnv {
  const folders = Object.entries({ prefix: "global", cache: "npm-cache" });
  const lines = folders.map(([setting, name]) => `${setting}=${JSON.stringify(path.join(base, name))}`);
  writeFile(npmrcIn(base), [...network.lines, ...lines, "update-notifier=false", ""].join("\n"));
  if (network.pnpm && network.lines.length > 0)
    writeWrapper(path.join(base, "bin", "pnpm"), [runPnpm(network.pnpm, base)]);
  return { npm_config_globalconfig: npmrcIn(base) };
}

/** Whether npm and pnpm, started in a new folder below `folder`, would take one above it for their package. */
export function liesInPackage(folder: string): boolean {
  return foldersUpFrom(folder).some((each) =>
    ["package.json", "node_modules"].some((name) => existsSync(path.join(each, name))),
  );
}

/** Shell code by which an install that would climb to `fence` lands in the current directory, as on a user's machine. */
const installInPlace = (fence: string): string => `case " $* " in
  *" -g "* | *" --global "*) ;;
  *" i "* | *" install "* | *" add "* | *" link "*)
    folder=$(pwd -P)
    until [ -z "$folder" ] || [ -f "$folder/package.json" ] || [ -d "$folder/node_modules" ]; do folder=\${folder%/*}; done
    [ "$folder" != ${shellWord(fence)} ] || mkdir node_modules
esac`;

/**
 * Shell code that runs pnpm. pnpm 11 reads no global `.npmrc`, so ours is passed as the user's. If the scenario has
 * written a `~/.npmrc`, that is appended to a temporary copy, so that it still wins.
 */
function runPnpm(program: string, base: string): string {
  const [pnpm, ours] = [shellWord(program), shellWord(npmrcIn(base))];
  return `[ -z "$pnpm_config_userconfig$npm_config_userconfig$NPM_CONFIG_USERCONFIG" ] || exec ${pnpm} "$@"
export pnpm_config_userconfig=${ours}
[ -f "$HOME/.npmrc" ] || exec ${pnpm} "$@"
pnpm_config_userconfig=${ours}.$$
trap 'rm -f "$pnpm_config_userconfig"' EXIT
cat ${ours} "$HOME/.npmrc" > "$pnpm_config_userconfig"
${pnpm} "$@"`;
}

/** Writes a shell script, unless the project has a command of its name or it is already wrapped. */
function writeWrapper(wrapper: string, code: readonly string[]): void {
  if (process.platform === "win32" || existsSync(wrapper)) return;
  mkdirSync(path.dirname(wrapper), { recursive: true });
  writeFile(wrapper, [WRAPPER_SHEBANG, ...code, ""].join("\n"), { mode: 0o755 });
}

/**
 * With no `package.json` at hand, npm and pnpm work on the nearest `node_modules` above them. An empty one in `fence`
 * stops them there. Their wrappers go into `programs`, which must come before `searchPath` on `PATH`.
 */
export function fenceOff({ fence, programs, searchPath }: Record<"fence" | "programs" | "searchPath", string>): void {
  mkdirSync(path.join(fence, "node_modules"), { recursive: true });
  mkdirSync(programs, { recursive: true });
  const [npm, pnpm] = ["npm", "pnpm"].map((name) => findOnPath(name, searchPath.split(path.delimiter)));
  if (npm) writeWrapper(path.join(programs, "npm"), [installInPlace(fence), `exec ${shellWord(npm)} "$@"`]);
  if (pnpm) writeWrapper(path.join(programs, "pnpm"), [installInPlace(fence), runPnpm(pnpm, path.dirname(fence))]);
}
