import type { Transcript } from "../common/formats/transcript";

const MOST_CHARACTERS = 20_000;
const MOST_LINES = 200;

/* eslint-disable no-control-regex */
/**
 * The escape codes of ECMA-48, since Node's own pattern differs by version: a string such as a title or a link, a control
 * sequence, or a short code. A string that is not closed on its line stays, so that it cannot hide what follows.
 */
const ESCAPE_CODE =
  /\x1b[\]PX^_][^\x07\x1b\x9c\n]*(?:\x07|\x9c|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g;
const COLOR_CODE = /^\x1b\[[\d;:]*m$/;
const CR_BEFORE_LF = /\r(?=(?:\x1b\[[\d;:]*m)*\n)/g;
/* eslint-enable no-control-regex */

/** `output` without its escape codes. */
export const withoutEscapeCodes = (output: string): string => output.replace(ESCAPE_CODE, "");

/** Output as it is compared and shown: with no escape codes, and CRLF read as LF. */
export const plainText = (output: string): string => withoutEscapeCodes(output).replaceAll("\r\n", "\n");

/** As `plainText`, but with the colour codes left in. */
export const coloredText = (output: string): string =>
  output.replace(ESCAPE_CODE, (code) => (COLOR_CODE.test(code) ? code : "")).replace(CR_BEFORE_LF, "");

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
