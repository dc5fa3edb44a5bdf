import { LOG_VARIABLE } from "../common/variables";
import { addsConfiguredPaths } from "./configured-paths";
import { Log, type LogOptions } from "./log";
import { rerunFlags } from "./rerun";

/** The part of Cucumber's formatter context that the log uses, spelled out so that users need none of its types. */
interface FormatterContext {
  readonly on: (event: "message", handler: (envelope: object) => void) => void;
  readonly options: unknown;
  readonly stream: object;
  readonly write: (text: string) => void;
}

interface ProgressFormatter {
  readonly type: "formatter";
  formatter(context: FormatterContext): () => Promise<void>;
}

/**
 * A Cucumber formatter for terminals and CI logs. It prints a line for each feature, then each cause of failure once,
 * the counts, and the command that reruns the failures.
 *
 * @example
 * ```js skip
 * // cucumber.js
 * module.exports = { default: { format: ["dillspec/progress"] } };
 * ```
 */
const progress: ProgressFormatter = {
  type: "formatter",
  formatter({ on, options, stream, write }) {
    const isStdout = stream === process.stdout;
    // Workers start later, and inherit it.
    if (isStdout) process.env[LOG_VARIABLE] = "1";
    const log = new Log({
      write,
      isStdout,
      isTerminal: "isTTY" in stream && stream.isTTY === true,
      env: process.env,
      cwd: process.cwd(),
      options: options as LogOptions,
      rerunFlags,
      addsConfiguredPaths,
    });
    on("message", (envelope) => log.add(envelope));
    // Cucumber 12 exits at a failed `AfterAll` hook or a dead worker, with no last message.
    const reportEarlyExit = (): void => log.reportEarlyExit();
    if (isStdout) process.once("exit", reportEarlyExit);
    return () => {
      process.off("exit", reportEarlyExit);
      if (isStdout) delete process.env[LOG_VARIABLE];
      return log.end();
    };
  },
};

export default progress;
