import type { Envelope } from "@cucumber/messages";
import path from "node:path";
import { isGitHubActions, escapeWorkflowCommands } from "../common/workflow-commands";
import { RunReader, type RunEvent } from "../report/reader";
import { annotations } from "./annotations";
import { countLines } from "./counts";
import { logContents } from "./contents";
import { LiveProgress } from "./live-progress";
import { reportSections } from "./report";
import { failedScenarios, rerunCommand, type RerunOptions } from "./rerun";
import { styleFor, type Style } from "./style";

/** Those of Cucumber's `formatOptions` that the log follows. */
export interface LogOptions {
  readonly colorsEnabled?: boolean;
  /** Cucumber 12's name for `includeAttachments`. */
  readonly printAttachments?: boolean;
  readonly includeAttachments?: boolean;
}

/** Where the log goes, and how Cucumber was started. */
export interface LogContext {
  readonly write: (text: string) => void;
  readonly isStdout: boolean;
  readonly isTerminal: boolean;
  readonly env: NodeJS.ProcessEnv;
  readonly cwd: string;
  readonly options: LogOptions;
  /** The flags that a rerun needs. */
  readonly rerunFlags: () => string[];
  /** Whether a rerun would run the `paths` of the configuration too. Asked only after a failure, as it takes time. */
  readonly addsConfiguredPaths: () => Promise<boolean>;
}

/** Turns one run's messages into its log. */
export class Log {
  private readonly reader = new RunReader();
  private readonly style: Style;
  private readonly progress: LiveProgress;

  constructor(private readonly context: LogContext) {
    const { env, options } = context;
    const isTerminal = context.isTerminal && env.TERM !== "dumb";
    this.style = styleFor({ env, isTerminal, colorsEnabled: options.colorsEnabled });
    this.progress = new LiveProgress(this.reader.selectedCounts, {
      write: (text) => this.write(text),
      style: this.style,
      isTerminal,
    });
  }

  /** Takes the run's next message. The last one prints the report. */
  add(envelope: Envelope): void {
    const event = this.read(envelope);
    if (event?.type === "scenario finished") this.progress.scenarioFinished(event.result);
    else if (event?.type === "run started" || event?.type === "scenario started") this.progress.draw();
    else if (event?.type === "run finished") this.report();
  }

  /** Reports the failures so far, if the process is exiting before the run has finished. */
  reportEarlyExit(): void {
    if (this.reader.run.outcome !== "unfinished") return;
    this.report();
    // An exiting process can wait for nothing.
    this.suggestRerun({ addsConfiguredPaths: false });
  }

  /** Ends the log, after the last message, with the command that reruns the failures. */
  async end(): Promise<void> {
    const { run } = this.reader;
    if (run.outcome !== "failed" || failedScenarios(run).length === 0) return;
    this.suggestRerun({ addsConfiguredPaths: await this.context.addsConfiguredPaths() });
  }

  private suggestRerun({ addsConfiguredPaths }: Pick<RerunOptions, "addsConfiguredPaths">): void {
    const command = rerunCommand(this.reader.run, { flags: this.context.rerunFlags(), addsConfiguredPaths });
    if (command) this.write(`\nTo rerun the failures:\n  ${command}\n`);
  }

  /** The scenarios matter more than one message about them, so the run goes on. */
  private read(envelope: Envelope): RunEvent | undefined {
    try {
      return this.reader.add(envelope);
    } catch (error) {
      this.progress.clear();
      this.write(`dillspec/progress could not read a message from Cucumber (${String(error)})\n`);
      return undefined;
    }
  }

  private report(): void {
    const { style, context } = this;
    const { run } = this.reader;
    const { env, cwd, options } = context;
    this.progress.clear();
    const showsAttachments = options.includeAttachments ?? options.printAttachments ?? true;
    const hiddenFolders = run.ourFolders.map((folder) => path.resolve(cwd, folder));
    const contents = logContents(run, { cwd, hiddenFolders, showsAttachments });
    const sections = reportSections(contents, style);
    if (run.outcome !== "unfinished") sections.push(countLines(run, style));
    const hasResults = run.features.some(({ results }) => results.size > 0);
    if (sections.length > 0) this.write(`${hasResults ? "\n" : ""}${sections.join("\n\n")}\n`);
    if (context.isStdout && isGitHubActions(env)) context.write(annotations(contents, context));
  }

  /** All but the annotations goes through here. */
  private write(text: string): void {
    this.context.write(escapeWorkflowCommands(text, this.context.env));
  }
}
