import { MatcherUsageError } from "../errors";
import { print } from "../printing/print";

/** Refuses a matcher that was given nothing to check. */
export function requireSome(name: string, args: readonly unknown[], what: string): void {
  if (args.length === 0)
    throw new MatcherUsageError(`${name}() needs at least one ${what}; with none it checks nothing.`);
}

/** Refuses a count that is not a whole number from 0 up. */
export function requireCount(name: string, count: unknown): void {
  if (Number.isInteger(count) && (count as number) >= 0) return;
  throw new MatcherUsageError(`${name}() needs a whole number, 0 or more, but got ${print(count)}.`);
}
