import { types } from "node:util";
import { traitsOf } from "./class-traits";
import { isObject, isRecord, prototypeOf } from "./kind";
import { fieldKeys, type Fields } from "./state";

/** How many objects made by getters are followed before they are taken to have no end. */
const PATIENCE = 10_000;
/** Ordinary data is seldom deeper than this, and so pays nothing. */
const SHALLOW = 24;

function hasGetters(value: object): boolean {
  if (types.isProxy(value)) return true;
  if (Array.isArray(value)) return false;
  const isGetter = (key: PropertyKey): boolean => "get" in (Object.getOwnPropertyDescriptor(value, key) ?? {});
  return fieldKeys(value).some(isGetter) || (!isRecord(value) && traitsOf(value).revealers.length > 0);
}

/** Ends a depth-first walk in which getters make new objects for ever. Stored data may be of any depth. */
export class EndlessGuard {
  private left = PATIENCE;

  /** Whether to look inside an object at this depth. */
  allows(value: object, depth: number): boolean {
    return (depth < SHALLOW && this.left > 0) || !hasGetters(value) || --this.left > 0;
  }
}

const endlessGetters = new WeakMap<object, Set<string>>();

/** Whether a getter makes a new object of its own class, and that one another, and so on, as `negated` might. */
export function isEndlessGetter(owner: object, key: string): boolean {
  const prototype = prototypeOf(owner) as object;
  const known = endlessGetters.get(prototype) ?? new Set();
  if (known.has(key)) return true;
  let link: unknown = owner;
  for (let count = 0; count < PATIENCE; count++) {
    link = (link as Fields)[key];
    if (!isObject(link) || prototypeOf(link) !== prototype) return false;
  }
  endlessGetters.set(prototype, known.add(key));
  return true;
}

/** An iteration that gives more items than this is taken to have no end. */
const MAX_ITEMS = 100_000;

/** The items of an iterable, as far as a limit; `undefined` for an iterator, which reading would use up. */
export function firstItemsOf(iterable: Iterable<unknown>): unknown[] | undefined {
  if ("next" in iterable) return undefined;
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > MAX_ITEMS) break;
  return items;
}

/** Whether `firstItemsOf` stopped at its limit. */
export const isCutShort = (items: readonly unknown[]): boolean => items.length > MAX_ITEMS;
