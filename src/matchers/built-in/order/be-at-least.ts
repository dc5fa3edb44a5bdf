import type { Matcher } from "../../core/types";
import type { Ordered, OrderedWith } from "../../values/order";
import { comparison } from "./comparison";

/**
 * Holds for a number, bigint, string or date that is not below `bound`.
 *
 * @example expect(3).to(beAtLeast(3));
 */
export function beAtLeast<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beAtLeast", ">=", bound, (direction) => direction >= 0);
}
