import { replaceChanging, type ChangingOptions, type ChangingPart } from "../changing-text";
import { likeness, wordsOf } from "../words";
import { align, UNPAIRED } from "./align";
import {
  ANY_LINES,
  ANY_PART,
  fitsPieces,
  hasOnlyWildcards,
  linesOfText,
  ROOT,
  TextPattern,
  withPortablePaths,
  withSlashes,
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

const areNumbers = (...tokens: (string | undefined)[]): boolean => tokens.every((token) => /^\d/.test(token ?? ""));

/** `actual`, with each `[..]` of `written` that still has the same neighbours. */
export function keepingWildcards(written: string, actual: string): string {
  if (!written.includes(ANY_PART) || likeness(wordsOf(written), wordsOf(actual)) < LEAST_LIKENESS) return actual;
  const [wanted, found] = [written.match(TOKEN) ?? [], actual.match(TOKEN) ?? []];
  const pairings = align({
    patternLength: wanted.length,
    textLength: found.length,
    isWildcard: (index) => wanted[index] === ANY_PART,
    cost: (index, at) => (wanted[index] === found[at] ? 0 : UNPAIRED - (areNumbers(wanted[index], found[at]) ? 2 : 1)),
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

const adjacentWildcards = (lines: readonly { written: string }[]): number =>
  lines.filter(({ written }, index) => written === ANY_LINES && lines[index + 1]?.written === ANY_LINES).length;

/** The source of `revise`'s pattern, which has no new wildcard; `undefined` if it would check less than `pattern`. */
export function literalSource(pattern: TextPattern, text: string): string | undefined {
  const lines = revise(pattern, text);
  // Lines between two `...` were lost, and what they have become would go unchecked.
  if (adjacentWildcards(lines) > adjacentWildcards(pattern.lines)) return undefined;
  // A last line that is blank needs the newline after it.
  const source = lines.map(({ written }) => written).join("\n") + (lines.at(-1)?.written === "" ? "\n" : "");
  return !hasOnlyWildcards(source) && new TextPattern(source, pattern.context).matches(text) ? source : undefined;
}

/** The new source of a pattern. */
export interface PatternUpdate {
  readonly source: string;
  /** The text that each added wildcard stands for. */
  readonly wildcards: readonly ChangingPart[];
}

/** Puts `[..]` in place of each part of `literal` that may change in the next run. A duration keeps its unit. */
export function addWildcards(literal: string, kept: Omit<ChangingOptions, "by">): PatternUpdate {
  const wildcards: ChangingPart[] = [];
  const source = replaceChanging(literal, {
    ...kept,
    by(text, kind) {
      wildcards.push({ text, kind });
      return kind === "a duration" ? text.replace(/^[\d.,]+/, ANY_PART) : ANY_PART;
    },
  });
  return { source, wildcards };
}

/**
 * Updates `pattern` to fit `text`, or returns `undefined` if that would weaken it. Wildcards that still hold stay, and so
 * does what the author spelt out: `30s` becomes `60s`. A new time, temporary path or UUID gets a wildcard, unless `fixed`,
 * such as the page or the scenario around the pattern, spells it out.
 */
export function updatePattern(pattern: TextPattern, text: string, fixed: string = ""): PatternUpdate | undefined {
  const literal = literalSource(pattern, text);
  const old = pattern.lines.map(({ written }) => written).join("\n");
  const update = literal === undefined ? undefined : addWildcards(literal, { fixed, old });
  return update && !hasOnlyWildcards(update.source) ? update : undefined;
}

/** Names added wildcards, as an ending for an edit's summary. Empty if there are none. */
export const describeWildcards = (wildcards: readonly ChangingPart[]): string =>
  wildcards.map(({ text, kind }) => `; added ${ANY_PART} for ${kind}, "${text}"`).join("");
