import type { Text } from "./text";

/** What a spec report puts before its echo of a failed example's code. */
export const ECHO_LABEL = "Failure/Error:";

/** What a report puts between the lines of an echo: indentation, colour codes, and JSON's newline. */
// eslint-disable-next-line no-control-regex
const BETWEEN_LINES = /(?:\s|\x1b\[[\d;]*m|\\n)*/y;

const inXml = (code: string): string => code.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const inJson = (code: string): string => JSON.stringify(code).slice(1, -1);

/** Each way in which a report may spell an echo, as trimmed lines. */
function spellingsOf(echo: string): string[][] {
  const lines = echo.split("\n").map((line) => line.trim());
  return [lines, lines.map(inXml), lines.map(inJson)];
}

/** Where `lines` end, if the text goes on with them at `start`. Otherwise `start`. */
function endOf(lines: readonly string[], text: string, start: number): number {
  let end = start;
  for (const line of lines) {
    BETWEEN_LINES.lastIndex = end;
    BETWEEN_LINES.test(text);
    if (!text.startsWith(line, BETWEEN_LINES.lastIndex)) return start;
    end = BETWEEN_LINES.lastIndex + line.length;
  }
  return end;
}

/**
 * The text with spaces where a report of dillspec's runner echoes the user's code, which shows what a spec says and not
 * what happened. Every position stays as it is.
 */
export function withoutEchoes(subject: Text): string {
  const { text } = subject;
  if (subject.rules.isAsWritten || !text.includes(ECHO_LABEL)) return text;
  const spellings = [...new Set(subject.specResults().flatMap(({ echoes }) => echoes))].flatMap(spellingsOf);
  let result = "";
  for (const { index } of text.matchAll(new RegExp(ECHO_LABEL, "g"))) {
    const start = Math.max(index + ECHO_LABEL.length, result.length);
    const end = spellings.reduce((longest, lines) => Math.max(longest, endOf(lines, text, start)), start);
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}
