import { isAbsolute } from "node:path";
import { encodeFacts, FACTS_MEDIA_TYPE, type Fact, type NewAttachment } from "../../common/formats/facts";
import type { SpecResults } from "../../common/formats/results";
import { portablePath } from "../../common/paths";
import { LOG_VARIABLE } from "../../common/variables";
import type { Workspace } from "../../workspace";
import { coloredText, shorten, showTranscript } from "../../workspace/display";
import { log } from "../../workspace/live-output";
import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { CheckResult } from "../checks/check";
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

/** The fact that a command has ended. `index` is for one that ended out of turn. */
function commandFact(command: SpawnedCommand, root: string, index: number | undefined): Fact {
  const { transcript } = command;
  const output = shorten(transcript.output, MOST_ATTACHED_CHARACTERS);
  const colored = output === transcript.output ? (command.coloredScreen ?? coloredText(command.output)) : undefined;
  return {
    type: "command ran",
    ...transcript,
    output,
    index,
    colored: colored === output ? undefined : colored,
    workspace: transcript.command.includes(root) || transcript.output.includes(root) ? root : undefined,
    terminal: command.terminal,
    results: portableResults(command, root),
  };
}

/** Gathers a scenario's facts, and attaches them as each step ends. Under `@announce` it also prints each command. */
export class Reporter {
  private startedCount = 0;
  private readonly ended = new Set<SpawnedCommand>();
  private readonly facts: Fact[] = [];
  private readonly notes: NewAttachment[] = [];

  constructor(readonly attach: Attach | undefined) {}

  /** Records facts of the running step. */
  record(...facts: readonly Fact[]): void {
    this.facts.push(...facts);
  }

  /** Records what a check has found. */
  add({ matches, facts, attachments }: CheckResult): void {
    const found = matches?.() ?? [];
    if (found.length > 0) this.record({ type: "text matched", matches: found });
    this.record(...(facts?.() ?? []));
    this.notes.push(...(attachments?.() ?? []));
  }

  /** Attaches the commands that have ended, and all that was recorded, since the last call. */
  async report(
    workspace: Workspace | undefined,
    { tags, hasFailed }: { tags: Tags; hasFailed: boolean },
  ): Promise<void> {
    const commands = workspace ? this.newlyEnded(workspace, tags) : [];
    if (!this.attach && commands.length > 0) warnOfAttach();
    const facts = [...commands, ...this.facts.splice(0)];
    // Cucumber 13 prints a failed step's attachments whole if they are text, and only names them if they are bytes. A step
    // that proposes an edit passes for now, but the plugin reports it as failed.
    const showsAsFailed = hasFailed || facts.some(({ type }) => type === "edit proposed");
    for (const { body, mediaType } of [...encodeFacts(facts), ...this.notes.splice(0)]) {
      const pending = this.attach?.(
        showsAsFailed && mediaType === FACTS_MEDIA_TYPE ? Buffer.from(body) : body,
        mediaType,
      );
      if (pending) await pending;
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

  /** The facts of the commands that have ended since the last call. */
  private newlyEnded({ spawned, root }: Workspace, tags: Tags): Fact[] {
    const facts: Fact[] = [];
    for (const [index, command] of spawned.entries()) {
      if (index >= this.startedCount && announces(tags, "directory")) log(`$ cd ${command.directory}`);
      if (index >= this.startedCount && announces(tags, "command")) log(`$ ${command.line}`);
      if (command.running || this.ended.has(command)) continue;
      for (const channel of command.channels) {
        const fence = channel.toUpperCase();
        if (announces(tags, channel)) log(`<<-${fence}\n${command[channel].replace(/(?<=[^\n])$/, "\n")}${fence}`);
      }
      facts.push(commandFact(command, root, index === this.ended.size ? undefined : index));
      this.ended.add(command);
    }
    this.startedCount = spawned.length;
    return facts;
  }
}
