import { after, inTurn } from "../../core/eventual";
import type { Eventual, Shortfall } from "../../core/verdict";
import { focusOf, locate, lookalikeIn } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { nested } from "../../printing/phrases";
import { print } from "../../printing/print";
import type { Dictionary } from "../../values/collection";
import { isRegExp } from "../../values/kind";

/** What a search among items found. */
export interface Search {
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
}

/** Counts the items that match, stopping at `enough`. */
export function search<T>(
  items: readonly T[],
  matchItem: (item: T) => Eventual<Mismatch | undefined>,
  enough = 1,
): Eventual<Search> {
  let [count, inapplicable, undecided] = [0, 0, 0];
  let first: number | undefined;
  let obstacle: Mismatch | undefined;
  const done = inTurn(items, matchItem, (mismatch, index) => {
    if (!mismatch) first ??= index;
    else if (!mismatch.applies && inapplicable++ === 0) obstacle = mismatch;
    if (mismatch?.isUndecided && undecided++ === 0) obstacle = mismatch;
    return !mismatch && ++count >= enough;
  });
  return after(done, () => {
    const applies = undecided === 0 && (inapplicable === 0 || inapplicable < items.length);
    const shortfall = count > 0 ? undefined : { applies, isUndecided: undecided > 0 };
    return { count, undecided, first, shortfall, obstacle: applies ? undefined : obstacle };
  });
}

/** The result of a search that needed no matcher. */
export const found = (count: number, first?: number): Search => ({
  count,
  first,
  shortfall: count > 0 ? undefined : { applies: true },
});

export const isPlainKey = (key: unknown): boolean => Object(key) !== key;

/** Looks for a key, which may be a matcher or a structure. */
export function findKey(dictionary: Dictionary, key: unknown, enough = 1): Eventual<Search> {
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
  const focus = focusOf(difference);
  const sides = `expected: ${print(expected, focus)}\n     got: ${print(candidates[lookalike.index], focus)}`;
  return `one that looks the same differs:\n${nested([sides, locate(difference)].filter(Boolean).join("\n"))}`;
}
