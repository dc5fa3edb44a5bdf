import type { Definition } from "../core/definition";
import { evaluate } from "../core/evaluate";

/** A definition that asks the opposite of `inner`. */
export function negation(inner: Definition, describe: () => string): Definition {
  return {
    describe,
    block: inner.block,
    // A later chained call may still make the negation clear, so it throws only when the matcher is used.
    unfinished: inner.unfinished ?? inner.negationError,
    test: (actual, negated) => evaluate(inner, actual, !negated),
  };
}
