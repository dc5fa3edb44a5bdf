import type * as messages from "@cucumber/messages";
import type * as Diff from "diff";
import { writtenAs } from "../common/escapes";
import type { NewRow, Replacement, StalePhrase, StaleTable, StaleTexts } from "../common/formats/update";
import { tableLines } from "../common/gherkin-table";
import type { LineEdit } from "../common/line-edits";
import { SkippedUpdate } from "../common/replace-file";
import { counted } from "../common/text";
import { docStringLine, fenceFor, linesOf, type Fence } from "../writing/doc-string";

/** An update of the step's own text. */
export type OwnUpdate = StaleTexts | StalePhrase | StaleTable;

/** Every cell of a step's table. */
export const cellsOf = ({ dataTable }: messages.Step): string[] =>
  (dataTable?.rows ?? []).flatMap(({ cells }) => cells.map(({ value }) => value));

/** The columns of a table of results. A directory's listing has no header. */
export function headerOf({ rows: [first] }: StaleTable): NewRow | undefined {
  return first?.oldIndex === 0 && first.cells.includes("example") ? first : undefined;
}

function editDocString(lines: readonly string[], written: messages.DocString, text: string): LineEdit {
  const oldFence = written.delimiter as Fence;
  const fence = fenceFor(text, oldFence);
  if (!fence) throw new SkippedUpdate("no doc string can hold the new text");
  const start = written.location.line - 1;
  const end = lines.findIndex((line, index) => index > start && line.trimStart().startsWith(oldFence));
  const [opening = "", closing = ""] = [lines[start], lines[end]];
  const margin = opening.slice(0, opening.indexOf(oldFence));

  // A line that stays keeps its bytes, however it was spelled.
  const [oldLines, kept] = [written.content.split("\n"), new Map<string, string[]>()];
  for (const [index, line] of lines.slice(start + 1, fence === oldFence ? end : 0).entries()) {
    const read = oldLines[index] ?? "";
    if (!kept.get(read)?.push(line)) kept.set(read, [line]);
  }
  const body = linesOf(text).map((line) => kept.get(line)?.shift() ?? (line && margin + docStringLine(line, fence)));
  return {
    line: start + 1,
    removed: lines.slice(start, end + 1),
    added: [opening.replace(oldFence, fence), ...body, closing.replace(oldFence, fence)],
    summary: `the doc string, now of ${counted(body.length, "line")}`,
  };
}

/** A cell with its padding. */
const CELL = /(?<=\|)((?:\\[^\n]|[^\\|\n])*)(?=\|)/g;

/** The cell's padding takes up the difference where it can, so that the table stays aligned. */
function replaceInCell(cell: string, text: string): string {
  const [start, written] = [cell.length - cell.trimStart().length, writtenAs(text, "cell")];
  const after = cell.slice(cell.trimEnd().length);
  const padding = /^ +$/.test(after) ? " ".repeat(Math.max(1, cell.length - start - written.length)) : after;
  return cell.slice(0, start) + written + padding;
}

/** A row with the shape of `line`, and with only `text` in it. */
function rowBelow(line: string, text: string): string {
  let column = 0;
  const cells = line.slice(0, line.lastIndexOf("|") + 1);
  return cells.replace(CELL, (cell) =>
    column++ === 0 ? replaceInCell(" -".padEnd(cell.length), text) : " ".repeat(cell.length),
  );
}

function editRow(lines: readonly string[], row: messages.TableRow, replacements: readonly Replacement[]): LineEdit[] {
  const start = row.location.line - 1;
  const wanted = row.cells.map(({ value }) => replacements.find(({ expected }) => expected === value));
  const made = wanted.filter((each) => each !== undefined);
  let column = 0;
  const line = (lines[start] ?? "").replace(CELL, (cell) => {
    const replacement = wanted[column++];
    return replacement ? replaceInCell(cell, replacement.actual) : cell;
  });
  const inWords = ({ expected, actual, furtherRows = [] }: Replacement): string =>
    `"${expected.trim()}" is now ${[actual, ...furtherRows].map((text) => `"${text}"`).join(", ")}`;
  const added = [line, ...made.flatMap(({ furtherRows = [] }) => furtherRows.map((text) => rowBelow(line, text)))];
  const summary = made.map(inWords).join("; ");
  return made.length > 0 ? [{ line: start + 1, removed: lines.slice(start, start + 1), added, summary }] : [];
}

