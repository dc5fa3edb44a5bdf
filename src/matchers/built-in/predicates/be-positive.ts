import type { Matcher } from "../../core/types";
import { numberPredicate } from "./number-predicate";

/**
 * Holds for a number or bigint above zero.
 *
 * @example expect(0.5).to(bePositive());
 */
export function bePositive(): Matcher<number | bigint> {
  return numberPredicate("positive", (actual) => actual > 0);
}
