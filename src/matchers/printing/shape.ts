import { inspect } from "node:util";
import { isMatcherLike } from "../core/recognise";
import { isIterable } from "../values/collection";
import { hiddenStateOf } from "../values/hidden-state";
import { classNameOf, isObject, isSameClass, kindOf, prototypeOf, type Kind } from "../values/kind";
import { firstItemsOf, isCutShort } from "../values/shown-state";
import { isSparse } from "../values/sparse";
import {
  primitiveOf,
  fieldKeys,
  isEquatable,
  namedKeys,
  numbersOf,
  Placeholder,
  stateKeys,
  type Fields,
} from "../values/state";
import { escapeInvisible, quote, shorten } from "./text";

/** One step of a path into a value: an index, a property name, or a way into a set or map. */
export type Segment = number | string | symbol | EntrySegment;

/** Leads to the value that a map holds for the key `entry`. */
export interface EntrySegment {
  readonly entry: unknown;
  /** Leads to that key itself instead, or to that member of a set. */
  readonly isMember?: true;
  /** The key or member that stands for `entry` on the other side of a comparison. */
  readonly partner?: unknown;
}

const HOLE = new Placeholder("<empty>");
const FAILED_GETTER = new Placeholder("[Getter]");

export interface Entry {
  readonly segment: Segment;
  readonly value: unknown;
}

/** A container as it is written: entries between an opening and a closing. */
export interface Shape {
  readonly open: string;
  readonly close: "]" | "}";
  readonly size: number;
  at(index: number): Entry;
}

function field(owner: object, key: string | symbol | number): Entry {
  try {
    return { segment: key, value: Object.hasOwn(owner, key) ? (owner as Fields)[key] : HOLE };
  } catch {
    return { segment: key, value: FAILED_GETTER };
  }
}

function braces(prefix: string, entries: readonly Entry[]): Shape {
  return {
    open: prefix ? `${prefix} {` : "{",
    close: "}",
    size: entries.length,
    at: (index) => entries[index] as Entry,
  };
}

function listShape(prefix: string, list: ArrayLike<unknown>, extras: readonly Entry[]): Shape {
  return {
    open: prefix ? `${prefix} [` : "[",
    close: "]",
    size: list.length + extras.length,
    at: (index) => extras[index - list.length] ?? field(list, index),
  };
}

/** Listing the keys of a long array costs far more than printing its start. */
const MAX_SEARCHED_FOR_FIELDS = 10_000;

function arrayShape(array: unknown[], hidden: readonly Entry[]): Shape {
  if (isSparse(array)) {
    const held = fieldKeys(array).map((key) => field(array, key));
    return braces(`${classNameOf(array)}(${array.length})`, held.concat(hidden));
  }
  const extras = array.length > MAX_SEARCHED_FOR_FIELDS ? [] : namedKeys(array).map((key) => field(array, key));
  return listShape(isSameClass(prototypeOf(array), Array.prototype) ? "" : classNameOf(array), array, [
    ...extras,
    ...hidden,
  ]);
}

/** How a value that is mostly one primitive is written. */
function headline(value: object, kind: Kind): string | undefined {
  const primitive = primitiveOf(value, kind);
  if (kind === "date") return Number.isNaN(primitive) ? "Invalid Date" : new Date(primitive as number).toISOString();
  if (kind === "regexp") return escapeInvisible(String(primitive));
  if (kind === "url") return `URL(${JSON.stringify(primitive)})`;
  if (kind === "boxed")
    return `[${classNameOf(value)}: ${typeof primitive === "string" ? JSON.stringify(primitive) : inspect(primitive)}]`;
  return kind === "error" ? `[${escapeInvisible(shorten(errorHeadline(value as Error), 1000))}]` : undefined;
}

/** An error's name and message. A subclass that sets no name of its own goes by its class. */
export function errorHeadline(error: Error): string {
  const name = error.name === "Error" ? classNameOf(error) : String(error.name);
  return error.message === "" ? name : `${name}: ${String(error.message)}`;
}

/** An object's short form: finished text, or another value that stands for it. */
export type Summary = string | { readonly shown: unknown };

