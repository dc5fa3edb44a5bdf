import { isOn } from "./variables";

/** Whether `env` is that of a GitHub Actions job. */
export const isGitHubActions = (env: NodeJS.ProcessEnv): boolean => isOn(env, "GITHUB_ACTIONS");

/**
 * Under GitHub Actions, puts a backslash wherever the runner would read a workflow command: before `::` at the start of
 * a line, and inside `##[` anywhere. Elsewhere, returns the text as it is.
 */
export function escapeWorkflowCommands(text: string, env: NodeJS.ProcessEnv): string {
  if (!isGitHubActions(env)) return text;
  return text.replace(/^((?:[^\S\r\n\u2028\u2029]|\x85)*)::/gm, "$1\\::").replaceAll("##[", "##\\[");
}
