import type { Matcher } from "../../core/types";
import type { Ordered, OrderedWith } from "../../values/order";
import { comparison } from "./comparison";

/**
 * Holds for a number, bigint, string or date that is above `bound`.
 *
 * @example expect(4).to(beGreaterThan(3));
 */
export function beGreaterThan<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beGreaterThan", ">", bound, (direction) => direction > 0);
}
