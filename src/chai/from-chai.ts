import { indent } from "../common/text";
import { after, attempt, decide, expectation, matcher, MatcherUsageError, paragraphs } from "../core";
import type { IsPromised } from "../matchers/built-in/predicates/satisfy";
import type { Matcher } from "../matchers/core/types";
import { assertionCount, isWrongKind, watchInstalledChai } from "./watch";

// By name, as it may come from any copy of chai.
const isChaiFailure = (thrown: unknown): thrown is Error => (thrown as Error | undefined)?.name === "AssertionError";

/** Why a function that ended without a failure has still not shown that the matcher holds. */
function misuseOf(result: unknown, madeAssertions: boolean): string | undefined {
  if (typeof result === "function") return "returned a function. Call the last method of the assertion";
  if (result === false) return "returned false. For a predicate, use satisfy()";
  return madeAssertions
    ? undefined
    : "made no chai assertion. Finish the assertion; or, if there are two copies of chai, use the plugin on yours";
}

/**
 * Makes a matcher from chai assertions. It holds when they all pass, and its failure quotes chai's.
 *
 * @example
 * import * as chai from "chai";
 *
 * const beShort = fromChai("be short", (text: string) => chai.expect(text).to.have.lengthOf.below(8));
 * expect(["dill", "salt"]).to(all(beShort));
 */
export function fromChai<T, Result>(
  description: string,
  assertion: (actual: T) => Result,
): Matcher<T, IsPromised<Result>> {
  if (typeof description !== "string" || description === "" || typeof assertion !== "function") {
    throw new MatcherUsageError(
      'fromChai() needs a description and a function, as in fromChai("be ok", (actual) => expect(actual).to.be.ok).',
    );
  }
  return matcher({
    describe: () => description,
    test(actual, negated) {
      watchInstalledChai();
      const countBefore = assertionCount();
      const line = (): string => expectation(actual, negated, description);
      return after(
        attempt(() => assertion(actual as T)),
        ({ threw, value }) => {
          if (threw) {
            if (!isChaiFailure(value)) throw value;
            return decide({ applies: !isWrongKind(value) }, negated, () =>
              paragraphs(line(), indent(value.message, 3)),
            );
          }
          const misuse = misuseOf(value, assertionCount() > countBefore);
          if (misuse) throw new MatcherUsageError(`The function given to fromChai("${description}") ${misuse}.`);
          return decide(undefined, negated, line);
        },
      );
    },
  });
}
