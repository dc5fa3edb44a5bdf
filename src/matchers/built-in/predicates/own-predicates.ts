import type { Matcher } from "../../core/types";
import { withArguments, words } from "../../printing/phrases";
import { capitalised, memberPredicate } from "./member-predicate";

/**
 * Calls a value's own predicate: for `"ripe"`, the method or property `isRipe`, or else `ripe`.
 *
 * @example expect({ isRipe: true }).to(bePredicate("ripe"));
 */
export function bePredicate(name: string, ...args: unknown[]): Matcher {
  return memberPredicate(
    () => withArguments(`be ${words(name)}`, args),
    [`is${capitalised("bePredicate", name)}`, name],
    args,
  );
}

/**
 * Calls a value's own predicate: for `"apple"`, the method or property `hasApple`.
 *
 * @example expect({ hasApple: () => true }).to(havePredicate("apple"));
 */
export function havePredicate(name: string, ...args: unknown[]): Matcher {
  return memberPredicate(
    () => withArguments(`have ${words(name)}`, args),
    [`has${capitalised("havePredicate", name)}`],
    args,
  );
}
