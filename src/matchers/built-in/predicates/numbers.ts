import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { Integer } from "../../values/classes";
import { isNumeric } from "../../values/order";

/** A matcher for a property of numbers and bigints. */
function numberPredicate(property: string, holds: (actual: number | bigint) => boolean): Matcher<number | bigint> {
  return simpleMatcher(
    () => `be ${property}`,
    (actual) => (isNumeric(actual) ? holds(actual) : "it is not a number"),
  );
}

/** A matcher for odd or even whole numbers. */
function parityPredicate(parity: "odd" | "even"): Matcher<number | bigint> {
  return simpleMatcher(
    () => `be ${parity}`,
    (actual) => {
      if (!isNumeric(actual) || !((actual as unknown) instanceof Integer)) return "it is not an integer";
      return (typeof actual === "bigint" ? actual % 2n === 0n : actual % 2 === 0) === (parity === "even");
    },
  );
}

/**
 * Holds for an odd integer or bigint.
 *
 * @example expect(3).to(beOdd());
 */
export function beOdd(): Matcher<number | bigint> {
  return parityPredicate("odd");
}

/**
 * Holds for an even integer or bigint.
 *
 * @example expect(4).to(beEven());
 */
export function beEven(): Matcher<number | bigint> {
  return parityPredicate("even");
}

/**
 * Holds for `0`, `-0` and `0n`.
 *
 * @example expect(0).to(beZero());
 */
export function beZero(): Matcher<number | bigint> {
  return numberPredicate("zero", (actual) => Number(actual) === 0);
}

/**
 * Holds for a number or bigint above zero.
 *
 * @example expect(0.5).to(bePositive());
 */
export function bePositive(): Matcher<number | bigint> {
  return numberPredicate("positive", (actual) => actual > 0);
}

/**
 * Holds for a number or bigint below zero.
 *
 * @example expect(-1).to(beNegative());
 */
export function beNegative(): Matcher<number | bigint> {
  return numberPredicate("negative", (actual) => actual < 0);
}
