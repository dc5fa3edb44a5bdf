import type { Matcher } from "../../core/types";
import { isInstanceOf, type Class } from "../../values/classes";
import { classMatcher } from "./class-matcher";

/**
 * Holds for an instance of exactly this class, and not of a subclass.
 *
 * @example expect(new TypeError()).notTo(beAnInstanceOf(Error));
 */
export function beAnInstanceOf(kind: Class): Matcher {
  return classMatcher("beAnInstanceOf", "an instance of", kind, isInstanceOf);
}
