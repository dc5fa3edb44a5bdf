import { positionsOf } from "../../common/find-text";
import type { Range, Text } from "./text";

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

/** Where a report of dillspec's runner echoes the user's code, which shows what a spec says and not what happened. */
export function echoesIn(subject: Text): Range[] {
  const { text } = subject;
  if (!text.includes(ECHO_LABEL)) return [];
  const spellings = [...new Set(subject.specResults().flatMap(({ echoes }) => echoes))].flatMap(spellingsOf);
  return [...text.matchAll(new RegExp(ECHO_LABEL, "g"))]
    .map(({ index }) => {
      const start = index + ECHO_LABEL.length;
      return { start, end: spellings.reduce((end, lines) => Math.max(end, endOf(lines, text, start)), start) };
    })
    .filter(({ start, end }) => start < end);
}

/** The parts of `echoes` that `wanted` spells out. */
export function partsOfEchoes({ text }: Text, echoes: readonly Range[], wanted: string): Range[] {
  return [...positionsOf(text, wanted)]
    .flatMap((at) =>
      echoes.map(({ start, end }) => ({ start: Math.max(start, at), end: Math.min(end, at + wanted.length) })),
    )
    .filter(({ start, end }) => start < end);
}

/** `text` with spaces in place of the echoes, so that every position stays as it is. */
export function withoutEchoes(text: string, echoes: readonly Range[]): string {
  let result = "";
  for (const echo of echoes) {
    const start = Math.max(echo.start, result.length);
    result += text.slice(result.length, start) + text.slice(start, echo.end).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}
