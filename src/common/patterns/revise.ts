import { likeness, wordsOf } from "../words";
import { align, UNPAIRED } from "./align";
import {
  ANY_LINES,
  ANY_PART,
  fitsPieces,
  linesOfText,
  ROOT,
  withPortablePaths,
  withSlashes,
  type TextPattern,
} from "./text-pattern";

/** A wildcard, a word, a number or any other character. */
const TOKEN = /\[\.\.\]|[\p{L}\p{M}]+|\d+(?:\.\d+)*|[^]/gu;

/** The share of its words that a line must keep to count as the same line, reworded. */
const LEAST_LIKENESS = 0.5;
/** Beyond this many pairs of lines, their words are not compared. */
const MOST_WEIGHED_PAIRS = 500_000;

/** A line of a pattern that fits the text. */
export interface RevisedLine {
  readonly written: string;
  /** Whether the old pattern had it just so. */
  readonly isKept: boolean;
}

/** How to write plain text in a pattern. What would be read as a placeholder gets a wildcard to break it up. */
export const asPattern = (text: string, root: string): string =>
  withPortablePaths(text, root).replaceAll(ROOT, `[ROOT${ANY_PART}`).replaceAll(withSlashes(root), ROOT);

/** `actual`, with each `[..]` of `written` that still has the same neighbours. */
export function keepingWildcards(written: string, actual: string): string {
  if (!written.includes(ANY_PART) || likeness(wordsOf(written), wordsOf(actual)) < LEAST_LIKENESS) return actual;
  const [wanted, found] = [written.match(TOKEN) ?? [], actual.match(TOKEN) ?? []];
  const pairings = align({
    patternLength: wanted.length,
    textLength: found.length,
    isWildcard: (index) => wanted[index] === ANY_PART,
    cost: (index, at) => (wanted[index] === found[at] ? 0 : UNPAIRED - 1),
  }).map(({ patternIndex = -1, from, to }) => ({ was: wanted[patternIndex], now: found.slice(from, to).join("") }));
  const holds = (index: number): boolean => pairings[index]?.was === pairings[index]?.now;
  return pairings
    .map(({ was, now }, index) => (was === ANY_PART && holds(index - 1) && holds(index + 1) ? was : now))
    .join("");
}

/** The pattern that fits `text` and differs least from `pattern`. It keeps the wildcards that still hold. */
export function revise(pattern: TextPattern, text: string): RevisedLine[] {
  const { lines, context } = pattern;
  const found = linesOfText(withPortablePaths(text, context.root));
  const isWildcard = (index: number): boolean => lines[index]?.written === ANY_LINES;
  const fits = (index: number, at: number): boolean => fitsPieces(found[at] ?? "", lines[index]?.pieces ?? []);
  const isWeighed = lines.length * found.length <= MOST_WEIGHED_PAIRS;
  const wantedWords = isWeighed ? lines.map(({ pieces = [] }) => wordsOf(pieces.join(" "))) : [];
  const foundWords = isWeighed ? found.map(wordsOf) : [];

  function cost(index: number, at: number): number {
    if (fits(index, at)) return 0;
    const [wanted, words] = [wantedWords[index], foundWords[at]];
    const alike = wanted && words ? likeness(wanted, words) : 0;
    // Between two `...`, only its words can tell which line a line has become.
    if (alike < LEAST_LIKENESS && isWildcard(index - 1) && isWildcard(index + 1)) return Infinity;
    return UNPAIRED - 1 - 2 * alike;
  }

  const pairings = align({ patternLength: lines.length, textLength: found.length, isWildcard, cost });
  return pairings.flatMap(({ patternIndex = -1, from, to }): RevisedLine[] => {
    const written = lines[patternIndex]?.written;
    if (written === ANY_LINES) return [{ written, isKept: true }];
    if (from === to) return [];
    if (written !== undefined && fits(patternIndex, from)) return [{ written, isKept: true }];
    const line = keepingWildcards(written ?? "", asPattern(found[from] ?? "", context.root));
    return [{ written: line === ANY_LINES ? line + ANY_PART : line, isKept: false }];
  });
}
