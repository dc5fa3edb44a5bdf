import { isMatcherLike, isObject, kindOf } from "../../core";

const isLiteral = (value: object): boolean =>
  Object.getPrototypeOf(value) === Object.prototype && !isMatcherLike(value);

/** Whether an object's enumerable keys are what a reader would take it for, as is not so for a `Map` or a `Response`. */
export const isOrdinary = (value: object): boolean =>
  ["record", "instance"].includes(kindOf(value)) &&
  /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value));

/**
 * `actual`, with a plain copy in place of each ordinary object for which `expected` has an object literal. The engine
 * then compares their keys, and not their classes.
 */
export function shapedLike(expected: unknown, actual: unknown, outer: readonly unknown[] = []): unknown {
  if (!isObject(expected) || !isObject(actual) || expected === actual || outer.includes(expected)) return actual;
  const inner = (wanted: unknown, found: unknown): unknown => shapedLike(wanted, found, [...outer, expected]);
  const isPlain = (prototype: object): boolean =>
    [expected, actual].every((each) => Object.getPrototypeOf(each) === prototype);
  if (isPlain(Map.prototype)) {
    const wanted = expected as Map<unknown, unknown>;
    return new Map([...(actual as typeof wanted)].map(([key, value]) => [key, inner(wanted.get(key), value)]));
  }
  const isList = isPlain(Array.prototype);
  if (!isList && !(isLiteral(expected) && isOrdinary(actual))) return actual;
  const copy = (isList ? Object.assign(new Array((actual as unknown[]).length), actual) : { ...actual }) as Record<
    string,
    unknown
  >;
  for (const [key, wanted] of Object.entries(expected))
    if (Object.hasOwn(copy, key)) copy[key] = inner(wanted, copy[key]);
  return copy;
}
