import { after } from "../../core/eventual";
import { isMatcherLike } from "../../core/recognise";
import type { Eventual } from "../../core/verdict";
import { differenceToShow } from "../../diff/explain";
import { under } from "../../equality/difference";
import { matchValue } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import { dictionaryOf, displayed, itemsOf, OwnFields, type Dictionary } from "../../values/collection";
import { isObject, isRecord, isRegExp } from "../../values/kind";
import { covers, isRange, type Range } from "../../values/range";
import { condense } from "../../values/sparse";
import { findKey, found, isPlainKey, search, whyNotInBytes, type SearchResult } from "./search";

/** One thing to look for: an argument of `include`, or one entry of an argument that is an object or a map. */
export type Target =
  { readonly item: unknown; readonly entry?: undefined } | { readonly entry: readonly [key: unknown, value: unknown] };

/** A value that can be searched. */
export interface Container {
  /** How it is printed. */
  readonly shown: unknown;
  /** Counts the matches of one thing, and may stop at `enough`. */
  find(target: Target, enough: number): Eventual<SearchResult>;
  /** What it holds that `item` was compared with. */
  candidates(): readonly unknown[];
  /** Why an item was not found, where the values alone would mislead. */
  hint?(item: unknown): string | undefined;
}

/** What an argument asks of a dictionary: the entries of an object or map, or else a key or a `[key, value]` pair. */
export function targetsInDictionary(item: unknown): Target[] {
  const entries = isObject(item) && !isMatcherLike(item) ? dictionaryOf(item)?.entries() : undefined;
  if (entries?.length === 0)
    throw new MatcherUsageError(`include(${print(item)}) checks nothing. Name at least one entry.`);
  return entries ? entries.map((entry) => ({ entry })) : [{ item }];
}

/** A plain object, a `Map` or the like, which includes its keys and its entries. */
export class DictionaryContainer implements Container {
  constructor(
    readonly shown: unknown,
    private readonly dictionary: Dictionary,
  ) {}

  find(target: Target, enough: number): Eventual<SearchResult> {
    if (target.entry) return this.findEntry(target.entry[0], target.entry[1], enough);
    const { item } = target;
    const asKey = findKey(this.dictionary, item, enough);
    if (!Array.isArray(item) || item.length !== 2) return asKey;
    return after(asKey, (key) => (key.count > 0 ? key : this.findEntry(item[0], item[1], enough)));
  }

  candidates(): readonly unknown[] {
    return this.dictionary.keys();
  }

  private findEntry(key: unknown, value: unknown, enough: number): Eventual<SearchResult> {
    const { dictionary } = this;
    if (!isPlainKey(key)) return search(dictionary.entries(), (entry) => matchValue([key, value], entry), enough);
    if (!dictionary.has(key)) return NOT_FOUND;
    const values = dictionary.getAll?.(key);
    if (values && values.length > 1) return findAmongValues(values, value, enough);
    const outcome = matchValue(value, dictionary.get(key));
    if (!outcome) return FOUND_ONCE;
    const segment = dictionary instanceof OwnFields ? (key as string) : { entry: dictionary.normalise(key) };
    return after(outcome, (mismatch) =>
      mismatch ? { count: 0, shortfall: mismatch, near: under(segment, mismatch) } : FOUND_ONCE,
    );
  }
}

const [NOT_FOUND, FOUND_ONCE] = [found(0), found(1)];

/** Searches the values of a repeated key. Their indexes mean nothing in the dictionary, so the result has none. */
const findAmongValues = (values: readonly unknown[], expected: unknown, enough: number): Eventual<SearchResult> =>
  after(
    search(values, (each) => matchValue(expected, each), enough),
    (all) => ({ ...all, first: undefined, misses: [] }),
  );

const itemOf = (target: Target): unknown => (target.entry ? target.entry : target.item);

function occurrences(text: string, part: string | RegExp, enough: number): SearchResult {
  if (typeof part !== "string") {
    const matches = [...text.matchAll(new RegExp(part, `${part.flags.replace("g", "")}g`))];
    return found(matches.length, matches[0]?.index);
  }
  let count = 0;
  for (let at = text.indexOf(part); at >= 0 && count < enough && at <= text.length;) {
    count++;
    at += Math.max(1, part.length);
    if (at <= text.length) at = text.indexOf(part, at);
  }
  return found(count, count > 0 ? text.indexOf(part) : undefined);
}

function textContainer(text: string, expected: readonly unknown[]): Container | string {
  const invalid = expected.findIndex((part) => typeof part !== "string" && !isRegExp(part));
  if (invalid >= 0) return `a string includes only strings and regexps, and ${print(expected[invalid])} is neither`;
  return {
    shown: text,
    find: (target, enough) => occurrences(text, itemOf(target) as string | RegExp, enough),
    candidates: () => [text],
  };
}

function rangeContainer(range: Range, expected: readonly unknown[]): Container | string {
  if (expected.some((item) => covers(range, item) === undefined)) return "that cannot be ordered against its bounds";
  return {
    shown: range,
    find: (target) => (covers(range, itemOf(target)) ? FOUND_ONCE : NOT_FOUND),
    candidates: () => [],
  };
}

/** Names an item that has the entries of an expected object, and is still no match for it. */
function partialMatchIn(items: readonly unknown[], expected: unknown): string | undefined {
  if (!isRecord(expected) || isMatcherLike(expected)) return undefined;
  try {
    const entries = new OwnFields(expected).entries() as [PropertyKey, unknown][];
    const hasEntries = (item: unknown): boolean =>
      isObject(item) &&
      entries.every(([key, value]) => key in item && !differenceToShow(value, Reflect.get(item, key), "eq"));
    const condensed = condense(items);
    const position = condensed.items.findIndex((item) => hasEntries(item) && differenceToShow(expected, item));
    if (position < 0) return undefined;
    return `the item at index ${condensed.indexAt(position)} has these entries, but an item must match as a whole; for a part, use anObjectHavingAttributes()`;
  } catch {
    return undefined; // An item that cannot be read gives no hint.
  }
}

function listContainer(actual: unknown, expected: readonly unknown[]): Container | string {
  const whyNot = whyNotInBytes(actual, expected);
  if (whyNot) return whyNot;
  const items = itemsOf(actual);
  if (!items)
    return `it is neither a string nor a collection${isObject(actual) ? "; for an object's properties use haveAttributes()" : ""}`;
  return {
    shown: displayed(actual, items),
    find: (target, enough) => search(items, (each) => matchValue(itemOf(target), each), enough),
    candidates: () => items,
    hint: (item) => partialMatchIn(items, item),
  };
}

/** A value as something to search for `expected` or, as text that follows "but", why that cannot be done. */
export function containerFor(actual: unknown, expected: readonly unknown[]): Container | string {
  if (typeof actual === "string") return textContainer(actual, expected);
  const dictionary = dictionaryOf(actual);
  if (dictionary) return new DictionaryContainer(actual, dictionary);
  return isRange(actual) ? rangeContainer(actual, expected) : listContainer(actual, expected);
}
