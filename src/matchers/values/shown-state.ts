import { types } from "node:util";
import { classesOf, isObject, prototypeOf, type Kind } from "./kind";
import { keyFor, type Fields } from "./state";

/** What an object tells of state that cannot be read. */
export interface ShownState {
  readonly fields: Fields;
  /** Its iteration has no end, so only the first items are there. */
  readonly isPartial: boolean;
}

/** The getters whose values are part of a built-in's contents. */
const COMPARED_ALREADY: Partial<Record<Kind, readonly unknown[]>> = {
  error: ["name", "message", "stack"],
  map: ["size"],
  set: ["size"],
};

/** A member of an object's class or superclasses. Those of `Object` and the other built-ins do not count. */
function memberOf(owner: object, key: PropertyKey): { value?: unknown; get?: unknown } | undefined {
  const prototype = classesOf(owner).find((each) => Object.hasOwn(each, key));
  return prototype && Object.getOwnPropertyDescriptor(prototype, key);
}

const hasMethod = (owner: object, key: PropertyKey): boolean => typeof memberOf(owner, key)?.value === "function";

/** A member that throws in this state shows nothing. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** What the `toString` of an object's class says, if it has one of its own. */
export function textOf(owner: object): string | undefined {
  const text = hasMethod(owner, "toString") && orNothing(() => (owner as { toString(): unknown }).toString());
  return typeof text === "string" && !text.startsWith("[object ") ? text : undefined;
}

/** How many objects made by getters are followed before they are taken to have no end. */
export const MAX_GENERATED = 10_000;

const endlessGetters = new WeakMap<object, Set<string>>();

/** Whether a getter makes a new object of its own class, and that one another, and so on, as `negated` might. */
function isEndlessGetter(owner: object, key: string): boolean {
  const prototype = prototypeOf(owner) as object;
  const known = endlessGetters.get(prototype) ?? new Set();
  if (known.has(key)) return true;
  let link: unknown = owner;
  for (let count = 0; count < MAX_GENERATED; count++) {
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

function readGetter(owner: object, key: string): Fields {
  // Read twice, to tell what is stored from what is made at each reading.
  const [value, again] = [(owner as Fields)[key], (owner as Fields)[key]];
  for (const each of [value, again]) if (types.isPromise(each)) each.catch(() => {});
  const isState = Object.is(value, again) || (isObject(value) && !isEndlessGetter(owner, key));
  return isState ? { [key]: value } : {};
}

function readGetters(owner: object, kind: Kind): Fields {
  const names = new Set(classesOf(owner).flatMap((prototype) => Object.getOwnPropertyNames(prototype)));
  // A getter that starts with `_` is not for callers, and in Node's classes may warn that it is deprecated.
  const keys = [...names].filter(
    (key) => !key.startsWith("_") && memberOf(owner, key)?.get && !COMPARED_ALREADY[kind]?.includes(key),
  );
  return Object.assign({}, ...keys.map((key) => orNothing(() => readGetter(owner, key)))) as Fields;
}

/** Asks an object's getters, `toJSON`, iteration and `toString`. This runs its code, so it is the last resort. */
export function shownStateOf(owner: object, kind: Kind): ShownState {
  // A buffer's getters tell where in a shared pool it lies. A native class that cannot write itself out is a handle.
  const isHandle = kind === "opaque" && !hasMethod(owner, "toString") && !hasMethod(owner, "toJSON");
  if (kind === "typedArray" || isHandle) return { fields: {}, isPartial: false };
  const fields = readGetters(owner, kind);
  if (kind !== "instance" && kind !== "opaque") return { fields, isPartial: false };

  const json = hasMethod(owner, "toJSON") ? orNothing(() => (owner as { toJSON(): unknown }).toJSON()) : undefined;
  const items = hasMethod(owner, Symbol.iterator) && orNothing(() => firstItemsOf(owner as Iterable<unknown>));
  const text = textOf(owner);
  if (json !== undefined && json !== owner) fields[keyFor("toJSON()")] = json;
  if (items) fields[keyFor("<items>")] = items;
  if (text !== undefined) fields[keyFor("toString()")] = text;
  return { fields, isPartial: Boolean(items && isCutShort(items)) };
}
