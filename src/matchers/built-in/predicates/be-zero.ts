import type { Matcher } from "../../core/types";
import { numberPredicate } from "./number-predicate";

/**
 * Holds for `0`, `-0` and `0n`.
 *
 * @example expect(0).to(beZero());
 */
export function beZero(): Matcher<number | bigint> {
  return numberPredicate("zero", (actual) => Number(actual) === 0);
}
