import { stripVTControlCharacters } from "node:util";
import type { Transcript } from "../common/formats/transcript";

const MOST_CHARACTERS = 20_000;
const MOST_LINES = 200;

/** Output as it is compared and shown: with no ANSI codes, and CRLF read as LF. */
export const plainText = (output: string): string => stripVTControlCharacters(output).replaceAll("\r\n", "\n");

/** The two ends of a text that is too long, and the line that stands for its middle. */
export function endsKept(text: string, mostCharacters: number): { head: string; gap: string; tail: string } {
  const head = text.slice(0, mostCharacters / 2).replace(/[\ud800-\udbff]$/, "");
  const tail = text.slice(-mostCharacters / 2).replace(/^[\udc00-\udfff]/, "");
  return { head, gap: `\n[${text.length - head.length - tail.length} characters left out]\n`, tail };
}

/** Keeps both ends of a long text, and says how much of the middle is gone. */
export function shorten(text: string, mostCharacters: number): string {
  if (text.length <= mostCharacters) return text;
  const { head, gap, tail } = endsKept(text, mostCharacters);
  return head + gap + tail;
}

/** Spells out control characters, which would move a terminal's cursor and are not allowed in XML. */
export function showControls(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Sets a text off in a message. The margin also keeps Cucumber from repeating lines that look like stack frames. */
export function quoteBlock(text: string): string {
  const whole = text.replace(/\n$/, "");
  const [head, tail] = [whole.slice(0, MOST_CHARACTERS), whole.slice(-MOST_CHARACTERS)];
  const ends = [...head.split("\n", MOST_LINES / 2), ...tail.split("\n").slice(-MOST_LINES / 2)].join("\n");
  return showControls(shorten(whole, Math.min(MOST_CHARACTERS, ends.length))).replace(/^|(?<=\n)/g, "  │ ");
}

/** A command, its output and its ending, for a failure message. */
export function showTranscript({ command, output, ending }: Transcript): string {
  const printed = output === "" ? "  (no output)" : quoteBlock(output);
  return `  $ ${showControls(command)}\n${printed}\n  [${ending}]`;
}
