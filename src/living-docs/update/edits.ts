import type * as messages from "@cucumber/messages";
import type { Replacement, StaleStep } from "../../common/formats/update";
import { counted } from "../site/status";
import { docStringLine, fenceFor, linesOf, type Fence } from "../writing/doc-string";

/** Replaces whole lines of a file. Each line includes its line break. */
export interface Edit {
  /** The index of the first line. */
  readonly start: number;
  readonly removed: number;
  readonly added: readonly string[];
  /** What changed, for the user. */
  readonly summary: string;
}

/** Says why a stale step stays as it is. */
export class LeftAlone extends Error {}

/** A file's lines, each with its line break. */
export const splitLines = (text: string): string[] => text.split(/(?<=\n)/);

function editDocString(lines: readonly string[], written: messages.DocString, text: string): Edit {
  const oldFence = written.delimiter as Fence;
  const fence = fenceFor(text, oldFence);
  if (!fence) throw new LeftAlone("no doc string can hold the new text");
  const start = written.location.line - 1;
  const end = lines.findIndex((line, index) => index > start && line.trimStart().startsWith(oldFence));
  const [opening = "", closing = ""] = [lines[start], lines[end]];
  const margin = opening.slice(0, opening.indexOf(oldFence));
  const lineBreak = opening.endsWith("\r\n") ? "\r\n" : "\n";

  // A line that stays keeps its bytes, however it was spelled.
  const [oldLines, kept] = [written.content.split("\n"), new Map<string, string[]>()];
  for (const [index, line] of lines.slice(start + 1, fence === oldFence ? end : 0).entries()) {
    const read = oldLines[index] ?? "";
    if (!kept.get(read)?.push(line)) kept.set(read, [line]);
  }
  const body = linesOf(text).map(
    (line) => kept.get(line)?.shift() ?? (line && margin + docStringLine(line, fence)) + lineBreak,
  );
  return {
    start,
    removed: end + 1 - start,
    added: [opening.replace(oldFence, fence), ...body, closing.replace(oldFence, fence)],
    summary: `the doc string, now of ${counted(body.length, "line")}`,
  };
}

/** A cell with its padding. Counts have no character that needs an escape. */
const CELL = /(?<=\|)((?:\\.|[^\\|\n])*)(?=\|)/g;

/** The cell's padding takes up the difference where it can, so that the table stays aligned. */
function replaceInCell(cell: string, { expected, actual }: Replacement): string {
  const at = cell.indexOf(expected);
  const after = cell.slice(at + expected.length);
  const padding = /^ +$/.test(after) ? " ".repeat(Math.max(1, after.length + expected.length - actual.length)) : after;
  return cell.slice(0, at) + actual + padding;
}

function editRow(lines: readonly string[], row: messages.TableRow, replacements: readonly Replacement[]): Edit[] {
  const start = row.location.line - 1;
  const wanted = row.cells.map(({ value }) => replacements.find(({ expected }) => expected === value));
  const made = wanted.filter((each) => each !== undefined);
  let column = 0;
  const line = (lines[start] ?? "").replace(CELL, (cell) => {
    const replacement = wanted[column++];
    return replacement ? replaceInCell(cell, replacement) : cell;
  });
  const summary = made.map(({ expected, actual }) => `"${expected}" is now "${actual}"`).join("; ");
  return made.length > 0 ? [{ start, removed: 1, added: [line], summary }] : [];
}

/** The edits that mend a step, in the order of the file. Throws `LeftAlone` if there are none. */
export function editsFor(lines: readonly string[], step: messages.Step, { place, replacements }: StaleStep): Edit[] {
  const edits =
    place === "cell"
      ? (step.dataTable?.rows ?? []).flatMap((row) => editRow(lines, row, replacements))
      : replacements.flatMap(({ actual }) => (step.docString ? editDocString(lines, step.docString, actual) : []));
  if (edits.length === 0) throw new LeftAlone(`the step has no such ${place}`);
  return edits;
}
