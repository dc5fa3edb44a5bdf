import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { StructuralEquality } from "./structural";

/**
 * `eq` that ignores `equals` methods and tells `0` from `-0`.
 *
 * @example expect(-0).notTo(eql(0));
 */
export function eql<E>(expected: E): Matcher<Subject<E>, HoldsAsync<E>> {
  return matcher(new StructuralEquality("eql", expected));
}
