import type { HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import type { Comparable } from "../comparable";
import { requireExpected } from "../require-arguments";
import { StructuralEquality } from "./structural";

/**
 * `eq` that ignores `equals` methods and tells `0` from `-0`.
 *
 * @example expect(-0).notTo(eql(0));
 */
export function eql<E>(expected: E): Matcher<Comparable<E>, HoldsAsync<E>> {
  requireExpected("eql", arguments.length);
  return matcher(new StructuralEquality("eql", expected));
}
