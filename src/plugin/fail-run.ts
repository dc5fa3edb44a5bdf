import { cucumberCommand } from "./command-line";
import type { PluginContext } from "./context";

// A plugin can fail a run only by throwing. A caller of the API needs that, but the command would bury the message
// in stack traces and cut the reports short.

/** Fails a run that is over, and lets its reports be written. */
export function failRun({ environment }: PluginContext, message: string): void {
  if (!cucumberCommand()) throw new Error(message);
  environment.stderr.write(`dillspec: ${message}\n`);
  process.once("exit", () => (process.exitCode ||= 1));
}

/** Ends a run before it starts. */
export function abortRun(context: PluginContext, message: string): never {
  failRun(context, message);
  process.exit(1);
}
