import type { Matcher } from "../../core/types";
import { memberPredicate } from "../predicates/member-predicate";

/**
 * Holds for a value whose `exists` or `exist` says so. To rule out `null` and `undefined`, use `notTo(beNil())`.
 *
 * @example expect({ exists: () => true }).to(exist());
 */
export function exist(...args: unknown[]): Matcher<object> {
  return memberPredicate(
    () => "exist",
    ["exists", "exist"],
    args,
    "; to rule out null and undefined, use notTo(beNil())",
  );
}
