// The text of a result may take several lines of comments. This finds where it ends.
import type * as Oxc from "oxc-parser";
import { bracketsOpenedBy } from "./brackets";

/** One line of a comment's text, and where it starts in its block's code. */
export interface TextLine {
  readonly start: number;
  readonly text: string;
}

/** The arrow that marks a result. */
export const ARROW: RegExp = /^\s*=>/;

/** A line less its first `length` characters. */
export const lineAfter = ({ start, text }: TextLine, length: number): TextLine => ({
  start: start + length,
  text: text.slice(length),
});

const trimmed = (line: TextLine): TextLine => lineAfter(line, line.text.length - line.text.trimStart().length);

/** The text of some lines. */
export const textOfLines = (lines: readonly TextLine[]): string => lines.map(({ text }) => text).join("\n");

/** The lines of one comment, less the stars of a block comment and the blank lines at its ends. */
export function linesOfComment({ type, value, start }: Oxc.Comment): TextLine[] {
  let offset = start + 2;
  const lines = value.split("\n").map((text, index) => {
    const line = { start: offset, text: text.trimEnd() };
    offset += text.length + 1;
    return type === "Line" ? line : lineAfter(line, (index === 0 ? /^\**/ : /^(?:\s*\*)?/).exec(text)?.[0].length ?? 0);
  });
  const filled = lines.flatMap(({ text }, index) => (text === "" ? [] : [index]));
  return filled.length === 0 ? lines.slice(0, 1) : lines.slice(filled[0], Number(filled.at(-1)) + 1);
}

/** A block's comments, in order. */
export interface Comments {
  readonly code: string;
  readonly comments: readonly Oxc.Comment[];
}

/** Whether a comment is a `//` on the line below the `//` before it, with no code between them. */
export function continuesComment({ code, comments }: Comments, index: number): boolean {
  const [above, comment] = [comments[index - 1], comments[index]];
  return above?.type === "Line" && comment?.type === "Line" && /^\n[ \t]*$/.test(code.slice(above.end, comment.start));
}

/** The text of a result, and the index of its last comment. */
export interface ResultText {
  readonly lines: readonly TextLine[];
  readonly lastComment: number;
}

/**
 * The text that starts `skipped` characters into a comment. It goes on while a bracket is open, or as a union of types
 * does. If nothing is left of the first line, the text starts on the next, and plain text there takes every line below.
 */
export function textFrom(source: Comments, index: number, skipped: number): ResultText {
  const [opening, ...others] = linesOfComment(source.comments[index] as Oxc.Comment);
  const first = trimmed(lineAfter(opening as TextLine, skipped));
  if (others.length > 0) {
    const lines = first.text === "" ? [trimmed(others[0] as TextLine), ...others.slice(1)] : [first, ...others];
    return { lines, lastComment: index };
  }
  const [own, below] = source.comments.slice(index, index + 2);
  if (first.text === "" && below?.type === "Block" && /^\n[ \t]*$/.test(source.code.slice(own?.end, below.start)))
    return textFrom(source, index + 1, 0);
  const lines = [first];
  let [depth, lastComment, takesAll] = [bracketsOpenedBy(first.text), index, false];
  for (; continuesComment(source, lastComment + 1); lastComment++) {
    const next = linesOfComment(source.comments[lastComment + 1] as Oxc.Comment)[0] as TextLine;
    const arrow = ARROW.exec(next.text)?.[0] ?? "";
    const startsHere = lines.length === 1 && lines[0]?.text === "";
    const isUnion = /^\s*[|&] /.test(next.text);
    if (depth <= 0 && (arrow !== "" || !(startsHere || takesAll || isUnion))) break;
    if (startsHere) {
      lines[0] = trimmed(next);
      takesAll = !/^\s*[[{'"`]/.test(next.text);
    } else lines.push(lineAfter(next, arrow.length));
    depth += bracketsOpenedBy(next.text);
  }
  return { lines, lastComment };
}
