import { isKindOf } from "./classes";
import { ancestorsOf, builtInName, timeOf, type Kind } from "./kind";
import { isIndex } from "./sparse";

export type Fields = Record<PropertyKey, unknown>;

/** Stands for a value that is absent or is not read, and prints as its label. */
export class Placeholder {
  constructor(readonly label: string) {}
}

/** The keys of jsdom's and MobX's internals, which refer to every object that they have made. */
export const isLibraryInternal = (key: string | symbol): boolean =>
  typeof key === "symbol" && (key.description === "impl" || key.description === "mobx administration");

/** Whether an object is jsdom's wrapper of another, which holds its state. */
export const isDomWrapper = (owner: object): boolean =>
  Object.getOwnPropertySymbols(owner).some((key) => key.description === "impl");

const keysByLabel = new Map<string, symbol>();

/** The key for state that is no property, such as `#cents` or `toJSON()`. No real key can clash with it. */
export function keyFor(label: string): symbol {
  if (!keysByLabel.has(label)) keysByLabel.set(label, Symbol(label));
  return keysByLabel.get(label) as symbol;
}

/** The label of a key that `keyFor` made; `undefined` for any other symbol. */
export const labelOfKey = (key: symbol): string | undefined =>
  keysByLabel.get(key.description ?? "") === key ? key.description : undefined;

/** Whether a key is own and enumerable. */
export const hasField = (owner: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(owner, key);

/** An object's own enumerable keys, symbols included. */
export function fieldKeys(owner: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(owner);
  const symbols = Object.getOwnPropertySymbols(owner);
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((symbol) => hasField(owner, symbol)));
}

/** The own keys that hold an object's state, beside the contents that its kind gives it. */
export function stateKeys(owner: object, kind: Kind): (string | symbol)[] {
  switch (kind) {
    case "url":
    case "headers":
    case "searchParams":
    case "typedArray":
    case "node":
      return [];
    case "map":
    case "set":
      // The fields of a custom collection are its implementation, not its contents.
      return isKindOf(owner, kind === "map" ? Map : Set) ? fieldKeys(owner) : [];
    case "instance": {
      const keys = fieldKeys(owner);
      return keys.length > 0 ? keys : Reflect.ownKeys(owner).filter((key) => !isLibraryInternal(key));
    }
    case "opaque":
      // Async hooks mark each promise with symbols of their own.
      return Object.keys(owner);
    case "error": {
      const keys = fieldKeys(owner).filter((key) => key !== "stack" && key !== "name" && key !== "message");
      return [...keys, ...["cause", "errors"].filter((key) => Object.hasOwn(owner, key) && !keys.includes(key))];
    }
    default:
      return fieldKeys(owner);
  }
}

/** The one primitive that a date, regexp, URL or boxed value stands for. */
export function primitiveOf(value: object, kind: Kind): unknown {
  if (kind === "date") return timeOf(value as Date);
  if (kind === "regexp") return `/${(value as RegExp).source}/${(value as RegExp).flags}`;
  if (kind === "url") return (value as URL).href;
  // A subclass may have a `valueOf` of its own.
  return kind === "boxed" ? ancestorsOf(value).find(builtInName)?.valueOf.call(value) : undefined;
}

/** The items of a typed array, whose class may be any, or the bytes of a buffer or view. */
export function numbersOf(value: object, kind: Kind): Uint8Array {
  if (kind === "typedArray") return value as Uint8Array;
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** How many bytes one native call compares, from coarse to fine. */
const STRIDES = [262_144, 4096, 64];

/** The first index from `start` at which two typed arrays of one class may differ, or else the end of the shorter. */
export function skipEqualBytes(left: Uint8Array, right: Uint8Array, start: number): number {
  const width = left.BYTES_PER_ELEMENT;
  const bytesOf = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer =>
    Buffer.from(buffer, byteOffset, byteLength);
  const end = Math.min(left.byteLength, right.byteLength);
  let at = start * width;
  if (at >= end || left[start] !== right[start]) return start;
  const [one, other] = [bytesOf(left), bytesOf(right)];
  for (const stride of STRIDES) {
    while (at + stride <= end && one.compare(other, at, at + stride, at, at + stride) === 0) at += stride;
  }
  while (at < end && one[at] === other[at]) at++;
  return Math.floor(at / width);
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
  return fieldKeys(list).filter((key) => !isIndex(key));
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
