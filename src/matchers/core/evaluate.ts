import { MatcherUsageError } from "../errors";
import { isUnreadable } from "../values/kind";
import type { Definition } from "./definition";
import { doesNotApply, expectation, type Outcome } from "./verdict";

/** Refuses to negate a matcher whose negation is ambiguous. */
export function requireNegatable(definition: Definition): void {
  if (definition.refuseNegation) throw new MatcherUsageError(definition.refuseNegation());
}

/** Runs a matcher. A value that throws at the least look is of the wrong kind for whatever tried to read it. */
export function evaluate(definition: Definition, actual: unknown, negated = false): Outcome {
  try {
    return definition.test(actual, negated);
  } catch (error) {
    if (error instanceof MatcherUsageError || !isUnreadable(actual)) throw error;
    return doesNotApply(() => `${expectation(actual, negated, definition.describe())}, but it cannot be read`);
  }
}
