import { isAbsolute } from "node:path";
import { MATCHES_MEDIA_TYPE } from "../../common/formats/matches";
import type { SpecResults } from "../../common/formats/results";
import {
  formatTranscript,
  TRANSCRIPT_DETAILS_MEDIA_TYPE,
  TRANSCRIPT_MEDIA_TYPE,
  type TranscriptDetails,
} from "../../common/formats/transcript";
import { portablePath } from "../../common/paths";
import { LOG_VARIABLE } from "../../common/variables";
import type { Workspace } from "../../workspace";
import { coloredText, shorten, showTranscript } from "../../workspace/display";
import { log } from "../../workspace/live-output";
import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Attachment, Verdict } from "../checks/check";
import { MOST_ATTACHED_CHARACTERS } from "./spans";

const AFTER_CONTROL_C = 130;

const hasFailedUnseen = ({ inBackground, exitStatus, isStatusRead, wasSignalled, terminal }: SpawnedCommand): boolean =>
  inBackground && !!exitStatus && !isStatusRead && !wasSignalled && !(terminal && exitStatus === AFTER_CONTROL_C);

type Tags = ReadonlySet<string>;
export type Attach = (data: string | Buffer, mediaType: string) => void | Promise<void>;

/** Whether the tags ask for `part` to be logged. The `output` of a command with one stream stands for both. */
export function announces(tags: Tags, part: "command" | "directory" | Channel): boolean {
  if (part === "output") return announces(tags, "stdout") || announces(tags, "stderr");
  return ["", `-${part}`, part.startsWith("std") ? "-output" : ""].some((ending) => tags.has(`@announce${ending}`));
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
    file !== undefined && isAbsolute(file) ? portablePath(root, file) : file;
  return results && { ...results, examples: results.examples.map((each) => ({ ...each, file: portable(each.file) })) };
}

/** A command's transcript, and its details if it has any. `index` is for one that ended out of turn. */
function attachmentsOf(command: SpawnedCommand, root: string, index: number | undefined): Attachment[] {
  const { transcript } = command;
  const output = shorten(transcript.output, MOST_ATTACHED_CHARACTERS);
  const colored = output === transcript.output ? (command.coloredScreen ?? coloredText(command.output)) : undefined;
  const details = JSON.stringify({
    index,
    colored: colored === output ? undefined : colored,
    workspace: transcript.command.includes(root) || transcript.output.includes(root) ? root : undefined,
    terminal: command.terminal,
    results: portableResults(command, root),
  } satisfies TranscriptDetails);
  return [
    { body: formatTranscript({ ...transcript, output }), mediaType: TRANSCRIPT_MEDIA_TYPE },
    ...(details === "{}" ? [] : [{ body: details, mediaType: TRANSCRIPT_DETAILS_MEDIA_TYPE }]),
  ];
}

/** Tells the report, and the terminal under `@announce`, about each command once, and what each check found. */
export class Reporter {
  private startedCount = 0;
  private readonly ended = new Set<SpawnedCommand>();
  private readonly fromVerdicts: Attachment[] = [];

  constructor(readonly attach: Attach | undefined) {}

  /** Notes what a verdict has for the report. That is attached when the step ends, after the transcripts. */
  add({ matches, attachments }: Verdict): void {
    const found = matches?.() ?? [];
    if (found.length > 0) this.fromVerdicts.push({ body: JSON.stringify(found), mediaType: MATCHES_MEDIA_TYPE });
    this.fromVerdicts.push(...(attachments?.() ?? []));
  }

  /** Reports the commands that have started or ended, and the verdicts, since the last call. */
  async report(workspace: Workspace, { tags, hasFailed }: { tags: Tags; hasFailed: boolean }): Promise<void> {
    const transcripts: Attachment[] = [];
    for (const [index, command] of workspace.spawned.entries()) {
      if (index >= this.startedCount && announces(tags, "directory")) log(`$ cd ${command.directory}`);
      if (index >= this.startedCount && announces(tags, "command")) log(`$ ${command.line}`);
      if (command.running || this.ended.has(command)) continue;
      for (const channel of command.channels) {
        const fence = channel.toUpperCase();
        if (announces(tags, channel)) log(`<<-${fence}\n${command[channel].replace(/(?<=[^\n])$/, "\n")}${fence}`);
      }
      transcripts.push(...attachmentsOf(command, workspace.root, index === this.ended.size ? undefined : index));
      this.ended.add(command);
    }
    this.startedCount = workspace.spawned.length;
    if (!this.attach && transcripts.length > 0) warnOfAttach();
    for (const { body, mediaType } of [...transcripts, ...this.fromVerdicts.splice(0)]) {
      // Cucumber 13 prints a failed step's attachments whole if they are text, and only names them if they are bytes.
      await this.attach?.(hasFailed && mediaType !== TRANSCRIPT_MEDIA_TYPE ? Buffer.from(body) : body, mediaType);
    }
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
}
