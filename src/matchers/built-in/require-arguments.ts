import { counted } from "../../common/text";
import type { Definition } from "../core/definition";
import { definitionOf } from "../core/to-definition";
import { MatcherUsageError } from "../errors";
import { print } from "../printing/print";

/** Throws if a matcher was given nothing to check. */
export function requireSome(name: string, args: readonly unknown[], what: string): void {
  if (args.length === 0)
    throw new MatcherUsageError(`${name}() needs at least one ${what}; with none it checks nothing.`);
}

/** Throws if a count is not a whole number from 0 up. */
export function requireCount(name: string, count: unknown): void {
  if (Number.isInteger(count) && (count as number) >= 0) return;
  throw new MatcherUsageError(`${name}() needs a whole number, 0 or more, but got ${print(count)}.`);
}

/** Throws for extra arguments, which would be ignored. Spec files run with no type check. */
export function assertMaxArguments(name: string, given: number, most: number, fix?: string): void {
  if (given <= most) return;
  const takes = most === 0 ? "no arguments" : `at most ${counted(most, "argument")}`;
  throw new MatcherUsageError(`${name}() takes ${takes}, but got ${given}.${fix ? ` ${fix}` : ""}`);
}

/** The same chained methods, each of which throws if given an argument. */
export function withoutArguments<ChainMethods extends Record<string, () => unknown>>(
  links: ChainMethods,
  fix?: string,
): ChainMethods {
  const guarded = Object.entries(links).map(([name, link]) => [
    name,
    (...args: unknown[]) => {
      assertMaxArguments(name, args.length, 0, fix);
      return link();
    },
  ]);
  return Object.fromEntries(guarded) as ChainMethods;
}

/** Throws for the second call of a chained method, which would replace the first and leave it unchecked. */
export function throwRepeatedCall(link: string): never {
  throw new MatcherUsageError(`.${link}() was called twice. To check both, write two matchers joined by .and().`);
}

/** The matcher that is the one argument of `all`, `not` and the like. */
export function soleMatcher(name: string, candidate: unknown, given: number): Definition {
  assertMaxArguments(name, given, 1, "Join matchers with .and() or .or().");
  return definitionOf(candidate, name);
}

/** Throws for `eq()` and the like, which would compare with `undefined`. */
export function requireExpected(name: string, given: number): void {
  if (given === 0) throw new MatcherUsageError(`${name}() needs the value to compare with.`);
}
