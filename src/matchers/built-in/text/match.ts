import { after } from "../../core/eventual";
import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { isMatcher, assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { ENTRIES_ARE_NOT_PROPERTIES } from "../../equality/comparers/fields";
import { matchValue } from "../../equality/match-value";
import { requiredFieldsOfPattern } from "../../equality/field-index";
import { isWildcard } from "../../equality/wildcard";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { holdsEntries } from "../../values/collection";
import { isObject, isRecord, isRegExp, regExpMatches } from "../../values/kind";
import { assertMaxArguments, requireSome } from "../require-arguments";
import { couldMatchPromise, isUnawaited, UNAWAITED } from "../../core/unawaited";

function whyNotApplicable(expected: unknown, actual: unknown): string | undefined {
  if (isUnawaited(actual) && !couldMatchPromise(expected)) return UNAWAITED;
  if (holdsEntries(actual) && isRecord(expected) && !isMatcher(expected)) return ENTRIES_ARE_NOT_PROPERTIES;
  if (isRegExp(expected) || typeof expected === "string") {
    return typeof actual === "string" || isRegExp(actual) ? undefined : "it is not a string";
  }
  return isObject(expected) && !isObject(actual) && !isWildcard(expected, "pattern")
    ? "it is not an object"
    : undefined;
}

/** As in RSpec, text matches a string that it contains, and a regexp matches a string that it accepts. */
function matchesAsText(expected: unknown, actual: unknown): boolean {
  if (typeof expected !== "string" || expected === "") return false;
  return typeof actual === "string" ? actual.includes(expected) : isRegExp(actual) && regExpMatches(actual, expected);
}

/**
 * Holds for a string that a regexp accepts, or for data of the same shape as `expected`, in which matchers,
 * regexps, classes and ranges may stand at any depth.
 *
 * @example expect({ id: 7, tags: ["new"] }).to(match({ id: Number, tags: [/^n/] }));
 */
export function match<E>(
  ...args: [expected: E]
): Matcher<Subject<E> | (E extends string ? RegExp : never), HoldsAsync<E>> {
  requireSome("match", args, "pattern");
  assertMaxArguments("match", args.length, 1);
  const [expected] = args;
  assertCalled(expected);
  const describe = (): string => `match ${print(expected)}`;
  return matcher({
    describe,
    required: requiredFieldsOfPattern(expected, "pattern"),
    test(actual, negated) {
      const why = whyNotApplicable(expected, actual);
      if (why) return doesNotApply(() => `${expectation(actual, negated, describe())}, but ${why}`);
      return after(matchesAsText(expected, actual) ? undefined : matchValue(expected, actual), (mismatch) =>
        decide(mismatch, negated, () => {
          if (!mismatch || isRegExp(expected)) return expectation(actual, negated, describe());
          const focus = focusOf(mismatch);
          const line = `expected ${print(actual, focus)} ${negated ? "not to" : "to"} match ${print(expected, focus)}`;
          return paragraphs(line, explainMismatch(expected, actual, mismatch));
        }),
      );
    },
  });
}