function customInspection(value: object): Summary | undefined {
  const custom = (value as Fields)[inspect.custom];
  if (typeof custom !== "function") return undefined;
  let shown: unknown;
  try {
    shown = custom.call(value, 2, { ...inspect.defaultOptions, stylize: (text: string) => text }, inspect);
  } catch {
    return undefined;
  }
  if (isObject(shown)) return shown === value ? undefined : { shown };
  const text = String(shown).replace(/\s*\n\s*/g, " ");
  // A decimal that shows as `1.5` must not pass for that number.
  const looksPrimitive = !Number.isNaN(Number(text)) || /^(?:NaN|true|false|null|undefined|".*")$/.test(text);
  return looksPrimitive ? `${classNameOf(value)}(${text})` : text;
}

/** How an object presents itself, if it does. That reads best, and may leave out some of its state. */
export function summaryOf(value: object): Summary | undefined {
  const kind = kindOf(value);
  // Node's own classes come with an inspector in another style, and are written here instead.
  if (kind === "typedArray" || kind === "url" || kind === "headers" || kind === "searchParams") return undefined;
  const custom = customInspection(value);
  if (custom !== undefined) return custom;
  const text = hiddenStateOf(value, kind)?.text?.();
  if (text === undefined) return undefined;
  return kind === "node" && text.startsWith("<") ? escapeInvisible(text) : `${classNameOf(value)}(${quote(text)})`;
}

/** The items of a collection that decides its own equality, as Immutable's do. Its fields are only its implementation. */
export function itemsOfValueCollection(value: object): unknown[] | undefined {
  const kind = kindOf(value);
  const isCollection = kind === "instance" && isIterable(value) && "toJSON" in value && isEquatable(value, kind);
  const items = isCollection ? firstItemsOf(value) : undefined;
  return items && !isCutShort(items) ? items : undefined;
}

/** All of an object's state as it is written: as a container, or as finished text. */
export function shapeOf(value: object): Shape | string {
  const kind = kindOf(value);
  const name = classNameOf(value);
  const items = itemsOfValueCollection(value);
  if (items) return listShape(name, items, []);

  const hiddenFields = hiddenStateOf(value, kind)?.fields ?? {};
  const hidden = fieldKeys(hiddenFields).map((key) => field(hiddenFields, key));
  if (kind === "array") return arrayShape(value as unknown[], hidden);
  if (kind === "typedArray" || kind === "bytes") return listShape(name, numbersOf(value, kind), hidden);

  const fields = [...stateKeys(value, kind).map((key) => field(value, key)), ...hidden];
  if (kind === "set") {
    const members = [...(value as Set<unknown>)].map((member, index): Entry => ({ segment: index, value: member }));
    return braces(`${name}(${members.length})`, members.concat(fields));
  }
  if (kind === "map" || kind === "headers" || kind === "searchParams") {
    const entries = [...(value as Map<unknown, unknown>)].map(([entry, item]): Entry => ({
      segment: { entry },
      value: item,
    }));
    return braces(kind === "map" ? `${name}(${entries.length})` : name, entries.concat(fields));
  }
  if (kind === "opaque" && hidden.length === 0) return `[${name}]`;
  const text = headline(value, kind);
  if (text !== undefined) return fields.length > 0 ? braces(text, fields) : text;
  return braces(kind !== "record" ? name : prototypeOf(value) ? "" : "[Object: null prototype]", fields);
}

/** The shape of a value that has entries and can be read. */
export function containerOf(value: unknown): Shape | undefined {
  try {
    const shape = isObject(value) && !(value instanceof Placeholder) && !isMatcherLike(value) && shapeOf(value);
    return isObject(shape) ? shape : undefined;
  } catch {
    return undefined;
  }
}

/** Where a segment leads in a shape: to the value of one entry, or to its key. */
export function entryAt(shape: Shape, wanted: Segment): { index: number; inner: unknown; isKey?: true } | undefined {
  if (typeof wanted === "number")
    return wanted >= 0 && wanted < shape.size ? { index: wanted, inner: shape.at(wanted).value } : undefined;
  const isWanted = (key: unknown): boolean =>
    isObject(wanted) && (Object.is(key, wanted.entry) || ("partner" in wanted && Object.is(key, wanted.partner)));
  const isMember = isObject(wanted) && wanted.isMember;
  for (let index = 0; index < shape.size; index++) {
    const { segment, value } = shape.at(index);
    if (isObject(segment) && isWanted(segment.entry))
      return isMember ? { index, inner: segment.entry, isKey: true } : { index, inner: value };
    if (segment === wanted || (isMember && typeof segment === "number" && isWanted(value)))
      return { index, inner: value };
  }
  return undefined;
}
