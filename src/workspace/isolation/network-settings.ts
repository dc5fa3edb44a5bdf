import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type * as Yaml from "yaml";
import { entriesOf, foldersUpFrom } from "../../common/manifest";

/** The name of a registry, proxy or certificate setting, in an `.npmrc` or after a variable's prefix. */
export const NETWORK_SETTING: RegExp = new RegExp(
  `^(?:${[
    "(?:@.+:)?registry|npm_registry_server|//.+:.+|_auth(?:token)?|npm_auth_(?:token|ident)|(?:npm.)?always.auth",
    "(?:https?.|no.?)?proxy|unsafe_http_whitelist",
    "ca(?:\\[\\]|file)?|cert|key|(?:enable_)?strict.ssl|(?:https_)?(?:ca|cert|key)_file_path",
  ].join("|")})$`,
  "i",
);

const REGISTRY_VARIABLE = /^npm_config_(@.+:)?registry$/i;

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8")
      .split("\n")
      .map((line) => line.trim());
  } catch {
    // npm too ignores a file that it cannot read.
    return [];
  }
}

/** Yarn 1 writes `"@scope:registry" "https://…"`. */
const fromYarnrc = (file: string): string[] => linesOf(file).map((line) => line.replace(/^"?([^\s"]+)"?\s+/, "$1="));

/** pnpm's YAML files have `registry`, and `registries` by scope. */
function fromPnpmYaml(file: string): string[] {
  if (!linesOf(file).some((line) => line.startsWith("registr"))) return [];
  const { parseDocument } = require("yaml") as typeof Yaml;
  const { registry, registries } = (parseDocument(readFileSync(file, "utf8")).toJS() ?? {}) as Record<string, unknown>;
  return [...entriesOf({ default: registry }), ...entriesOf(registries)].map(
    ([scope, url]) => `${scope === "default" ? "" : `${scope}:`}registry=${url}`,
  );
}

function pnpmConfigFolder(env: NodeJS.ProcessEnv): string {
  if (env.XDG_CONFIG_HOME) return path.join(env.XDG_CONFIG_HOME, "pnpm");
  if (process.platform === "darwin") return path.join(homedir(), "Library/Preferences/pnpm");
  if (process.platform === "win32" && env.LOCALAPPDATA) return path.join(env.LOCALAPPDATA, "pnpm/config");
  return path.join(homedir(), ".config/pnpm");
}

/** pnpm 11 does not read these variables, so they go into the file too. */
const fromVariables = (env: NodeJS.ProcessEnv): string[] =>
  Object.entries(env).flatMap(([name, url]) => {
    const match = REGISTRY_VARIABLE.exec(name);
    return match && url ? [`${match[1] ?? ""}registry=${url}`] : [];
  });

/** The caller's registry, proxy and certificate settings for npm, pnpm and Yarn 1, as lines of one `.npmrc`. */
export function readNetworkSettings(projectFolder: string, env: NodeJS.ProcessEnv): string[] {
  const nodeFolder = path.dirname(process.execPath);
  const prefix = process.platform === "win32" ? nodeFolder : path.dirname(nodeFolder);
  const pnpm = pnpmConfigFolder(env);
  const packages = foldersUpFrom(projectFolder)
    .filter((folder) => existsSync(path.join(folder, "package.json")))
    .reverse();
  // A later line wins. Yarn 1 itself prefers any `.npmrc` to a `.yarnrc`.
  const lines = [
    ...[homedir(), ...packages].flatMap((folder) => fromYarnrc(path.join(folder, ".yarnrc"))),
    ...linesOf(env.npm_config_globalconfig ?? env.NPM_CONFIG_GLOBALCONFIG ?? path.join(prefix, "etc", "npmrc")),
    ...["rc", "auth.ini"].flatMap((name) => linesOf(path.join(pnpm, name))),
    ...fromPnpmYaml(path.join(pnpm, "config.yaml")),
    ...linesOf(env.npm_config_userconfig ?? env.NPM_CONFIG_USERCONFIG ?? path.join(homedir(), ".npmrc")),
    ...packages.flatMap((folder) => [
      ...fromPnpmYaml(path.join(folder, "pnpm-workspace.yaml")),
      ...linesOf(path.join(folder, ".npmrc")),
    ]),
    ...fromVariables(env),
  ];
  // A scenario's `~` is not the caller's.
  return lines
    .filter((line) => NETWORK_SETTING.test(line.split("=")[0]?.trim() ?? ""))
    .map((line) => line.replace(/(?<=^[^=]*=\s*"?)~(?=[/\\])/, () => homedir()));
}
