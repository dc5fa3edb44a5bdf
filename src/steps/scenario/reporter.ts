import { isAbsolute, relative, sep } from "node:path";
import { MATCHES_MEDIA_TYPE, type Match } from "../../common/formats/matches";
import type { SpecResults } from "../../common/formats/results";
import {
  formatTranscript,
  TRANSCRIPT_DETAILS_MEDIA_TYPE,
  TRANSCRIPT_MEDIA_TYPE,
  type Transcript,
  type TranscriptDetails,
} from "../../common/formats/transcript";
import { LOG_VARIABLE } from "../../common/variables";
import type { Workspace } from "../../workspace";
import { coloredText, shorten, showTranscript } from "../../workspace/display";
import { log } from "../../workspace/live-output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Attachment, Verdict } from "../checks/check";
import { MOST_ATTACHED_CHARACTERS } from "./spans";

const AFTER_CONTROL_C = 130;

const hasFailedUnseen = ({ inBackground, exitStatus, isStatusRead, wasSignalled, terminal }: SpawnedCommand): boolean =>
  inBackground && !!exitStatus && !isStatusRead && !wasSignalled && !(terminal && exitStatus === AFTER_CONTROL_C);

export type Attach = (data: string | Buffer, mediaType: string) => void | Promise<void>;

/** Whether the tags ask for `part` to be logged. */
export function announces(tags: ReadonlySet<string>, part: "command" | "directory" | "stdout" | "stderr"): boolean {
  return (
    tags.has("@announce") || tags.has(`@announce-${part}`) || (part.startsWith("std") && tags.has("@announce-output"))
  );
}

let hasWarnedOfAttach = false;

function warnOfAttach(): void {
  if (hasWarnedOfAttach) return;
  hasWarnedOfAttach = true;
  log(
    "dillspec: the World has no attach function, so reports and the site cannot show what commands printed. " +
      "Have its class extend Cucumber's World, or keep options.attach as this.attach.",
  );
}

/** The results of the command's last spec run, with paths that mean the same on any machine. */
function portableResults(command: SpawnedCommand, root: string): SpecResults | undefined {
  let results: SpecResults | undefined;
  try {
    results = command.specResults;
  } catch (error) {
    // A runner that was killed as it wrote is the concern of a check that reads its results.
    if ((error as Error).name !== "WorkspaceError") throw error;
  }
  const portable = (file: string | undefined): string | undefined =>
    file !== undefined && isAbsolute(file) ? relative(root, file).replaceAll(sep, "/") : file;
  return results && { ...results, examples: results.examples.map((each) => ({ ...each, file: portable(each.file) })) };
}

function detailsOf(command: SpawnedCommand, transcript: Transcript, root: string): TranscriptDetails {
  const isWhole = transcript.output.length <= MOST_ATTACHED_CHARACTERS;
  const colored = isWhole ? (command.coloredScreen ?? coloredText(command.output)) : undefined;
  return {
    colored: colored === transcript.output ? undefined : colored,
    workspace: transcript.command.includes(root) || transcript.output.includes(root) ? root : undefined,
    terminal: command.terminal,
    results: portableResults(command, root),
  };
}

/** Tells the report, and the terminal under `@announce`, about each command once, and what each check found. */
export class Reporter {
  private readonly started = new Set<SpawnedCommand>();
  private readonly ended = new Set<SpawnedCommand>();
  private readonly matches: Match[] = [];
  private readonly attachments: Attachment[] = [];
  /** Whether the step that is being reported has failed. */
  hasStepFailed: boolean = false;

  constructor(private readonly attach: Attach | undefined) {}

  /** Notes what a verdict has for the report. That is attached when the step ends, after the transcripts. */
  add({ matches, attachments }: Verdict): void {
    for (const match of matches?.() ?? []) this.matches.push(match);
    this.attachments.push(...(attachments?.() ?? []));
  }

  /** Reports the commands that have started or ended, and the matches, since the last call. */
  async report(workspace: Workspace | undefined, tags: ReadonlySet<string>): Promise<void> {
    if (!workspace) return;
    for (const [index, command] of workspace.spawned.entries()) {
      if (!this.started.has(command)) {
        this.started.add(command);
        if (announces(tags, "directory")) log(`$ cd ${command.directory}`);
        if (announces(tags, "command")) log(`$ ${command.line}`);
      }
      if (command.running || this.ended.has(command)) continue;
      for (const channel of ["stdout", "stderr"] as const) {
        const fence = channel.toUpperCase();
        if (announces(tags, channel)) log(`<<-${fence}\n${command[channel].replace(/(?<=[^\n])$/, "\n")}${fence}`);
      }
      const isOutOfTurn = index !== this.ended.size;
      this.ended.add(command);
      await this.attachTranscript(command, workspace.root, isOutOfTurn ? index : undefined);
    }
    if (this.matches.length > 0) await this.attachData(JSON.stringify(this.matches.splice(0)), MATCHES_MEDIA_TYPE);
    for (const { body, mediaType } of this.attachments.splice(0)) await this.attachData(body, mediaType);
  }

  /** Warns of each command in the background that failed by itself, though no step looked at its exit status. */
  async warnOfUnseenFailures(commands: readonly SpawnedCommand[]): Promise<void> {
    for (const { transcript } of commands.filter(hasFailedUnseen)) {
      const warning = `Warning: a command in the background failed, and no step checked its exit status.\n${showTranscript(transcript)}`;
      await this.attach?.(warning, "text/plain");
      // Cucumber's own formatters print no attachment of a scenario that passed.
      if (!process.env[LOG_VARIABLE]) log(`\n${warning}`);
    }
  }

  /** Cucumber prints a plain attachment under the failed step. */
  async note(text: string): Promise<void> {
    await (this.attach ?? log)(text, "text/plain");
  }

  private async attachTranscript(command: SpawnedCommand, root: string, index: number | undefined): Promise<void> {
    if (!this.attach) return warnOfAttach();
    const { transcript } = command;
    const output = shorten(transcript.output, MOST_ATTACHED_CHARACTERS);
    await this.attach(formatTranscript({ ...transcript, output }), TRANSCRIPT_MEDIA_TYPE);
    const details: TranscriptDetails = { index, ...detailsOf(command, transcript, root) };
    if (Object.values(details).every((value) => value === undefined)) return;
    await this.attachData(JSON.stringify(details), TRANSCRIPT_DETAILS_MEDIA_TYPE);
  }

  /** Cucumber 13 prints a failed step's attachments whole if they are text, and only names them if they are bytes. */
  private async attachData(body: string, mediaType: string): Promise<void> {
    await this.attach?.(this.hasStepFailed ? Buffer.from(body) : body, mediaType);
  }
}
