import type { Matcher } from "../../core/types";
import type { Ordered, OrderedWith } from "../../values/order";
import { comparison } from "./comparison";

/**
 * Holds for a number, bigint, string or date that is not above `bound`.
 *
 * @example expect(3).to(beAtMost(3));
 */
export function beAtMost<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beAtMost", "<=", bound, (direction) => direction <= 0);
}
