import type { Envelope } from "@cucumber/messages";
import { isGitHubActions, escapeWorkflowCommands } from "../common/workflow-commands";
import { annotations } from "./annotations";
import { countLines } from "./counts";
import { findingsOf } from "./findings";
import { LiveProgress } from "./live-progress";
import { reportSections } from "./report";
import { rerunCommand } from "./rerun";
import { Run } from "./run";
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
}

/** Turns one run's messages into its log. */
export class Log {
  private readonly run = new Run();
  private readonly style: Style;
  private readonly progress: LiveProgress;

  constructor(private readonly context: LogContext) {
    const { env, options } = context;
    const isTerminal = context.isTerminal && env.TERM !== "dumb";
    this.style = styleFor({ env, isTerminal, colorsEnabled: options.colorsEnabled });
    this.progress = new LiveProgress(this.run, { write: (text) => this.write(text), style: this.style, isTerminal });
  }

  /** Takes the run's next message. The last one prints the report. */
  add(envelope: Envelope): void {
    const finished = this.run.add(envelope);
    if (finished) this.progress.scenarioFinished(finished);
    else if (envelope.testRunStarted ?? envelope.testCaseStarted) this.progress.draw();
    else if (envelope.testRunFinished) this.report();
  }

  /** Reports the failures so far, if the process is exiting before the run has finished. */
  reportEarlyExit(): void {
    if (!this.run.finished) this.report();
  }

  private report(): void {
    const { run, style, context } = this;
    const { env, cwd, options } = context;
    this.progress.clear();
    const showsAttachments = options.includeAttachments ?? options.printAttachments ?? true;
    const findings = findingsOf(run, { cwd, showsAttachments });
    const sections = reportSections(findings, style);
    if (run.finished) sections.push(countLines(run, style));
    const rerun = findings.hasFailed ? rerunCommand(run, context.rerunFlags) : undefined;
    if (rerun) sections.push(`To rerun the failures:\n  ${rerun}`);
    if (sections.length > 0) this.write(`${run.attempts.size > 0 ? "\n" : ""}${sections.join("\n\n")}\n`);
    if (context.isStdout && isGitHubActions(env)) context.write(annotations(findings, context));
  }

  /** All but the annotations goes through here. */
  private write(text: string): void {
    this.context.write(escapeWorkflowCommands(text, this.context.env));
  }
}
