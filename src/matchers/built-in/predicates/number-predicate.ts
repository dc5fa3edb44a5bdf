import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { Integer } from "../../values/classes";
import { isNumeric } from "../../values/order";

/** A matcher for a property of numbers and bigints. */
export function numberPredicate(
  property: string,
  holds: (actual: number | bigint) => boolean,
): Matcher<number | bigint> {
  return simpleMatcher(
    () => `be ${property}`,
    (actual) => (isNumeric(actual) ? holds(actual) : "it is not a number"),
  );
}

/** A matcher for odd or even whole numbers. */
export function parityPredicate(parity: "odd" | "even"): Matcher<number | bigint> {
  return simpleMatcher(
    () => `be ${parity}`,
    (actual) => {
      if (!isNumeric(actual) || !((actual as unknown) instanceof Integer)) return "it is not an integer";
      return (typeof actual === "bigint" ? actual % 2n === 0n : actual % 2 === 0) === (parity === "even");
    },
  );
}
