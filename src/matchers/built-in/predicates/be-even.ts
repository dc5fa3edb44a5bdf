import type { Matcher } from "../../core/types";
import { parityPredicate } from "./number-predicate";

/**
 * Holds for an even integer or bigint.
 *
 * @example expect(4).to(beEven());
 */
export function beEven(): Matcher<number | bigint> {
  return parityPredicate("even");
}
