import type {} from "chai"; // Declares the global `Chai` namespace.
import { definitionOf, factoryName, MatcherUsageError, verdictNow } from "../core";
import type { Verdict } from "../matchers/core/verdict";
import { watch } from "./watch";

type Method = (this: Chai.AssertionStatic, ...args: unknown[]) => unknown;

function verdictOf(flag: (name: string) => unknown, matcher: unknown): Verdict {
  const definition = definitionOf(matcher, "satisfy");
  // The object is still the promise: chai-as-promised unwraps it only for methods that were there before it.
  if (flag("eventually")) {
    throw new MatcherUsageError("For .eventually.satisfy(matcher), use the dillspec plugin before chai-as-promised.");
  }
  return verdictNow(definition, flag("object"), Boolean(flag("negate")));
}

/**
 * A chai plugin that lets `satisfy` take a matcher as well as a function.
 *
 * @example
 * import { expect, use } from "chai";
 * import dillspec from "dillspec/chai";
 *
 * use(dillspec);
 * expect([1, 3]).to.satisfy(all(beOdd()));
 */
export function plugin(chai: Chai.ChaiStatic, utils: Chai.ChaiUtils): void {
  watch(chai);

  const acceptingMatchers = (original: Method): Method =>
    function (matcher, message) {
      // chai would call an uncalled `beOdd` as a predicate, and take the matcher that it returns for true.
      if (typeof matcher === "function" && !factoryName(matcher)) return original.call(this, matcher, message);

      if (message) utils.flag(this, "message", message);
      const flag = (name: string): unknown => utils.flag(this, name);
      const boundary = (chai.config.includeStack ? undefined : flag("ssfi")) as (() => void) | undefined;
      let failure: Verdict;
      try {
        failure = verdictOf(flag, matcher);
      } catch (error) {
        if (error instanceof MatcherUsageError) Error.captureStackTrace(error, boundary);
        throw error;
      }
      // A pass goes through `assert` so that it is counted. A failure cannot: chai would expand `#{this}` in it.
      if (!failure) return this.assert(!flag("negate"), "", "");
      const label = flag("message") as string | undefined;
      const text = label ? `${label}: ${failure.explain()}` : failure.explain();
      // As in chai's own errors, `operator` is absent when the value is of the wrong kind.
      throw new chai.AssertionError(text, failure.applies ? { operator: "satisfy" } : undefined, boundary);
    };

  for (const name of ["satisfy", "satisfies"]) chai.Assertion.overwriteMethod(name, acceptingMatchers);
}
