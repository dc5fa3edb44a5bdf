/** A line and a column, both counted from 0. */
export type Position = readonly [line: number, column: number];

/** The index of the last of some rising numbers that is at most `limit`, or -1. */
export function lastAtMost(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Converts between offsets in JavaScript text and its lines and columns. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(text: string) {
    for (const end of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) this.starts.push(end.index + end[0].length);
  }

  offsetAt([line, column]: Position): number {
    return (this.starts[line] ?? this.starts.at(-1) ?? 0) + column;
  }

  positionAt(offset: number): Position {
    const line = lastAtMost(this.starts, offset);
    return [line, offset - (this.starts[line] ?? 0)];
  }
}
