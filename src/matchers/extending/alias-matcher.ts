import { deriveFactory, type MatcherFactory, type Reword } from "./derive";

/**
 * Gives a matcher another name, which also replaces the old one in its description.
 *
 * @example
 * const aListWith = aliasMatcher("aListWith", include);
 * aListWith(1).description(); //=> "a list with 1"
 */
export function aliasMatcher<F extends MatcherFactory>(name: string, factory: F, reword?: Reword): NoInfer<F> {
  return deriveFactory("aliasMatcher", name, factory, reword, (inner, describe) => ({
    describe,
    block: inner.block,
    required: inner.required,
    unfinished: inner.unfinished,
    negationError: inner.negationError,
    test: (actual, negated) => inner.test(actual, negated),
  }));
}
