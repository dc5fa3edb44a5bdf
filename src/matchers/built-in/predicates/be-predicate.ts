import type { Matcher } from "../../core/types";
import { withArguments, words } from "../../printing/phrases";
import { capitalised, memberPredicate } from "./member-predicate";

/**
 * Asks a value's own predicate: for `"ripe"`, the method or property `isRipe`, or else `ripe`.
 *
 * @example expect(tomato).to(bePredicate("ripe"));
 */
export function bePredicate(name: string, ...args: unknown[]): Matcher {
  return memberPredicate(
    () => withArguments(`be ${words(name)}`, args),
    [`is${capitalised("bePredicate", name)}`, name],
    args,
  );
}
