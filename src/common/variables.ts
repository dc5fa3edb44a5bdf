/** Turns timeouts off and shows output as it comes. With the value `inspect`, each Node command waits for a debugger. */
export const DEBUG_VARIABLE = "DILLSPEC_DEBUG";

/** Has a run leave out the `build` setting's command. */
export const SKIP_BUILD_VARIABLE = "DILLSPEC_SKIP_BUILD";

/** Every command of a workspace inherits this variable, by which its descendants are found after they have left its process group. */
export const MARK_VARIABLE = "DILLSPEC_COMMAND_ID";

/** Stands first in the script of the process that ends a workspace's commands when their parent dies, where `ps` shows it. */
export const WATCHDOG_NAME = "dillspec-watchdog";

/** Whether a variable that is a switch is on. Empty, `0` and `false` say that it is not. */
export const isOn = (env: NodeJS.ProcessEnv, name: string): boolean => !/^(|0|false)$/i.test(env[name] ?? "");

/** Whether `env` is that of a CI run. */
export const isCi = (env: NodeJS.ProcessEnv): boolean => isOn(env, "CI");

/** Set by `dillspec/progress`, which prints the steps' warnings, to tell the steps not to print them too. */
export const LOG_VARIABLE = "DILLSPEC_LOG";
