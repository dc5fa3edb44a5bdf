import { after, forEachInOrder } from "../../core/eventual";
import type { Eventual, Shortfall } from "../../core/verdict";
import { locate, lookalikeIn, printSides } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { nested } from "../../printing/phrases";
import type { Dictionary } from "../../values/collection";
import { isObject, isRegExp, isUnreadable, kindOf } from "../../values/kind";
import { condense } from "../../values/sparse";

/** An item that did not match. */
export interface Miss {
  readonly index: number;
  readonly mismatch: Mismatch;
}

const MAX_MISSES = 3;

/** Whether a matcher failed on an instance of a class, whose printed form leaves out what its getters give. */
export function hidesCause({ failure, actual }: Mismatch): boolean {
  if (!failure || !isObject(actual) || isUnreadable(actual)) return false;
  const kind = kindOf(actual);
  return kind !== "record" && kind !== "array";
}

/** What a search among items found. */
export interface SearchResult {
  readonly count: number;
  /** How many more may match, in state that cannot be seen. */
  readonly undecided?: number | undefined;
  /** The index of the first match. */
  readonly first?: number | undefined;
  /** Set if nothing matched. The search does not apply if it applied to no item, or if one may match unseen. */
  readonly shortfall: Shortfall | undefined;
  /** Why the search does not apply, if it does not. */
  readonly obstacle?: Mismatch | undefined;
  /** How the value differs, where the key of an entry was found. */
  readonly near?: Mismatch | undefined;
  /** The first few items whose printed form may not show why they did not match. */
  readonly misses?: readonly Miss[];
}

/** Counts the items that match, stopping at `enough`. */
export function search<T>(
  list: readonly T[],
  matchItem: (item: T) => Eventual<Mismatch | undefined>,
  enough = 1,
): Eventual<SearchResult> {
  const condensed = condense(list);
  let [count, inapplicable, undecided] = [0, 0, 0];
  let first: number | undefined;
  let obstacle: Mismatch | undefined;
  const misses: Miss[] = [];
  const done = forEachInOrder(condensed.items, matchItem, (mismatch, position) => {
    if (!mismatch) {
      first ??= condensed.indexAt(position);
      return (count += condensed.countAt(position)) >= enough;
    }
    if (!mismatch.applies && inapplicable++ === 0) obstacle = mismatch;
    if (mismatch.isUndecided && undecided++ === 0) obstacle = mismatch;
    if (misses.length < MAX_MISSES && hidesCause(mismatch))
      misses.push({ index: condensed.indexAt(position), mismatch });
    return false;
  });
  return after(done, () => {
    const applies = undecided === 0 && (inapplicable === 0 || inapplicable < condensed.items.length);
    const shortfall = count > 0 ? undefined : { applies, isUndecided: undecided > 0 };
    return { count, undecided, first, shortfall, misses, obstacle: applies ? undefined : obstacle };
  });
}

/** The result of a search that needed no matcher. */
export const found = (count: number, first?: number): SearchResult => ({
  count,
  first,
  shortfall: count > 0 ? undefined : { applies: true },
});

export const isPlainKey = (key: unknown): boolean => Object(key) !== key;

/** Looks for a key, which may be a matcher or a structure. */
export function findKey(dictionary: Dictionary, key: unknown, enough = 1): Eventual<SearchResult> {
  if (isPlainKey(key)) return found(dictionary.has(key) ? 1 : 0);
  return search(dictionary.entries(), ([candidate]) => matchValue(key, candidate), enough);
}

/** Why these are never among the numbers of a `Buffer` or typed array, although `Buffer#includes` would find them. */
export function whyNotInBytes(actual: unknown, expected: readonly unknown[]): string | undefined {
  const isTextOrBytes = (item: unknown): boolean =>
    typeof item === "string" || isRegExp(item) || ArrayBuffer.isView(item);
  return ArrayBuffer.isView(actual) && expected.some(isTextOrBytes)
    ? "its items are single numbers; to search it as text, decode it first"
    : undefined;
}

/** Says how `expected` differs from a candidate that prints just like it, if there is one. */
export function explainLookalike(candidates: readonly unknown[], expected: unknown): string | undefined {
  const lookalike = lookalikeIn(candidates, expected);
  if (!lookalike) return undefined;
  const { difference } = lookalike;
  const [wanted, found] = printSides(expected, candidates[lookalike.index], difference);
  const sides = `expected: ${wanted}\n     got: ${found}`;
  return `one that looks the same differs:\n${nested([sides, locate(difference)].filter(Boolean).join("\n"))}`;
}
