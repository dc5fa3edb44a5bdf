import { after } from "../../core/eventual";
import { matcher } from "../../core/matcher";
import { assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { ask } from "../../extending/user-predicate";
import { expressionOf, nested, paragraphs } from "../../printing/phrases";
import { returnsNothing } from "../../values/syntax";

/** `true` if a function's result is a promise. */
export type IsPromised<Result> = unknown extends Result ? false : Result extends PromiseLike<unknown> ? true : false;

/**
 * Holds when a function returns something truthy, or makes expectations that are all met.
 *
 * @example expect(9).to(satisfy("be a multiple of 3", (n) => n % 3 === 0));
 */
export function satisfy<T, Result>(predicate: (actual: T) => Result): Matcher<T, IsPromised<Result>>;
export function satisfy<T, Result>(
  description: string,
  predicate: (actual: T) => Result,
): Matcher<T, IsPromised<Result>>;
export function satisfy(first: unknown, second?: unknown): Matcher<unknown, boolean> {
  const [description, predicate] = typeof first === "string" ? [first, second] : [undefined, first];
  if (typeof predicate !== "function")
    throw new MatcherUsageError("satisfy() needs a function, after an optional description.");
  assertCalled(predicate);
  const describe = (): string => {
    const expression = expressionOf(predicate);
    return (
      description ?? (expression ? `satisfy expression \`${expression}\`` : `satisfy ${predicate.name || "block"}`)
    );
  };
  return matcher({
    describe,
    test(actual, negated) {
      const asked = ask(() => (predicate as (actual: unknown) => unknown)(actual));
      return after(asked, (reply) => {
        const line = (): string => expectation(actual, negated, describe());
        if (reply.checkedNothing && returnsNothing(predicate))
          return doesNotApply(() => `${line()}, but the function returns nothing and made no expectation`);
        // A function that does not wait cannot have seen the promise's result.
        if (!reply.holds && reply.applies && !(asked instanceof Promise) && isUnawaited(actual))
          return doesNotApply(() => paragraphs(`${line()}, but ${UNAWAITED}`, reply.cause && nested(reply.cause)));
        return decide(reply.holds ? undefined : reply, negated, () =>
          paragraphs(line(), reply.cause && nested(reply.cause)),
        );
      });
    },
  });
}
