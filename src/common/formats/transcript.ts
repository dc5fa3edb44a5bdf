import type { SpecResults } from "./results";

/** Marks a report attachment as one command's transcript. */
export const TRANSCRIPT_MEDIA_TYPE = "text/x.dillspec.transcript";

/** What a reader would have seen in a terminal. */
export interface Transcript {
  /** The command line, on one line. */
  readonly command: string;
  /** Standard output and standard error, in the order written. */
  readonly output: string;
  /** How the command ended, on one line: `exit status 1`, `ended by SIGTERM`. */
  readonly ending: string;
}

const oneLine = (text: string): string => text.replace(/\r\n|[\r\n]/g, " ");

/** Writes a transcript as text that reads well in any report and that `parseTranscript` reads back whole. */
export function formatTranscript({ command, output, ending }: Transcript): string {
  return `$ ${oneLine(command)}\n${output}\n[${oneLine(ending)}]`;
}

/** Reads what `formatTranscript` wrote; `undefined` for any other text. */
export function parseTranscript(text: string): Transcript | undefined {
  const first = text.indexOf("\n");
  const last = text.lastIndexOf("\n");
  if (!text.startsWith("$ ") || first === last || text[last + 1] !== "[" || !text.endsWith("]")) return undefined;
  return { command: text.slice(2, first), output: text.slice(first + 1, last), ending: text.slice(last + 2, -1) };
}

/** What a transcript's text has no room for. */
export interface TranscriptDetails {
  /** The command's index among the scenario's, in the order started. Default: the index of its transcript. */
  readonly index?: number;
  /** The output with its colour codes and no other escape codes. Without them it is the transcript's output. */
  readonly colored?: string;
  /** The workspace's absolute path, if the command line or the output holds it. */
  readonly workspace?: string;
  /** Set if the command ran in a terminal. The output is then the rendered screen. */
  readonly terminal?: { readonly columns: number; readonly rows: number };
  /** Set if the command ran specs. Each example's `file` is relative to the workspace. */
  readonly results?: SpecResults;
}
