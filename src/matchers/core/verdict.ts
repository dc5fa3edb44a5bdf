import { print } from "../printing/print";

/** Why an expectation is not met. Nothing is formatted until `explain` is called. */
export interface Failure {
  /** False when the value is of the wrong kind for the question, so that the opposite question fails too. */
  readonly applies: boolean;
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

/** What one reason in a larger structure amounts to, if there is one. */
export interface Shortfall {
  readonly applies: boolean;
}

/**
 * The verdict for a question whose positive form fell short by `shortfall`, or held if there is none.
 * This is the one place where "does not apply" survives negation.
 */
export function decide(shortfall: Shortfall | undefined, negated: boolean, explain: () => string): Verdict {
  if (!shortfall) return negated ? fails(explain) : undefined;
  return negated && shortfall.applies ? undefined : { applies: shortfall.applies, explain };
}
