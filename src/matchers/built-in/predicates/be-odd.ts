import type { Matcher } from "../../core/types";
import { parityPredicate } from "./number-predicate";

/**
 * Holds for an odd integer or bigint.
 *
 * @example expect(3).to(beOdd());
 */
export function beOdd(): Matcher<number | bigint> {
  return parityPredicate("odd");
}
