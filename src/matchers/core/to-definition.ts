import { MatcherUsageError } from "../errors";
import { descriptionOf, print } from "../printing/print";
import { isClass } from "../values/classes";
import { isObject, isRegExp, isUnreadable } from "../values/kind";
import type { Definition } from "./definition";
import { after, eventual } from "./eventual";
import { fromAsymmetric } from "./asymmetric";
import { isMatcherLike, MATCHER, assertCalled } from "./recognise";
import { truthOf } from "./truth-of";
import type { HandWrittenMatcher } from "./types";
import { userMessage } from "./user-message";
import { expectation, fails } from "./verdict";

function fromHandWritten(custom: HandWrittenMatcher<unknown, boolean>): Definition {
  const describe = (): string => descriptionOf(custom);
  return {
    describe,
    test(actual, negated) {
      const asksDirectly = !negated || custom.doesNotMatch !== undefined;
      const answer = negated && custom.doesNotMatch ? custom.doesNotMatch(actual) : custom.matches(actual);
      const reply = eventual(answer);
      return after(reply, (result) => {
        if (truthOf(result) === asksDirectly) return undefined;
        const message = userMessage({
          ask: () => (negated ? custom.failureMessageWhenNegated?.(actual) : custom.failureMessage(actual)),
          fallback: () => expectation(actual, negated, describe()),
          isAsync: reply instanceof Promise,
        });
        return after(message, fails);
      });
    },
  };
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
  assertCalled(value);
  throw new MatcherUsageError(`${caller}() needs a matcher, but got ${print(value)}. ${suggestionFor(value)}`);
}
