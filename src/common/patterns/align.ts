/** The cost of an item that has no partner. Any pair must cost less than this. */
export const UNPAIRED = 4;

/** Beyond this many pairs of items, none are compared. */
const MOST_PAIRS = 20_000_000;

/** A pattern and a text, as lines or as words. */
export interface Sequences {
  readonly patternLength: number;
  readonly textLength: number;
  /** Whether the pattern's item stands for any number of the text's. */
  isWildcard(this: void, patternIndex: number): boolean;
  /** 0 if the two fit, more the less alike they are, and `Infinity` if one cannot have become the other. */
  cost(this: void, patternIndex: number, textIndex: number): number;
}

/** One item of the pattern and the items of the text that it stands for, from `from` and before `to`. */
export interface Pairing {
  /** Absent for an item that only the text has. */
  readonly patternIndex?: number;
  readonly from: number;
  readonly to: number;
}

const [PAIR, SKIP_PATTERN, SKIP_TEXT] = [0, 1, 2];

/** The best first move from each pair of positions, as a table with one row for each position in the pattern. */
function bestMoves({ patternLength, textLength, isWildcard, cost }: Sequences): Uint8Array[] {
  const moves = Array.from({ length: patternLength }, () => new Uint8Array(textLength + 1));
  let below = Float64Array.from({ length: textLength + 1 }, (_, column) => (textLength - column) * UNPAIRED);
  for (let row = patternLength - 1; row >= 0; row--) {
    const [costs, isFree] = [new Float64Array(textLength + 1), isWildcard(row)];
    const skip = isFree ? 0 : UNPAIRED;
    for (let column = textLength; column >= 0; column--) {
      const hasText = column < textLength;
      const paired = hasText && !isFree ? cost(row, column) + Number(below[column + 1]) : Infinity;
      const skippedPattern = skip + Number(below[column]);
      const least = Math.min(paired, skippedPattern, hasText ? skip + Number(costs[column + 1]) : Infinity);
      costs[column] = least;
      (moves[row] as Uint8Array)[column] =
        least === paired ? PAIR : least === skippedPattern ? SKIP_PATTERN : SKIP_TEXT;
    }
    below = costs;
  }
  return moves;
}

/** Lays a pattern along a text at the least cost. The pairings cover both, in order. */
export function align(sequences: Sequences): Pairing[] {
  const { patternLength, textLength, isWildcard } = sequences;
  const moves = patternLength * textLength > MOST_PAIRS ? [] : bestMoves(sequences);
  const pairings: Pairing[] = [];
  let column = 0;
  for (const [patternIndex, row] of moves.entries()) {
    let from = column;
    while (row[column] === SKIP_TEXT) column++;
    if (!isWildcard(patternIndex)) while (from < column) pairings.push({ from, to: ++from });
    if (row[column] === PAIR) column++;
    pairings.push({ patternIndex, from, to: column });
  }
  while (column < textLength) pairings.push({ from: column, to: ++column });
  return pairings;
}
