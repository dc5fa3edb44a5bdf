import { isIterable, itemsOf } from "../../values/collection";
import { isObject, isRecord } from "../../values/kind";
import type { Fields } from "../../values/state";

/** How much a string, a collection, or an object with a `length` or `size` holds; `undefined` for anything else. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === "string") return value.length;
  if (!isObject(value)) return undefined;
  // In a plain object, `size` and `length` are entries like any other.
  if (isRecord(value) && !isIterable(value)) return itemsOf(value)?.length;
  const stated = ["length", "size", "byteLength"]
    .map((key) => (value as Fields)[key])
    .find((size) => typeof size === "number");
  return stated ?? itemsOf(value)?.length;
}
