import { isThenable } from "../../core/eventual";
import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { expectation } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import { isClass, isInstanceOf, isKindOf, type Class } from "../../values/classes";
import { ancestorsOf, classNameOf, isObject } from "../../values/kind";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";

/** A matcher that asks how a value is related to a class. */
function classMatcher(
  name: string,
  relation: string,
  kind: unknown,
  isRelated: (value: unknown, kind: Class) => boolean,
): Matcher {
  if (!isClass(kind))
    throw new MatcherUsageError(`${name}() needs a class, such as String or Array, but got ${print(kind)}.`);
  const describe = (): string => `be ${relation} ${kind.name || "(anonymous class)"}`;
  const hasSameClassName = (actual: unknown): boolean =>
    isObject(actual) && classNameOf(actual) === kind.name && !ancestorsOf(actual).includes(kind.prototype as object);
  return simpleMatcher(
    describe,
    (actual) =>
      isRelated(actual, kind) || (isUnawaited(actual) && !isThenable(kind.prototype) && kind !== Object && UNAWAITED),
    (actual, negated) =>
      expectation(actual, negated, describe()) +
      (!negated && hasSameClassName(actual) ? ", but its class is another of the same name" : ""),
  );
}

/**
 * Holds for an instance of a class or of its subclasses. `String`, `Number` and the like match primitives.
 *
 * @example expect("dill").to(beA(String));
 */
export function beAKindOf(kind: Class): Matcher {
  return classMatcher("beA", "a kind of", kind, isKindOf);
}

/**
 * Holds for an instance of exactly this class, and not of a subclass.
 *
 * @example expect(new TypeError()).notTo(beAnInstanceOf(Error));
 */
export function beAnInstanceOf(kind: Class): Matcher {
  return classMatcher("beAnInstanceOf", "an instance of", kind, isInstanceOf);
}
