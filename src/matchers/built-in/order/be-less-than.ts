import type { Matcher } from "../../core/types";
import type { Ordered, OrderedWith } from "../../values/order";
import { comparison } from "./comparison";

/**
 * Holds for a number, bigint, string or date that is below `bound`.
 *
 * @example expect(2).to(beLessThan(3));
 */
export function beLessThan<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beLessThan", "<", bound, (direction) => direction < 0);
}
