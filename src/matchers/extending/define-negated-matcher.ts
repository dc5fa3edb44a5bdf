import { deriveFactory, type MatcherFactory, type Reword } from "./derive";
import { negation } from "./negation";

/**
 * Makes the opposite of a matcher under a name of its own, with the same arguments and chains.
 *
 * @example
 * const exclude = defineNegatedMatcher("exclude", include);
 * expect(["dill"]).to(exclude("salt"));
 */
export function defineNegatedMatcher<F extends MatcherFactory>(name: string, factory: F, reword?: Reword): NoInfer<F> {
  return deriveFactory("defineNegatedMatcher", name, factory, reword, negation);
}
