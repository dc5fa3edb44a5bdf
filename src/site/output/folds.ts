/** Output of up to this many lines is shown whole. */
const MOST_UNFOLDED_LINES = 40;
const FEWEST_FOLDED_LINES = 8;
const LINES_AROUND_MARK = 3;
const LINES_AT_EACH_END = { marked: 5, unmarked: 15 };

/** Offsets in a text, the end excluded. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Some whole lines of output. */
export interface Section extends Range {
  readonly lines: number;
  readonly isFolded: boolean;
}

/** Cuts output into sections. Of a long one, only the two ends and the lines around `kept` stay open. */
export function foldOutput(output: string, kept: readonly Range[]): Section[] {
  const starts = [0, ...[...output.matchAll(/\n(?!$)/g)].map(({ index }) => index + 1)];
  const count = starts.length;
  const isOpen = Array<boolean>(count).fill(count <= MOST_UNFOLDED_LINES);
  const ends = kept.length > 0 ? LINES_AT_EACH_END.marked : LINES_AT_EACH_END.unmarked;
  isOpen.fill(true, 0, ends).fill(true, -ends);
  const lineAt = (offset: number): number => starts.findLastIndex((start) => start <= offset);
  for (const { start, end } of kept) {
    isOpen.fill(true, Math.max(0, lineAt(start) - LINES_AROUND_MARK), lineAt(end - 1) + LINES_AROUND_MARK + 1);
  }

  const sections: Section[] = [];
  let from = 0;
  function cutAt(to: number, isFolded: boolean): void {
    sections.push({ start: starts[from] ?? 0, end: starts[to] ?? output.length, lines: to - from, isFolded });
    from = to;
  }
  // The last line is open, so each closed stretch ends.
  for (let closed = isOpen.indexOf(false); closed >= 0;) {
    const reopened = isOpen.indexOf(true, closed);
    if (reopened - closed >= FEWEST_FOLDED_LINES) {
      cutAt(closed, false);
      cutAt(reopened, true);
    }
    closed = isOpen.indexOf(false, reopened);
  }
  cutAt(count, false);
  return sections;
}
