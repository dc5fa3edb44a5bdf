/** Whether `env` is that of a CI run. `CI=0` and `CI=false` say that it is not. */
export const isCi = (env: NodeJS.ProcessEnv): boolean => !["", "0", "false"].includes(env.CI ?? "");
