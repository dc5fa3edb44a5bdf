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

const LINE_BREAK = /\r\n?|\n/g;

/** A file's lines, as an edit counts and spells them. */
export const splitLines = (text: string): string[] => text.replace(BOM, "").split(lineBreakIn(text));

/** A bare CR ends a line only in a file that has no other line breaks. */
const lineBreakIn = (text: string): RegExp => (text.includes("\n") ? /\r?\n/g : LINE_BREAK);

const endOf = ({ line, removed }: LineEdit): number => line + removed.length;

const overlap = (a: LineEdit, b: LineEdit): boolean =>
  (a.line < endOf(b) && b.line < endOf(a)) || (a.line === b.line && endOf(a) === endOf(b));

function distinct<Edit extends LineEdit>(edits: readonly Edit[]): Edit[] {
  const byChange = new Map(edits.map((edit) => [JSON.stringify([edit.line, edit.removed, edit.added]), edit]));
  return [...byChange.values()].sort((a, b) => a.line - b.line || endOf(a) - endOf(b));
}

/** Those of some edits, in the order of the text, that overlap another. */
function contested(edits: readonly LineEdit[]): Set<LineEdit> {
  const found = new Set<LineEdit>();
  for (const [index, edit] of edits.entries()) {
    for (let later = index + 1; Number(edits[later]?.line) <= endOf(edit); later++) {
      if (overlap(edit, edits[later] as LineEdit)) found.add(edit).add(edits[later] as LineEdit);
    }
  }
  return found;
}

/**
 * Applies edits whose line numbers all refer to `text`. One whose `removed` lines are not there is left alone, and so are
 * those that overlap. The byte-order mark, the line endings and the final newline, or its absence, stay.
 */
export function applyEdits<Edit extends LineEdit>(text: string, edits: readonly Edit[]): EditedText<Edit> {
  const written = splitLines(text);
  const endsInBreak = written.length > 1 && written.at(-1) === "";
  const oldLines = endsInBreak ? written.slice(0, -1) : written;
  const breaks = text.match(lineBreakIn(text)) ?? [];
  const breakAt = (index: number): string => breaks[index] ?? breaks.at(-1) ?? "\n";
  const fits = (edit: Edit): boolean =>
    edit.line >= 1 &&
    endOf(edit) <= oldLines.length + 1 &&
    edit.removed.every((line, offset) => line === oldLines[edit.line - 1 + offset]);

  const all = distinct(edits);
  const overlapping = contested(all.filter(fits));
  function reasonAgainst(edit: Edit): string | undefined {
    if (!fits(edit)) return "the file has changed since the run read it";
    return overlapping.has(edit) ? "two updates disagree about these lines" : undefined;
  }
  const judged = all.map((edit) => ({ edit, reason: reasonAgainst(edit) }));
  const applied = judged.flatMap(({ edit, reason }) => (reason ? [] : [edit]));

  const lines: string[] = [];
  /** For each old line, how far it has moved. */
  const moves: number[] = [];
  function copyUpTo(end: number): void {
    for (let index = moves.length; index < end; index++)
      moves.push(lines.push(`${oldLines[index]}${breakAt(index)}`) - index - 1);
  }
  for (const { line, removed, added } of applied) {
    copyUpTo(line - 1);
    const move = lines.length - (line - 1);
    const oldPlaces = new Map(removed.map((each, offset) => [each, offset] as const).reverse());
    // In a file of mixed endings, a line that stays keeps its own.
    for (const [offset, each] of added.entries())
      lines.push(each + breakAt(line - 1 + (each === removed[offset] ? offset : (oldPlaces.get(each) ?? 0))));
    while (moves.length < line - 1 + removed.length) moves.push(move);
  }
  copyUpTo(oldLines.length);
  const body = endsInBreak ? lines.join("") : lines.join("").replace(/(?:\r\n?|\n)$/, "");
  return {
    text: (BOM.exec(text)?.[0] ?? "") + body,
    applied,
    left: judged.flatMap(({ edit, reason }) => (reason ? [{ edit, reason }] : [])),
    newLineOf: (line) => line + (moves[line - 1] ?? lines.length - oldLines.length),
  };
}
