import { shorten } from "../../workspace/display";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { MATCHES_MEDIA_TYPE, type Match } from "../../common/formats/matches";
import { formatTranscript, TRANSCRIPT_MEDIA_TYPE } from "../../common/formats/transcript";
import { MOST_ATTACHED_CHARACTERS } from "./spans";

export type Attach = (text: string, mediaType: string) => void | Promise<void>;

/** Whether the tags ask for `part` to be logged. */
export function announces(tags: ReadonlySet<string>, part: "command" | "directory" | "stdout" | "stderr"): boolean {
  return (
    tags.has("@announce") || tags.has(`@announce-${part}`) || (part.startsWith("std") && tags.has("@announce-output"))
  );
}

/** Standard output may be carrying a formatter's JSON. */
const log = (text: string): void => void process.stderr.write(`${text}\n`);

/** Tells the report, and the terminal under `@announce`, about each command once. */
export class Reporter {
  private readonly started = new Set<SpawnedCommand>();
  private readonly ended = new Set<SpawnedCommand>();
  private matches: Match[] = [];

  constructor(private readonly attach: Attach | undefined) {}

  /** Notes what became of one text that the running step looked for. It is attached when the step ends. */
  addMatch(match: Match): void {
    this.matches.push(match);
  }

  async report(commands: readonly SpawnedCommand[], tags: ReadonlySet<string>): Promise<void> {
    for (const command of commands) {
      if (!this.started.has(command)) {
        this.started.add(command);
        if (announces(tags, "directory")) log(`$ cd ${command.directory}`);
        if (announces(tags, "command")) log(`$ ${command.line}`);
      }
      if (command.running || this.ended.has(command)) continue;
      this.ended.add(command);
      for (const channel of ["stdout", "stderr"] as const) {
        const fence = channel.toUpperCase();
        if (announces(tags, channel)) log(`<<-${fence}\n${command[channel].replace(/(?<=[^\n])$/, "\n")}${fence}`);
      }
      const { transcript } = command;
      const output = shorten(transcript.output, MOST_ATTACHED_CHARACTERS);
      await this.attach?.(formatTranscript({ ...transcript, output }), TRANSCRIPT_MEDIA_TYPE);
    }
    const { matches } = this;
    this.matches = [];
    if (matches.length > 0) await this.attach?.(JSON.stringify(matches), MATCHES_MEDIA_TYPE);
  }

  /** Cucumber prints a plain attachment under the failed scenario. */
  async note(text: string): Promise<void> {
    await (this.attach ?? log)(text, "text/plain");
  }
}
