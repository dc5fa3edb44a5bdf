import type { Matcher } from "../../core/types";
import { numberPredicate } from "./number-predicate";

/**
 * Holds for a number or bigint below zero.
 *
 * @example expect(-1).to(beNegative());
 */
export function beNegative(): Matcher<number | bigint> {
  return numberPredicate("negative", (actual) => actual < 0);
}
