import { MatcherUsageError } from "../errors";
import { printThrown } from "../printing/phrases";
import { startRound } from "../values/class-storage";
import { isObject, isUnreadable } from "../values/kind";
import type { Definition } from "./definition";
import { holdRejections } from "./eventual";
import { currentSink, withSink } from "./failure-sink";
import { assertNotAccessor } from "./recognise";
import { doesNotApply, expectation, type EventualVerdict, type Verdict } from "./verdict";

/** Throws if a matcher's negation is ambiguous. */
export function requireNegatable(definition: Definition): void {
  if (definition.negationError) throw new MatcherUsageError(definition.negationError());
}

/** Whether a value, or one of its own fields or items, throws on any property access. */
function throwsOnRead(value: unknown): boolean {
  try {
    return isUnreadable(value) || (isObject(value) && Object.values(value).some(isUnreadable));
  } catch {
    return true;
  }
}

/** Runs a matcher. A value that resists reading is of the wrong kind for whatever tried to read it. */
export function evaluate(definition: Definition, actual: unknown, negated = false): EventualVerdict {
  try {
    const verdict = definition.test(actual, negated);
    // Only a block matcher or an async one calls the function that it is given.
    if (typeof actual === "function" && !definition.block && !(verdict instanceof Promise)) assertNotAccessor(actual);
    return verdict;
  } catch (error) {
    if (error instanceof MatcherUsageError || !throwsOnRead(actual)) throw error;
    return doesNotApply(
      () => `${expectation(actual, negated, definition.describe())}, but reading it threw ${printThrown(error)}`,
    );
  }
}

/** Runs a matcher for a caller that cannot wait, such as Jest's `toEqual`. An async matcher throws. */
export function verdictNow(definition: Definition, actual: unknown, negated = false): Verdict {
  if (negated) requireNegatable(definition);
  startRound();
  const outcome = currentSink()
    ? withSink(undefined, () => evaluate(definition, actual, negated))
    : evaluate(definition, actual, negated);
  if (!(outcome instanceof Promise)) return outcome;
  holdRejections([outcome]);
  throw new MatcherUsageError(`"${definition.describe()}" is async, so it works only in \`await expect(…).to(…)\`.`);
}