/** Each row that goes and each that comes, on a line of its own. A new, blank column changes no row. */
function changedRows(oldRows: readonly messages.TableRow[], newRows: readonly NewRow[]): string[] {
  const shown = (cells: readonly string[]): string =>
    `| ${cells.flatMap((cell) => (cell ? [writtenAs(cell, "cell")] : [])).join(" | ")} |`;
  const changes = (require("diff") as typeof Diff).diffArrays(
    oldRows.map(({ cells }) => shown(cells.map(({ value }) => value))),
    newRows.map(({ cells }) => shown(cells)),
  );
  return changes.flatMap(({ added, removed, value }) =>
    added || removed ? value.map((row) => `    ${added ? "new" : "old"}: ${row}`) : [],
  );
}

/** Writes a table anew. Each comment and blank line stays before the row that it was before, or else before the next. */
function editTable(lines: readonly string[], { rows: oldRows }: messages.DataTable, stale: StaleTable): LineEdit {
  const { rows, gone } = stale;
  const indexes = oldRows.map(({ location }) => location.line - 1);
  const [start = 0, end = 0] = [indexes[0], indexes.at(-1)];
  const margin = /^[^|]*/.exec(lines[start] ?? "")?.[0] ?? "";
  const added: string[] = [];
  let next = start;
  const keepCommentsBefore = (index: number): void => {
    for (; next < index; next++) if (!indexes.includes(next)) added.push(lines[next] ?? "");
  };
  for (const [at, line] of tableLines(rows.map(({ cells }) => cells)).entries()) {
    const index = indexes[rows[at]?.oldIndex ?? -1];
    if (index !== undefined) keepCommentsBefore(index);
    const remark = index === undefined ? undefined : /\|([ \t]*#[^|]*)$/.exec(lines[index] ?? "")?.[1];
    added.push(margin + line + (remark ?? ""));
  }
  keepCommentsBefore(end);
  const losses = gone.map((name) => `; "${name}" did not run, and is gone`).join("");
  const headline = `the table, now of ${counted(rows.length - (headerOf(stale) ? 1 : 0), "row")}${losses}`;
  return {
    line: start + 1,
    removed: lines.slice(start, end + 1),
    added,
    summary: [headline, ...changedRows(oldRows, rows)].join("\n"),
  };
}

function editPhrase(lines: readonly string[], step: messages.Step, text: string): LineEdit {
  const start = step.location.line - 1;
  const line = (lines[start] ?? "").replace(step.text, () => text);
  return {
    line: start + 1,
    removed: lines.slice(start, start + 1),
    added: [line],
    summary: `"${step.text}" is now "${text}"`,
  };
}

function possibleEdits(lines: readonly string[], step: messages.Step, stale: OwnUpdate): LineEdit[] {
  const { docString, dataTable } = step;
  switch (stale.place) {
    case "phrase":
      return [editPhrase(lines, step, stale.text)];
    case "table":
      return dataTable ? [editTable(lines, dataTable, stale)] : [];
    case "cell":
      return (dataTable?.rows ?? []).flatMap((row) => editRow(lines, row, stale.replacements));
    case "doc string":
      return docString ? stale.replacements.map(({ actual }) => editDocString(lines, docString, actual)) : [];
  }
}

/** The edits that update a step, in the order of the file. Throws `SkippedUpdate` if there are none. */
export function editsFor(lines: readonly string[], step: messages.Step, stale: OwnUpdate): LineEdit[] {
  const edits = possibleEdits(lines, step, stale);
  if (edits.length === 0) throw new SkippedUpdate(`the step has no such ${stale.place}`);
  return edits;
}
