import { MatcherUsageError } from "../errors";
import { print } from "../printing/print";
import { isClass } from "../values/classes";
import { isObject, isRegExp, isUnreadable } from "../values/kind";
import type { Definition } from "./definition";
import { after, eventual } from "./eventual";
import { descriptionOf, factoryName, isAccessor, isMatcherLike, MATCHER } from "./recognise";
import { truthOf } from "./truth-of";
import type { HandWrittenMatcher } from "./types";
import { expectation, fails } from "./verdict";

function fromHandWritten(custom: HandWrittenMatcher<unknown, boolean>): Definition {
  const describe = (): string => descriptionOf(custom);
  return {
    describe,
    test(actual, negated) {
      const asksDirectly = !negated || custom.doesNotMatch !== undefined;
      const answer = negated && custom.doesNotMatch ? custom.doesNotMatch(actual) : custom.matches(actual);
      return after(eventual(answer), (result) => {
        if (truthOf(result) === asksDirectly) return undefined;
        // Asked now, as the object may remember only its last value.
        const message = negated ? custom.failureMessageWhenNegated?.(actual) : custom.failureMessage(actual);
        return fails(() => message || expectation(actual, negated, describe()));
      });
    },
  };
}

function fromAsymmetric(foreign: { asymmetricMatch(actual: unknown): unknown }): Definition {
  const describe = (): string => descriptionOf(foreign);
  return {
    describe,
    test: (actual, negated) =>
      Boolean(foreign.asymmetricMatch(actual)) === negated
        ? fails(() => expectation(actual, negated, describe()))
        : undefined,
  };
}

/** Refuses a lazy value's accessor where its value was meant. */
export function refuseAccessor(value: unknown): void {
  if (!isAccessor(value)) return;
  throw new MatcherUsageError("A lazy value or subject was not called. Add () to get its value, as in subject().");
}

/** Refuses a function that makes matchers where one of its matchers was meant, and likewise an accessor. */
export function refuseUncalled(value: unknown): void {
  refuseAccessor(value);
  const name = factoryName(value);
  if (name !== undefined) throw new MatcherUsageError(`${name} was not called. Write ${name}() to make the matcher.`);
}

function suggestionFor(value: unknown): string {
  if (isUnreadable(value) || value === undefined) return "Pass one, such as eq(…).";
  if (typeof value === "function") {
    return isClass(value) && /^[A-Z]/.test(value.name)
      ? `To check the class, write beA(${value.name}).`
      : "Call it if it makes a matcher, or wrap it in satisfy(…).";
  }
  if (isObject(value) && "matches" in value) return "A hand-written matcher needs matches() and failureMessage().";
  return `To compare with it, write ${isRegExp(value) ? "match" : "eq"}(${print(value)}).`;
}

/** The definition behind any kind of matcher. Anything else is a usage error of `caller`. */
export function definitionOf(value: unknown, caller: string): Definition {
  if (isObject(value) && MATCHER in value) {
    const { definition } = value as unknown as { definition: Definition };
    if (definition.unfinished) throw new MatcherUsageError(definition.unfinished());
    return definition;
  }
  if (isObject(value) && isMatcherLike(value)) {
    return "failureMessage" in value ? fromHandWritten(value as HandWrittenMatcher) : fromAsymmetric(value as never);
  }
  refuseUncalled(value);
  throw new MatcherUsageError(`${caller}() needs a matcher, but got ${print(value)}. ${suggestionFor(value)}`);
}
