import type { HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import type { Comparable } from "../comparable";
import { requireExpected } from "../require-arguments";
import { StructuralEquality } from "./structural";

/**
 * Holds for a value of the same class with the same contents, at any depth. An `equals` method decides if there is one.
 *
 * @example expect({ ports: [80] }).to(eq({ ports: [80] }));
 */
export function eq<E>(expected: E): Matcher<Comparable<E>, HoldsAsync<E>> {
  requireExpected("eq", arguments.length);
  return matcher(new StructuralEquality("eq", expected));
}
