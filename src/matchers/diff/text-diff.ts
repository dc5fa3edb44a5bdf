import { configuration } from "../configuration";
import { escapeInvisible, firstDifference, shorten } from "../printing/text";
import { align, type Edit } from "./align";
import { joinDiffLines, MAX_DIFF_LINES } from "./diff-lines";

const CONTEXT = 3;
const MAX_EDITS = 400;
const MAX_RUN = 15;

/** Lines keep their newline, so that a missing final one is a difference. */
const splitLines = (text: string): string[] => (text === "" ? [] : text.split(/(?<=\n)/));

/** All edits or, for texts that differ too much to align whole, those of the first lines that differ. */
function findEdits(expected: string[], actual: string[]): { edits: Edit[]; isPartial: boolean } {
  const whole = align(expected.length, actual.length, (e, a) => expected[e] === actual[a], MAX_EDITS);
  if (whole) return { edits: whole, isPartial: false };

  let skipped = 0;
  while (expected[skipped] === actual[skipped]) skipped++;
  const window = (lines: string[]): number => Math.min(lines.length - skipped, MAX_EDITS / 2);
  const first = align(
    window(expected),
    window(actual),
    (e, a) => expected[skipped + e] === actual[skipped + a],
    Infinity,
  );
  const edits = (first ?? []).map(({ from, to, actualFrom, actualTo }) => ({
    from: from + skipped,
    to: to + skipped,
    actualFrom: actualFrom + skipped,
    actualTo: actualTo + skipped,
  }));
  return { edits, isPartial: true };
}

function visible(line: string, focus?: number): string {
  return escapeInvisible(shorten(line.replace(/\n$/, ""), configuration().maxValueLength, focus));
}

/** One side of an edit. Each line is cut around the place where it parts from the line opposite. */
function changedLines(mark: string, lines: string[], opposite: string[]): string[] {
  const shown = lines.slice(0, MAX_RUN).flatMap((line, index) => {
    const other = opposite[index] ?? "";
    const focus = firstDifference(line, other);
    // A real tab and a written `\t` would otherwise look the same.
    const isAmbiguous = line[focus] === "\\" && visible(other.charAt(focus)).startsWith("\\");
    const text = visible(isAmbiguous ? `${line.slice(0, focus)}\\${line.slice(focus)}` : line, focus);
    const marked = mark + text.replace(/(?<! ) +$/, (spaces) => "\\x20".repeat(spaces.length));
    return !line.endsWith("\n") && other.endsWith("\n") ? [marked, "\\ No newline at end of text"] : [marked];
  });
  return lines.length > MAX_RUN ? [...shown, `${mark}… ${lines.length - MAX_RUN} more lines`] : shown;
}

function groupIntoHunks(edits: readonly Edit[]): Edit[][] {
  const hunks: Edit[][] = [];
  edits.forEach((edit, index) => {
    const previous = edits[index - 1];
    if (previous && edit.from - previous.to <= 2 * CONTEXT) hunks.at(-1)?.push(edit);
    else hunks.push([edit]);
  });
  return hunks;
}

function hunkLines(hunk: Edit[], expected: string[], actual: string[]): string[] {
  const [first, last] = [hunk[0] as Edit, hunk.at(-1) as Edit];
  const before = Math.min(CONTEXT, first.from);
  const after = Math.min(CONTEXT, expected.length - last.to);
  const span = (from: number, to: number): string => `${from - before + 1},${to - from + before + after}`;
  const context = (from: number, to: number): string[] => expected.slice(from, to).map((line) => ` ${visible(line)}`);

  return [
    `@@ -${span(first.from, last.to)} +${span(first.actualFrom, last.actualTo)} @@`,
    ...context(first.from - before, first.from),
    ...hunk.flatMap((edit, index) => {
      const removed = expected.slice(edit.from, edit.to);
      const added = actual.slice(edit.actualFrom, edit.actualTo);
      return [
        ...changedLines("-", removed, added),
        ...changedLines("+", added, removed),
        ...context(edit.to, hunk[index + 1]?.from ?? edit.to + after),
      ];
    }),
  ];
}

/** A unified diff that fits a screen, with `-` for expected lines and `+` for actual ones. */
export function diffTexts(expected: string, actual: string): string {
  const [expectedLines, actualLines] = [splitLines(expected), splitLines(actual)];
  const { edits, isPartial } = findEdits(expectedLines, actualLines);
  const hunks = groupIntoHunks(edits).slice(0, MAX_DIFF_LINES);
  return joinDiffLines(
    hunks.flatMap((hunk) => hunkLines(hunk, expectedLines, actualLines)),
    isPartial,
  );
}
