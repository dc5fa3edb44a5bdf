/** A line of a diff that was added or removed, or the heading that a runner puts above a diff. */
const DIFF_LINE = /^\s*(?:[+-]|@@ |Diff(?:erence)?:\s*$)/;
/** The label of one side of a comparison, as in `expected: 1`, `Received message: "x"` or `actual collection contained:`. */
const EXPECTED = /^\s*(?:\w*Error: )?expected\b[\w ]*:/i;
const RECEIVED = /^\s*(?:\w*Error: )?(?:got|received|actual)\b[\w ]*:/i;

/** The first and the last index of some lines that mean little apart. */
type Stretch = readonly [first: number, last: number];

/** From the first line of a diff to its last, and likewise for the two sides of a comparison. */
function stretchesOf(lines: readonly string[]): Stretch[] {
  const stretchOf = (...kinds: RegExp[]): Stretch[] => {
    const isOfKind = (line: string): boolean => kinds.some((kind) => kind.test(line));
    const hasEach = kinds.every((kind) => lines.some((line) => kind.test(line)));
    return hasEach ? [[lines.findIndex(isOfKind), lines.findLastIndex(isOfKind)]] : [];
  };
  return [...stretchOf(DIFF_LINE), ...stretchOf(EXPECTED, RECEIVED)];
}

/**
 * The first `most` lines that are not blank. If they end inside a diff, or between an expected and a received value,
 * they go on to the end of the paragraph that completes it.
 */
export function firstLines(lines: readonly string[], most: number): string[] {
  const isBlank = (line: string): boolean => line.trim() === "";
  const filled = lines.flatMap((line, index) => (isBlank(line) ? [] : [index]));
  let end = (filled[most - 1] ?? lines.length) + 1;
  for (const [first, last] of stretchesOf(lines).sort(([a], [b]) => a - b)) {
    const paragraphEnd = lines.findIndex((line, index) => index > last && isBlank(line));
    if (first < end) end = Math.max(end, paragraphEnd === -1 ? lines.length : paragraphEnd);
  }
  return lines.slice(0, end).filter((line) => !isBlank(line));
}
