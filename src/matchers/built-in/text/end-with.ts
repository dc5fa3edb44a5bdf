import type { HoldsAsync, Subject } from "../../core/fit";
import type { Matcher } from "../../core/types";
import { edgeMatcher } from "./edge";

/**
 * Holds for a string that ends with a text or regexp, or a collection that ends with these items in order.
 *
 * @example expect([0, 1, 2]).to(endWith(1, 2));
 */
export function endWith<E extends unknown[]>(
  ...expected: E
): Matcher<Iterable<Subject<E[number]>> | Extract<Subject<E[0]>, readonly unknown[]>, HoldsAsync<E>> {
  return edgeMatcher("end", expected);
}
