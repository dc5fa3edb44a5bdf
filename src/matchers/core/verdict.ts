import { print } from "../printing/print";

/** A failure without its message. */
export interface Shortfall {
  /** False when the question has no answer for the value, so that the opposite question fails too. */
  readonly applies: boolean;
  /** Set when it has none because some state cannot be seen. Unlike a value of the wrong kind, this one may match. */
  readonly isUndecided?: boolean | undefined;
}

/** Why an expectation is not met. Nothing is formatted until `explain` is called. */
export interface Failure extends Shortfall {
  explain(): string;
}

/** `undefined` when the expectation is met. */
export type Verdict = Failure | undefined;

/** A value now, or later if an async matcher is involved. */
export type Eventual<T> = T | Promise<T>;

/** A verdict now, or later if an async matcher is involved. */
export type EventualVerdict = Eventual<Verdict>;

/** The verdict "does not hold". */
export const fails = (explain: () => string): Failure => ({ applies: true, explain });

/** The verdict "does not apply". */
export const doesNotApply = (explain: () => string): Failure => ({ applies: false, explain });

/** The usual first line of a failure: `expected 4 not to be even`. */
export function expectation(actual: unknown, negated: boolean, description: string): string {
  return `expected ${print(actual)} ${negated ? "not to" : "to"} ${description}`;
}

/** A shortfall with its message. */
export const explained = ({ applies, isUndecided }: Shortfall, explain: () => string): Failure => ({
  applies,
  isUndecided,
  explain,
});

/** Combines the failures of parts that must all hold. One that applies decides the verdict. */
export function together(parts: readonly Shortfall[]): Shortfall {
  const applies = parts.some((part) => part.applies);
  return { applies, isUndecided: !applies && parts.some((part) => part.isUndecided) };
}

/**
 * The verdict for a question whose positive form failed with `shortfall`, or held if there is none.
 * This is the one place where "does not apply" survives negation.
 */
export function decide(shortfall: Shortfall | undefined, negated: boolean, explain: () => string): Verdict {
  if (!shortfall) return negated ? fails(explain) : undefined;
  return negated && shortfall.applies ? undefined : explained(shortfall, explain);
}
