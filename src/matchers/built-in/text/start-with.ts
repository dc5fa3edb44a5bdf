import type { HoldsAsync, Subject } from "../../core/fit";
import type { Matcher } from "../../core/types";
import { edgeMatcher } from "./edge";

/**
 * Holds for a string that starts with a text or regexp, or a collection that starts with these items in order.
 *
 * @example expect([0, 1, 2]).to(startWith(0, 1));
 */
export function startWith<E extends unknown[]>(
  ...expected: E
): Matcher<Iterable<Subject<E[number]>> | Extract<Subject<E[0]>, readonly unknown[]>, HoldsAsync<E>> {
  return edgeMatcher("start", expected);
}
