import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { print } from "../../printing/print";
import { isUnawaited, UNAWAITED } from "../unawaited";

/** A matcher that fails with RSpec's two lines, `expected: truthy value` and `got: false`. */
export function stateMatcher(
  state: string,
  holds: (actual: unknown) => boolean,
  wanted: string = state,
  wantedWhenNegated: string = `not ${state}`,
): Matcher {
  return simpleMatcher(
    () => `be ${state}`,
    (actual) => (isUnawaited(actual) ? UNAWAITED : holds(actual)),
    (actual, negated) => `expected: ${negated ? wantedWhenNegated : wanted}\n     got: ${print(actual)}`,
  );
}
