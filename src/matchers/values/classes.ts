import { ancestorsOf, builtInName, isObject, isSameClass, prototypeOf } from "./kind";

/** A class, or a function such as `Symbol` or `BigInt` that names a type. */
export type Class<T = unknown> =
  | (abstract new (...args: never[]) => T)
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- nothing else admits a private constructor
  | (Function & { readonly prototype: T });

/**
 * The kind of whole numbers and bigints.
 *
 * @example expect(7).to(beAn(Integer));
 */
export abstract class Integer {}

Object.defineProperty(Integer, Symbol.hasInstance, {
  value: (value: unknown) => Number.isInteger(value) || typeof value === "bigint",
});

/** Whether a value can stand on the right of `instanceof`. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== "function") return false;
  return Object(value.prototype) === value.prototype || Object.hasOwn(value, Symbol.hasInstance);
}

const isPrimitive = (value: unknown): boolean => !isObject(value) && typeof value !== "function";

/** Whether a value's own class is `kind`. A primitive's class is its wrapper. */
export function isInstanceOf(value: unknown, kind: Class): boolean {
  if (kind === Integer) return value instanceof Integer;
  return (
    value !== null && value !== undefined && isSameClass(prototypeOf(Object(value) as object), kind.prototype as object)
  );
}

/** `instanceof` that also knows primitives, objects with no prototype, and the built-ins of other realms. */
export function isKindOf(value: unknown, kind: Class): boolean {
  if (value instanceof kind) return true;
  if (isPrimitive(value)) return isInstanceOf(value, kind);
  const name = builtInName(kind.prototype as object);
  if (name === undefined) return false;
  return name === "Object" || ancestorsOf(value as object).some((prototype) => builtInName(prototype) === name);
}
