import { inspect } from "node:util";
import { descriptionOf, isMatcherLike } from "../core/recognise";
import { classNameOf, isObject, isSameClass, kindOf, prototypeOf, type Kind } from "../values/kind";
import { essenceOf, getterValues, numbersOf, stateKeys, type Fields } from "../values/state";
import { escapeInvisible, shorten } from "./text";

/** A step into a value: an index, a property name, the key of a map's entry, or a member or key itself. */
export type Segment = number | string | symbol | { readonly entry: unknown; readonly isMember?: true };

/** Stands for a value that is not read, and prints as its label. */
export class Placeholder {
  constructor(readonly label: string) {}
}

const HOLE = new Placeholder("<empty>");
const GETTER = new Placeholder("[Getter]");

export interface Entry {
  readonly step: Segment;
  readonly value: unknown;
}

/** A container as it is written: entries between an opening and a closing. */
export interface Shape {
  readonly open: string;
  readonly close: "]" | "}";
  readonly size: number;
  at(index: number): Entry;
}

/** An own getter is not run: it could throw, or change what is being tested. */
function field(owner: object, key: string | symbol | number): Entry {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return { step: key, value: descriptor ? (descriptor.get ? GETTER : descriptor.value) : HOLE };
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

function arrayShape(array: unknown[]): Shape {
  const keys = array.length > MAX_SEARCHED_FOR_FIELDS ? [] : stateKeys(array, "array");
  const extras = keys.filter((key) => typeof key === "symbol" || !/^\d+$/.test(key)).map((key) => field(array, key));
  return listShape(isSameClass(prototypeOf(array), Array.prototype) ? "" : classNameOf(array), array, extras);
}

/** How a value that is mostly one primitive is written. */
function headline(value: object, kind: Kind): string | undefined {
  const essence = essenceOf(value, kind);
  if (kind === "date") return Number.isNaN(essence) ? "Invalid Date" : (value as Date).toISOString();
  if (kind === "regexp") return escapeInvisible(String(essence));
  if (kind === "url") return `URL(${JSON.stringify(essence)})`;
  if (kind === "boxed")
    return `[${classNameOf(value)}: ${typeof essence === "string" ? JSON.stringify(essence) : inspect(essence)}]`;
  return kind === "error" ? `[${escapeInvisible(shorten(errorHeadline(value as Error), 1000))}]` : undefined;
}

/** An error's name and message. A subclass that sets no name of its own goes by its class. */
export function errorHeadline(error: Error): string {
  const name = error.name === "Error" ? classNameOf(error) : String(error.name);
  return error.message === "" ? name : `${name}: ${String(error.message)}`;
}

function customised(value: object): { readonly shown: unknown } | undefined {
  const custom = (value as Fields)[inspect.custom];
  if (typeof custom !== "function") return undefined;
  try {
    const shown: unknown = custom.call(
      value,
      2,
      { ...inspect.defaultOptions, stylize: (text: string) => text },
      inspect,
    );
    return shown === value ? undefined : { shown };
  } catch {
    return undefined;
  }
}

/** How an object is written: as a container, as finished text, or as another value that stands for it. */
export function shapeOf(value: object): Shape | string | { readonly shown: unknown } {
  if (value instanceof Placeholder) return value.label;
  const kind = kindOf(value);
  const name = classNameOf(value);
  const isPlainData = kind === "record" || kind === "instance" || kind === "private";
  if (isPlainData && ["asymmetricMatch", "matches"].some((key) => key in value) && isMatcherLike(value)) {
    return `(${descriptionOf(value)})`;
  }
  // Node's own classes come with an inspector in another style, and are written here instead.
  const isOurs = kind === "typedArray" || kind === "url" || kind === "headers" || kind === "searchParams";
  const custom = isOurs ? undefined : customised(value);
  if (custom) return typeof custom.shown === "string" ? custom.shown.replace(/\s*\n\s*/g, " ") : custom;

  if (kind === "array") return arrayShape(value as unknown[]);
  if (kind === "typedArray" || kind === "bytes") return listShape(name, numbersOf(value, kind), []);
  if (kind === "opaque") return `[${name}]`;

  const fields = stateKeys(value, kind).map((key) => field(value, key));
  if (kind === "set") {
    const items = [...(value as Set<unknown>)].map((item, step): Entry => ({ step, value: item }));
    return braces(`${name}(${items.length})`, items.concat(fields));
  }
  if (kind === "map" || kind === "headers" || kind === "searchParams") {
    const entries = [...(value as Map<unknown, unknown>)].map(([entry, item]): Entry => ({
      step: { entry },
      value: item,
    }));
    return braces(kind === "map" ? `${name}(${entries.length})` : name, entries.concat(fields));
  }
  const text = headline(value, kind);
  if (text !== undefined) return fields.length > 0 ? braces(text, fields) : text;
  // With its state private, getters are all that tells one instance from another.
  const revealed = kind === "private" ? Object.entries(getterValues(value)) : [];
  return braces(kind === "record" ? "" : name, [...fields, ...revealed.map(([step, each]) => ({ step, value: each }))]);
}

export const isShape = (shape: unknown): shape is Shape => isObject(shape) && "open" in shape;

/** Where a step leads in a shape, or -1. */
export function indexOfSegment(shape: Shape, step: Segment): number {
  if (typeof step === "number") return step < shape.size ? step : -1;
  for (let index = 0; index < shape.size; index++) {
    const other = shape.at(index).step;
    if (isObject(step) && isObject(other) ? Object.is(step.entry, other.entry) : step === other) return index;
  }
  return -1;
}
