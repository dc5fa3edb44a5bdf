import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { foldersUpFrom } from "../../common/manifest";
import { shellWord } from "../../common/text";

/** What npm, pnpm and yarn read as settings, or set to describe the package whose script they run. */
const CALLERS_VARIABLE =
  /^(?:npm_(?:config|package|lifecycle)_.*|npm_command|npm_(?:node_)?execpath|(?:pnpm|yarn)_.*|BERRY_BIN_FOLDER|INIT_CWD|PROJECT_CWD)$/i;

/** The name of a registry, proxy or certificate setting, in an `.npmrc` or after a variable's prefix. */
const NETWORK_SETTING = new RegExp(
  `^(?:${[
    "(?:@.+:)?registry|npm_registry_server|//.+:.+|_auth(?:token)?|npm_auth_(?:token|ident)|(?:npm.)?always.auth",
    "(?:https?.|no.?)?proxy|unsafe_http_whitelist",
    "ca(?:\\[\\]|file)?|cert|key|(?:enable_)?strict.ssl|(?:https_)?(?:ca|cert|key)_file_path",
  ].join("|")})$`,
  "i",
);

/** Whether a variable leads a package manager to the caller's package or settings, other than those of the network. */
export function isCallersPackageVariable(name: string): boolean {
  return CALLERS_VARIABLE.test(name) && !NETWORK_SETTING.test(name.replace(/^(?:p?npm_config|yarn)_/i, ""));
}

/** The registry, proxy and certificate lines of an `.npmrc`. A scenario's `~` is not the caller's. */
function networkLinesIn(file: string): string[] {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch {
    // npm too passes over a file that it cannot read.
    return [];
  }
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => NETWORK_SETTING.test(line.split("=")[0]?.trim() ?? ""))
    .map((line) => line.replace(/(?<=^[^=]*=\s*"?)~(?=[/\\])/, () => homedir()));
}

/** The caller's network settings as lines of an `.npmrc`, in which a later line wins. */
export function callersNetworkSettings(projectFolder: string, env: NodeJS.ProcessEnv): string[] {
  const nodeFolder = path.dirname(process.execPath);
  const prefix = process.platform === "win32" ? nodeFolder : path.dirname(nodeFolder);
  const packages = foldersUpFrom(projectFolder).filter((folder) => existsSync(path.join(folder, "package.json")));
  return [
    env.npm_config_globalconfig ?? env.NPM_CONFIG_GLOBALCONFIG ?? path.join(prefix, "etc", "npmrc"),
    env.npm_config_userconfig ?? env.NPM_CONFIG_USERCONFIG ?? path.join(homedir(), ".npmrc"),
    ...packages.reverse().map((folder) => path.join(folder, ".npmrc")),
  ].flatMap(networkLinesIn);
}

/** npm's machine-wide settings for one workspace. They may hold a registry's token. */
export const npmrcIn = (base: string): string => path.join(base, "npmrc");

/** Where `npm install --global` puts a workspace's commands. */
export const globalProgramsIn = (base: string): string =>
  path.join(base, "global", process.platform === "win32" ? "" : "bin");

/** Writes npm's settings into `base`, and returns the variables that keep its cache and global packages there too. */
export function confineNpm(base: string, networkSettings: readonly string[]): NodeJS.ProcessEnv {
  const folders = Object.entries({ prefix: "global", cache: "npm-cache" });
  const lines = folders.map(([setting, name]) => `${setting}=${JSON.stringify(path.join(base, name))}`);
  writeFileSync(npmrcIn(base), [...networkSettings, ...lines, "update-notifier=false", ""].join("\n"));
  return { npm_config_globalconfig: npmrcIn(base) };
}

/** Whether npm and pnpm, started in a new folder below `folder`, would take one above it for their package. */
export function liesInPackage(folder: string): boolean {
  return foldersUpFrom(folder).some((each) =>
    ["package.json", "node_modules"].some((name) => existsSync(path.join(each, name))),
  );
}

/** Has an install that would climb as far as `fence` land in the current directory, as it does on a user's machine. */
const installingInPlace = (program: string, fence: string): string => `#!/bin/sh
case " $* " in
  *" -g "* | *" --global "*) ;;
  *" i "* | *" install "* | *" add "* | *" link "*)
    folder=$(pwd -P)
    until [ -z "$folder" ] || [ -f "$folder/package.json" ] || [ -d "$folder/node_modules" ]; do folder=\${folder%/*}; done
    [ "$folder" != ${shellWord(fence)} ] || mkdir node_modules
esac
exec ${shellWord(program)} "$@"
`;

/**
 * With no `package.json` at hand, npm and pnpm work on the nearest `node_modules` above them. An empty one in `fence`
 * stops them there. Their wrappers go into `programs`, which must come before `searchPath` on `PATH`.
 */
export function fenceOff({ fence, programs, searchPath }: Record<"fence" | "programs" | "searchPath", string>): void {
  mkdirSync(path.join(fence, "node_modules"), { recursive: true });
  mkdirSync(programs, { recursive: true });
  if (process.platform === "win32") return;
  for (const name of ["npm", "pnpm"]) {
    const candidates = searchPath.split(path.delimiter).map((folder) => path.resolve(folder, name));
    const [program, wrapper] = [candidates.find((file) => existsSync(file)), path.join(programs, name)];
    if (program && !existsSync(wrapper)) writeFileSync(wrapper, installingInPlace(program, fence), { mode: 0o755 });
  }
}
