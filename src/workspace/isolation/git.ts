import path from "node:path";
import { writeFile } from "../../common/write-file";

/**
 * What points git at the caller's repository, index, identity or settings. Git sets many of these for a hook. Other
 * names that begin with `GIT_`, such as `GIT_SSL_CAINFO` or a CI server's `GIT_BRANCH`, are harmless.
 */
const CALLER_VARIABLE = new RegExp(
  `^(?:GITHEAD_.*|GIT_(?:${[
    "DIR|COMMON_DIR|WORK_TREE|IMPLICIT_WORK_TREE|PREFIX|INTERNAL_SUPER_PREFIX|NAMESPACE|INDEX_.*",
    "OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|GRAFT_FILE|SHALLOW_FILE",
    "NO_REPLACE_OBJECTS|REPLACE_REF_BASE|NOTES_.*|REFLOG_ACTION|PUSH_.*|DISCOVERY_ACROSS_FILESYSTEM",
    "CONFIG|CONFIG_.*|ATTR_.*|TEMPLATE_DIR|DEFAULT_HASH|DEFAULT_REF_FORMAT|.*_PATHSPECS|TRACE.*",
    "AUTHOR_.*|COMMITTER_.*|EDITOR|SEQUENCE_EDITOR|EXTERNAL_DIFF",
  ].join("|")}))$`,
  "i",
);

const NETWORK_SETTING = /^https?\.(?:.*\.)?(?:proxy|ssl)\w*$/i;

/** The lowest of git's layers, so that whatever a scenario configures wins. The machine's own file may name a proxy. */
const SYSTEM_SETTINGS = `[include]
path = /etc/gitconfig
[user]
name = dillspec
email = dillspec@example.com
[commit]
gpgSign = false
[tag]
gpgSign = false
`;

/** Whether a variable points git at the caller's repository or settings. */
export const isCallersGitVariable = (name: string): boolean => CALLER_VARIABLE.test(name);

/** The proxy and certificate settings among those that `env` gives by `GIT_CONFIG_COUNT`, renumbered. */
function networkSettingsIn(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const indexes = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_, index) => index);
  const kept = indexes.filter((index) => NETWORK_SETTING.test(env[`GIT_CONFIG_KEY_${index}`] ?? ""));
  const variables: NodeJS.ProcessEnv = kept.length > 0 ? { GIT_CONFIG_COUNT: String(kept.length) } : {};
  for (const [position, index] of kept.entries()) {
    for (const part of ["KEY", "VALUE"])
      variables[`GIT_CONFIG_${part}_${position}`] = env[`GIT_CONFIG_${part}_${index}`];
  }
  return variables;
}

/** Git's settings for one workspace. */
export const gitconfigIn = (base: string): string => path.join(base, "gitconfig");

/** Writes the settings that give git an identity, under a comment of one line. */
export function writeGitconfig(base: string, { comment }: { comment: string }): void {
  writeFile(gitconfigIn(base), `# ${comment}\n${SYSTEM_SETTINGS}`);
}

/** The variables that have git read the settings in `base`, and keep it below `root`. */
export function confineGit(
  { base, root }: { base: string; root: string },
  caller: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  return {
    ...networkSettingsIn(caller),
    GIT_CONFIG_SYSTEM: gitconfigIn(base),
    GIT_CEILING_DIRECTORIES: path.dirname(root),
  };
}
