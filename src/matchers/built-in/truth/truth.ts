import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { aliasMatcher } from "../../extending/alias-matcher";
import { print } from "../../printing/print";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";

/** A matcher that fails with RSpec's two lines, `expected: truthy value` and `got: false`. */
function stateMatcher(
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

/**
 * Holds for any value that `if` takes as true.
 *
 * @example expect("dill").to(beTruthy());
 */
export function beTruthy(): Matcher {
  return stateMatcher("truthy", Boolean, "truthy value", "falsey value");
}

/**
 * Holds for any value that `if` takes as false, `0` and `""` included.
 *
 * @example expect(0).to(beFalsey());
 */
export function beFalsey(): Matcher {
  return stateMatcher("falsey", (actual) => !actual, "falsey value", "truthy value");
}

/** `beFalsey`, in its other spelling. */
export const beFalsy: typeof beFalsey = aliasMatcher("beFalsy", beFalsey, () => "be falsy");

/**
 * Holds for `null` and for `undefined`.
 *
 * @example expect(new Map().get("label")).to(beNil());
 */
export function beNil(): Matcher {
  return stateMatcher("nil", (actual) => actual === null || actual === undefined);
}

/**
 * Holds for `null` alone.
 *
 * @example expect(/z/.exec("dill")).to(beNull());
 */
export function beNull(): Matcher {
  return stateMatcher("null", (actual) => actual === null);
}

/**
 * Holds for `undefined` alone.
 *
 * @example expect([].at(0)).to(beUndefined());
 */
export function beUndefined(): Matcher {
  return stateMatcher("undefined", (actual) => actual === undefined);
}
