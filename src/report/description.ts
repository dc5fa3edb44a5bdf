import { withoutComments, type MarkdownText } from "../common/markdown-text";

const FENCE = /^\s*(?:```|~~~)/;
const CODE_INDENT = 4;

const indentOf = (line: string): number => line.length - line.trimStart().length;
const isBlank = (line: string): boolean => line.trim() === "";
const isComment = (line: string): boolean => line.trimStart().startsWith("#");

/** The source from `start` to the last line of `prose`, with the `#` lines among them; `undefined` if it differs. */
function linesThrough(prose: readonly string[], source: readonly string[], start: number): string[] | undefined {
  let end = start;
  for (const wanted of prose) {
    while (end < source.length && (isBlank(source[end] ?? "") || isComment(source[end] ?? ""))) end++;
    if (source[end++]?.trim() !== wanted.trim()) return undefined;
  }
  return source.slice(start, end);
}

/** The `#` lines from `start` on that are indented as code. Any other is a comment on what follows it. */
function trailingCode(source: readonly string[], start: number, margin: number): string[] {
  const isCode = (line: string): boolean =>
    isBlank(line) || (isComment(line) && indentOf(line) >= margin + CODE_INDENT);
  let end = start;
  while (end < source.length && isCode(source[end] ?? "")) end++;
  return source.slice(start, end);
}

/**
 * A description as Markdown: without its indentation, which would make it code, and with the lines that Gherkin took
 * for comments, which are headings or part of some code. `start` is the number of the line above it in `source`.
 */
export function readDescription(parsed: string, source: readonly string[], start: number): MarkdownText {
  const prose = parsed.split(/\r?\n/).filter((line) => !isBlank(line));
  const margin = prose.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  const written = linesThrough(prose, source, start);
  const lines = written ? [...written, ...trailingCode(source, start + written.length, margin)] : parsed.split(/\r?\n/);
  let isFenced = false;
  const kept = [...lines.entries()].filter(([, line]) => {
    if (FENCE.test(line)) isFenced = !isFenced;
    // A `#` to the left of the text is a comment on it.
    return isFenced || isBlank(line) || indentOf(line) >= margin;
  });
  const isText = kept.map(([, line]) => !isBlank(line));
  const shown = kept.slice(isText.indexOf(true), isText.lastIndexOf(true) + 1);
  return withoutComments({
    text: shown.map(([, line]) => line.slice(Math.min(margin, indentOf(line)))).join("\n"),
    lines: shown.map(([index]) => start + index + 1),
  });
}
