import { factoryName, isMatcherLike } from "../core/recognise";
import { isClass } from "../values/classes";
import { isObject, isRegExp } from "../values/kind";
import { isRange } from "../values/range";

/**
 * How an expected value is read. `eq` honours `equals` methods; `eql` ignores them and tells `0` from `-0`;
 * `pattern` is `eq` in which regexps, classes and ranges stand for their members. All three honour nested matchers.
 */
export type Mode = "eq" | "eql" | "pattern";

/** Whether an expected value stands for other values than those equal to it. */
export function isWildcard(expected: unknown, mode: Mode): boolean {
  if (typeof expected === "function")
    return factoryName(expected) !== undefined || (mode === "pattern" && isClass(expected));
  if (!isObject(expected)) return false;
  return isMatcherLike(expected) || (mode === "pattern" && (isRegExp(expected) || isRange(expected)));
}
