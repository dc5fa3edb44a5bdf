import { factoryName, isAccessor, isMatcherLike } from "../core/recognise";
import { isClass } from "../values/classes";
import { isObject, kindOf, type Kind } from "../values/kind";
import { isRange } from "../values/range";

/**
 * How an expected value is read. All modes honour nested matchers.
 *
 * - `eq` honours `equals` methods.
 * - `eql` ignores them, and tells `0` from `-0`.
 * - `pattern` is `eq` in which regexps, classes and ranges stand for their members.
 * - `subset` is `pattern` in which a plain object names only some of the keys.
 */
export type Mode = "eq" | "eql" | "pattern" | "subset";

/** Whether regexps, classes and ranges stand for their members. */
export const readsPatterns = (mode: Mode): boolean => mode === "pattern" || mode === "subset";

/** Whether an expected value stands for other values than those equal to it, or was left uncalled by mistake. */
export function isWildcard(expected: unknown, mode: Mode): boolean {
  if (typeof expected === "function")
    return factoryName(expected) !== undefined || isAccessor(expected) || (readsPatterns(mode) && isClass(expected));
  return isObject(expected) && isWildObject(expected, kindOf(expected), mode);
}

/** `isWildcard` for an object whose kind is known. */
export function isWildObject(expected: object, kind: Kind, mode: Mode): boolean {
  if (kind === "array") return false;
  return (
    isMatcherLike(expected) || (kind !== "record" && readsPatterns(mode) && (kind === "regexp" || isRange(expected)))
  );
}
