import { after } from "../../core/eventual";
import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { isMatcher } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { requiredFieldsOfPattern } from "../../equality/field-index";
import { MatcherUsageError } from "../../errors";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isObject, isRecord } from "../../values/kind";
import { fieldKeys } from "../../values/state";
import { assertMaxArguments } from "../require-arguments";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";

function whyNotApplicable(pattern: object, actual: unknown): string | undefined {
  if (isUnawaited(actual)) return UNAWAITED;
  if (Array.isArray(pattern)) return Array.isArray(actual) ? undefined : "it is not an array";
  if (Array.isArray(actual)) return "it is an array";
  return isObject(actual) ? undefined : "it is not an object";
}

/**
 * `match` in which an object may have more keys than the pattern names, at any depth. Arrays keep their length and order.
 *
 * @example expect({ id: 7, lid: { width: 9, isTight: true } }).to(matchSubset({ lid: { width: 9 } }));
 */
export function matchSubset<E extends object>(pattern: E): Matcher<Subject<E>, HoldsAsync<E>> {
  assertMaxArguments("matchSubset", arguments.length, 1);
  if (!Array.isArray(pattern) && (!isRecord(pattern) || isMatcher(pattern))) {
    throw new MatcherUsageError(`matchSubset() needs a plain object or an array, but got ${print(pattern)}.`);
  }
  if (!Array.isArray(pattern) && fieldKeys(pattern).length === 0) {
    throw new MatcherUsageError("matchSubset({}) checks nothing. Name at least one key.");
  }
  const describe = (): string => `match the subset ${print(pattern)}`;
  return matcher({
    describe,
    required: requiredFieldsOfPattern(pattern, "subset"),
    test(actual, negated) {
      const why = whyNotApplicable(pattern, actual);
      if (why) return doesNotApply(() => `${expectation(actual, negated, describe())}, but ${why}`);
      return after(matchValue(pattern, actual, "subset"), (mismatch) =>
        decide(mismatch, negated, () => {
          const focus = mismatch && focusOf(mismatch);
          return paragraphs(
            `expected ${print(actual, focus)} ${negated ? "not to" : "to"} match the subset ${print(pattern, focus)}`,
            mismatch && explainMismatch(pattern, actual, mismatch, "subset"),
          );
        }),
      );
    },
  });
}
