import { after } from "../../core/eventual";
import type { Eventual } from "../../core/verdict";
import { Comparison } from "../../equality/comparison";
import { matchValue, under, type Mismatch } from "../../equality/match-value";
import { isMatcherLike } from "../../core/recognise";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import type { Segment } from "../../printing/shape";
import { dictionaryOf, displayed, fieldsOf, itemsOf, type Dictionary } from "../../values/collection";
import { isObject, isRecord, isRegExp } from "../../values/kind";
import { covers, isRange } from "../../values/range";
import { findKey, found, isPlainKey, search, whyNotInBytes, type Search } from "./search";

/** One thing to look for. */
export interface Sought {
  /** How it is named in a failure. */
  readonly shown: unknown;
  /** Set if it is one entry of an expected object, which is named together with its failing siblings. */
  readonly entry?: readonly [key: unknown, value: unknown];
  /** Why it was not found, where the values alone would mislead. */
  readonly hint?: () => string | undefined;
  look(enough: number): Eventual<Search & { readonly near?: Mismatch | undefined }>;
}

/** A value that can be searched, with what to look for in it. */
export interface Inclusion {
  readonly shown: unknown;
  readonly sought: readonly Sought[];
}

function occurrences(text: string, part: string | RegExp, enough: number): Search {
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

function inText(text: string, expected: readonly unknown[]): Inclusion | string {
  const stranger = expected.findIndex((part) => typeof part !== "string" && !isRegExp(part));
  if (stranger >= 0) return `a string includes only strings and regexps, and ${print(expected[stranger])} is neither`;
  return {
    shown: text,
    sought: (expected as (string | RegExp)[]).map((part) => ({
      shown: part,
      look: (enough) => occurrences(text, part, enough),
    })),
  };
}

function soughtEntry(dictionary: Dictionary, key: unknown, value: unknown, step: Segment): Sought {
  return {
    shown: undefined,
    entry: [key, value],
    look(enough) {
      if (!isPlainKey(key)) return search(dictionary.entries(), (entry) => matchValue([key, value], entry), enough);
      if (!dictionary.has(key)) return found(0);
      return after(matchValue(value, dictionary.get(key)), (mismatch) =>
        mismatch ? { count: 0, shortfall: mismatch, near: under(step, mismatch) } : found(1),
      );
    },
  };
}

function inDictionary(actual: unknown, dictionary: Dictionary, expected: readonly unknown[]): Inclusion {
  const stepTo = (key: unknown): Segment => (isRecord(actual) ? (key as string) : { entry: dictionary.normalise(key) });
  const sought = expected.flatMap((item): Sought[] => {
    const subset = isObject(item) && !isMatcherLike(item) ? dictionaryOf(item)?.entries() : undefined;
    if (subset?.length === 0)
      throw new MatcherUsageError(`include(${print(item)}) checks nothing. Name at least one entry.`);
    if (subset) return subset.map(([key, value]) => soughtEntry(dictionary, key, value, stepTo(key)));

    const asKey = (enough: number): Eventual<Search> => findKey(dictionary, item, enough);
    if (!Array.isArray(item) || item.length !== 2) return [{ shown: item, look: asKey }];
    const asEntry = soughtEntry(dictionary, item[0], item[1], stepTo(item[0]));
    return [
      { shown: item, look: (enough) => after(asKey(enough), (key) => (key.count > 0 ? key : asEntry.look(enough))) },
    ];
  });
  return { shown: actual, sought };
}

/** Names an item that has the entries of an expected object, and is still no match for it. */
function partialMatchIn(items: readonly unknown[], expected: unknown): string | undefined {
  if (!isRecord(expected) || isMatcherLike(expected)) return undefined;
  const entries = fieldsOf(expected).entries() as [PropertyKey, unknown][];
  const hasEntries = (item: unknown): boolean =>
    isObject(item) &&
    entries.every(([key, value]) => key in item && !new Comparison("eq").run(value, Reflect.get(item, key)));
  try {
    const index = items.findIndex((item) => hasEntries(item) && new Comparison("pattern").run(expected, item));
    if (index < 0) return undefined;
    return `the item at index ${index} has these entries, but an item must match as a whole; for a part, use anObjectHavingAttributes()`;
  } catch {
    return undefined; // An item that cannot be read gives no hint.
  }
}

/** How to look for `expected` in a value or, as text that follows "but", why that cannot be done. */
export function inclusionIn(actual: unknown, expected: readonly unknown[]): Inclusion | string {
  if (typeof actual === "string") return inText(actual, expected);
  if (isRange(actual)) {
    if (expected.some((item) => covers(actual, item) === undefined)) return "that cannot be ordered against its bounds";
    return {
      shown: actual,
      sought: expected.map((item) => ({ shown: item, look: () => found(covers(actual, item) ? 1 : 0) })),
    };
  }
  const dictionary = dictionaryOf(actual);
  if (dictionary) return inDictionary(actual, dictionary, expected);

  const whyNot = whyNotInBytes(actual, expected);
  if (whyNot) return whyNot;
  const items = itemsOf(actual);
  if (!items)
    return `it is neither a string nor a collection${isObject(actual) ? "; for an object's properties use haveAttributes()" : ""}`;
  return {
    shown: displayed(actual, items),
    sought: expected.map((item) => ({
      shown: item,
      hint: () => partialMatchIn(items, item),
      look: (enough) => search(items, (each) => matchValue(item, each), enough),
    })),
  };
}
