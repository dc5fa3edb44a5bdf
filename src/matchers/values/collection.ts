import { MatcherUsageError } from "../errors";
import { isObject, isRecord, isUnreadable, kindOf, type Kind } from "./kind";
import { fieldKeys, hasField, type Fields } from "./state";

const MAX_ITEMS = 10_000_000;

/** A generator yields its items once, and a second reading must not find it empty. */
const itemsByIterator = new WeakMap<object, unknown[]>();

let pinned: { readonly collection: unknown; items?: readonly unknown[] } | undefined;

function drain(iterator: Iterator<unknown>): unknown[] {
  const items: unknown[] = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (items.push(step.value) > MAX_ITEMS) {
      throw new MatcherUsageError(
        `The collection gave over ${MAX_ITEMS} items and may be endless. Pass a finite part of it.`,
      );
    }
  }
  return items;
}

function read(iterable: Iterable<unknown>): readonly unknown[] {
  const iterator = iterable[Symbol.iterator]();
  const items = (itemsByIterator.get(iterator) ?? []).concat(drain(iterator));
  itemsByIterator.set(iterator, items);
  return items;
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === "function";

/** The items of any iterable, or the `[key, value]` entries of a plain object; `undefined` for anything else. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isIterable(value)) return isRecord(value) ? fieldKeys(value).map((key) => [key, value[key]]) : undefined;
  return pinned?.collection === value ? (pinned.items ??= read(value)) : read(value);
}

/** Runs several matchers against one value so that, if it is a collection, they share one reading of it. */
export function readingOnce<T>(collection: unknown, work: () => T): T {
  const outer = pinned;
  if (outer?.collection !== collection) pinned = { collection };
  try {
    return work();
  } finally {
    pinned = outer;
  }
}

/** What to print for a collection: itself, or its items when printing it would not show them. */
export function displayed(collection: unknown, items: readonly unknown[]): unknown {
  const kind = isObject(collection) ? kindOf(collection) : undefined;
  return kind === "opaque" || kind === "instance" ? items : collection;
}

/** Values looked up by key. */
export interface Dictionary {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  /** Every value of a key, where a key may be repeated. */
  getAll?(key: unknown): unknown[];
  /** The form in which the dictionary stores a key. */
  normalise(key: unknown): unknown;
  keys(): unknown[];
  entries(): (readonly [unknown, unknown])[];
}

/** The own fields of any object as a dictionary. */
export class OwnFields implements Dictionary {
  constructor(private readonly owner: object) {}

  has(key: unknown): boolean {
    const isKey = typeof key === "string" || typeof key === "number" || typeof key === "symbol";
    return isKey && hasField(this.owner, key);
  }

  get(key: unknown): unknown {
    return (this.owner as Fields)[key as PropertyKey];
  }

  normalise(key: unknown): unknown {
    return typeof key === "number" ? String(key) : key;
  }

  keys(): unknown[] {
    return fieldKeys(this.owner);
  }

  entries(): (readonly [unknown, unknown])[] {
    return fieldKeys(this.owner).map((key) => [key, this.get(key)]);
  }
}

/** A plain object, `Map`, `Headers`, `URLSearchParams` or `FormData` as a dictionary; `undefined` for anything else. */
export function dictionaryOf(value: unknown): Dictionary | undefined {
  if (!isObject(value)) return undefined;
  const kind = kindOf(value);
  if (kind === "record") return isIterable(value) ? undefined : new OwnFields(value);
  const isForm = Reflect.get(value, Symbol.toStringTag) === "FormData";
  if (kind !== "map" && kind !== "headers" && kind !== "searchParams" && !isForm) return undefined;
  return mapLike(value as Map<unknown, unknown>, kind);
}

/** Any object with the methods of a `Map` as a dictionary. */
function mapLike(map: Map<unknown, unknown>, kind: Kind): Dictionary {
  // `Headers` throws on a name that is not valid, and both it and `URLSearchParams` would coerce one.
  const isValid = (key: unknown): boolean =>
    kind === "map" || (typeof key === "string" && (kind !== "headers" || /^[\w!#$%&'*+.^`|~-]+$/.test(key)));
  const normalise = (key: unknown): unknown =>
    kind === "headers" && typeof key === "string" ? key.toLowerCase() : key;
  function getAll(key: unknown): unknown[] {
    const values = [...map].filter(([name]) => name === normalise(key)).map(([, each]) => each);
    // `Headers` lists each cookie on its own, and its `get` joins them.
    return kind === "headers" && values.length > 1 ? [...values, map.get(key)] : values;
  }
  return {
    has: (key) => isValid(key) && map.has(key),
    get: (key) => map.get(key),
    ...(kind !== "map" && { getAll }),
    normalise,
    keys: () => [...map.keys()],
    entries: () => [...map],
  };
}

/** Whether a value is a dictionary whose keys are not its properties, such as a `Map`. */
export const holdsEntries = (value: unknown): boolean =>
  isObject(value) && !isUnreadable(value) && kindOf(value) !== "record" && dictionaryOf(value) !== undefined;
