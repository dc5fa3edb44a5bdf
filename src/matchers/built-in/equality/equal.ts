import { simpleMatcher } from "../../core/matcher";
import { MATCHER, assertNotAccessor } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { differenceToShow, printSides } from "../../diff/explain";
import { MatcherUsageError } from "../../errors";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isObject, isUnreadable } from "../../values/kind";
import type { Comparable } from "../comparable";
import { requireExpected } from "../require-arguments";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";

function explain(expected: unknown, actual: unknown, negated: boolean): string {
  if (negated) return `expected not ${print(expected)}\n         got ${print(actual)}\n\nequal compares identity.`;
  const difference = differenceToShow(expected, actual, "eq");
  const [wanted, found] = printSides(expected, actual, difference?.isUndecided ? undefined : difference);
  const isByContent = Object(expected) !== expected && typeof expected !== "symbol";
  return paragraphs(
    `expected ${wanted}\n     got ${found}${wanted === found ? " (another object)" : ""}`,
    isByContent ? "" : "equal compares identity, and these are not the same object. To compare contents, use eq.",
  );
}

/**
 * Holds for the very same value, as `Object.is` sees it.
 *
 * @example
 * const jar = { herb: "dill" };
 * expect(jar).to(equal(jar));
 * expect({ ...jar }).notTo(equal(jar));
 */
export function equal<E>(expected: E): Matcher<Comparable<E>> {
  requireExpected("equal", arguments.length);
  assertNotAccessor(expected);
  if (isObject(expected) && !isUnreadable(expected) && MATCHER in expected) {
    throw new MatcherUsageError(
      `equal and be compare identity, but got the matcher ${print(expected)}. Pass it on its own.`,
    );
  }
  return simpleMatcher(
    () => `equal ${print(expected)}`,
    (actual) => (isUnawaited(actual) && !isUnawaited(expected) ? UNAWAITED : Object.is(actual, expected)),
    (actual, negated) => explain(expected, actual, negated),
  );
}

/**
 * The same as `equal`.
 *
 * @example expect(Array.isArray([])).to(be(true));
 */
export function be<E>(...args: [expected: E]): Matcher<Comparable<E>> {
  if (args.length !== 1)
    throw new MatcherUsageError("be() needs the value to compare with. For truth, use beTruthy().");
  return equal(args[0]);
}
