import type { Matcher } from "../../core/types";
import { isKindOf, type Class } from "../../values/classes";
import { classMatcher } from "./class-matcher";

/**
 * Holds for an instance of a class or of its subclasses. `String`, `Number` and the like match primitives.
 *
 * @example expect("dill").to(beA(String));
 */
export function beAKindOf(kind: Class): Matcher {
  return classMatcher("beA", "a kind of", kind, isKindOf);
}
