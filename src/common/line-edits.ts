/** Replaces whole lines of a file. No line includes a line break or a byte-order mark. */
export interface LineEdit {
  /** The first line to replace, counted from 1. With nothing `removed`, the new lines go before it. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
  /** What changed, for the user. */
  readonly summary: string;
}

/** A text after some edits. */
export interface EditedText<Edit extends LineEdit = LineEdit> {
  readonly text: string;
  /** In the order of the text, and identical edits only once. */
  readonly applied: readonly Edit[];
  readonly left: readonly { readonly edit: Edit; readonly reason: string }[];
  /** The number that a line of the old text has in the new one. */
  newLineOf(this: void, line: number): number;
}

const BOM = /^\ufeff/;

/** A file's lines, as an edit counts and spells them. */
export const splitLines = (text: string): string[] => text.replace(BOM, "").split(/\r?\n/);

const endOf = ({ line, removed }: LineEdit): number => line + removed.length;

const overlap = (a: LineEdit, b: LineEdit): boolean =>
  (a.line < endOf(b) && b.line < endOf(a)) || (a.line === b.line && endOf(a) === endOf(b));

function distinct<Edit extends LineEdit>(edits: readonly Edit[]): Edit[] {
  const byChange = new Map(edits.map((edit) => [JSON.stringify([edit.line, edit.removed, edit.added]), edit]));
  return [...byChange.values()].sort((a, b) => a.line - b.line || endOf(a) - endOf(b));
}

/**
 * Applies edits whose line numbers all refer to `text`. One whose `removed` lines are not there is left alone, and so are
 * those that overlap. The byte-order mark, the line endings and the final newline, or its absence, stay.
 */
export function applyEdits<Edit extends LineEdit>(text: string, edits: readonly Edit[]): EditedText<Edit> {
  const endsInBreak = text.endsWith("\n");
  const oldLines = splitLines(text).slice(0, endsInBreak ? -1 : undefined);
  const breaks = text.match(/\r?\n/g) ?? [];
  const breakAt = (index: number): string => breaks[index] ?? breaks.at(-1) ?? "\n";
  const fits = (edit: Edit): boolean =>
    edit.line >= 1 &&
    endOf(edit) <= oldLines.length + 1 &&
    edit.removed.every((line, offset) => line === oldLines[edit.line - 1 + offset]);

  const all = distinct(edits);
  const fitting = all.filter(fits);
  function reasonAgainst(edit: Edit): string | undefined {
    if (!fits(edit)) return "the file has changed since the run read it";
    const isContested = fitting.some((other) => other !== edit && overlap(edit, other));
    return isContested ? "two updates disagree about these lines" : undefined;
  }
  const judged = all.map((edit) => ({ edit, reason: reasonAgainst(edit) }));
  const applied = judged.flatMap(({ edit, reason }) => (reason ? [] : [edit]));

  let lines = oldLines.map((line, index) => line + breakAt(index));
  for (const { line, removed, added } of applied.toReversed()) {
    // In a file of mixed endings, a line that stays keeps its own.
    const written = added.map((each) => each + breakAt(line - 1 + Math.max(0, removed.indexOf(each))));
    lines = [...lines.slice(0, line - 1), ...written, ...lines.slice(line - 1 + removed.length)];
  }
  const body = endsInBreak ? lines.join("") : lines.join("").replace(/\r?\n$/, "");
  const growthBefore = (line: number, edit: Edit): number =>
    edit.line < line && endOf(edit) <= line ? edit.added.length - edit.removed.length : 0;
  return {
    text: (BOM.exec(text)?.[0] ?? "") + body,
    applied,
    left: judged.flatMap(({ edit, reason }) => (reason ? [{ edit, reason }] : [])),
    newLineOf: (line) => applied.reduce((moved, edit) => moved + growthBefore(line, edit), line),
  };
}
