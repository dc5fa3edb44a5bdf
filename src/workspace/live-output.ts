import { StringDecoder } from "node:string_decoder";
import { escapeWorkflowCommands, isGitHubActions } from "../common/workflow-commands";

/** Writes a line to stderr, in a form that GitHub Actions cannot read as a workflow command. */
export const log = (text: string): void => void process.stderr.write(escapeWorkflowCommands(`${text}\n`, process.env));

/**
 * Shows one stream of a command on stderr as it comes. Under GitHub Actions it shows whole lines only, since a chunk may
 * end in the middle of a workflow command.
 */
export class LiveOutput {
  private readonly decoder = new StringDecoder("utf8");
  private unfinishedLine = "";

  /** Shows the next bytes. */
  write(chunk: Buffer): void {
    if (!isGitHubActions(process.env)) return void process.stderr.write(chunk);
    const text = this.decoder.write(chunk);
    const lastNewline = text.lastIndexOf("\n");
    if (lastNewline !== -1) {
      log(this.unfinishedLine + text.slice(0, lastNewline));
      this.unfinishedLine = "";
    }
    this.unfinishedLine += text.slice(lastNewline + 1);
  }

  /** Shows a last line that has no newline. */
  end(): void {
    const rest = this.unfinishedLine + this.decoder.end();
    if (rest !== "") log(rest);
  }
}
