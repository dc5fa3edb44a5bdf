import { ancestorsOf, isObject, type Kind } from "./kind";

export type Fields = Record<PropertyKey, unknown>;

/** Whether a key is own and enumerable. */
export const hasField = (owner: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(owner, key);

/** An object's own enumerable keys, symbols included. */
export function fieldKeys(owner: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(owner);
  const symbols = Object.getOwnPropertySymbols(owner);
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((symbol) => hasField(owner, symbol)));
}

/** The keys that hold an object's state, beside the contents that its kind gives it. */
export function stateKeys(owner: object, kind: Kind): (string | symbol)[] {
  if (kind === "url" || kind === "headers" || kind === "searchParams" || kind === "typedArray") return [];
  const keys = fieldKeys(owner);
  if (kind === "instance" && keys.length === 0) return Reflect.ownKeys(owner);
  if (kind !== "error") return keys;
  const hidden = ["cause", "errors"].filter((key) => Object.hasOwn(owner, key) && !keys.includes(key));
  return [...keys.filter((key) => key !== "stack" && key !== "name" && key !== "message"), ...hidden];
}

/** The one primitive that a date, regexp, URL or boxed value stands for. */
export function essenceOf(value: object, kind: Kind): unknown {
  if (kind === "date") return (value as Date).getTime();
  if (kind === "regexp") return `/${(value as RegExp).source}/${(value as RegExp).flags}`;
  if (kind === "url") return (value as URL).href;
  return kind === "boxed" ? value.valueOf() : undefined;
}

/** The items of a typed array, or the bytes of a buffer or view. */
export function numbersOf(value: object, kind: Kind): ArrayLike<number | bigint> {
  if (kind === "typedArray") return value as Uint8Array;
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** What a class's getters reveal of its private state. Objects are left out, as a getter may make them without end. */
export function getterValues(owner: object): Fields {
  const values: Fields = {};
  for (const prototype of ancestorsOf(owner)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!descriptor.get || key === "__proto__") continue;
      try {
        const value = (owner as Fields)[key];
        if (!isObject(value) && typeof value !== "function") values[key] = value;
      } catch {
        // A getter that throws in this state reveals nothing.
      }
    }
  }
  return values;
}

/** An object that says for itself what equals it. */
export interface Equatable {
  equals(other: unknown): unknown;
}

/** Buffers have an `equals` too, but looking inside them gives the same verdict and finds the byte. */
export function isEquatable(value: object, kind: Kind): value is Equatable {
  if (kind === "typedArray" || kind === "array") return false;
  const { equals } = value as Fields;
  // In a plain object, a function of two arguments is data: a comparator.
  return typeof equals === "function" && (kind !== "record" || equals.length < 2);
}

/** Counting values is much cheaper than listing an array's keys. Holes make the count say nothing. */
export function hasOnlyItems(array: unknown[]): boolean {
  return (
    Object.values(array).length === array.length &&
    Object.getOwnPropertySymbols(array).length === 0 &&
    !array.includes(undefined)
  );
}

/** The keys of a list that are not its indexes. */
export function namedKeys(list: object): (string | symbol)[] {
  return fieldKeys(list).filter((key) => typeof key === "symbol" || !/^(?:0|[1-9]\d*)$/.test(key));
}

/** The value of each name in `Headers` or `URLSearchParams`, or its values if it has several. */
export function valuesByName(pairs: object): Map<unknown, unknown> {
  const values = new Map<string, string | string[]>();
  for (const [name, value] of pairs as Iterable<[string, string]>) {
    const earlier = values.get(name);
    values.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return values;
}
