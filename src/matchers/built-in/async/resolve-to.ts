import { after } from "../../core/eventual";
import type { Subject } from "../../core/fit";
import { assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { explainThrown } from "../blocks/error-pattern";
import { assertMaxArguments } from "../require-arguments";
import { promiseMatcher, type Promised } from "./promised";

/**
 * Holds for a promise that resolves, to a matching value if one is given. A rejection fails its negation too.
 *
 * @example await expect(Promise.resolve(3)).to(resolveTo(beGreaterThan(0)));
 */
export function resolveTo<E = unknown>(...expected: [] | [expected: E]): Matcher<Promised<Subject<E>>, true> {
  assertMaxArguments("resolveTo", expected.length, 1);
  const [wanted] = expected;
  assertCalled(wanted);
  return promiseMatcher(
    () => (expected.length > 0 ? `resolve to ${print(wanted)}` : "resolve"),
    ({ threw, value }, negated, start) => {
      if (threw)
        return decide(
          { applies: expected.length === 0 },
          negated,
          () => `${start()} rejected with ${explainThrown(value, undefined, negated)}`,
        );
      return after(expected.length > 0 ? matchValue(wanted, value) : undefined, (mismatch) =>
        decide(mismatch, negated, () =>
          paragraphs(
            `${start()} resolved to ${print(value, mismatch && focusOf(mismatch))}`,
            mismatch && explainMismatch(wanted, value, mismatch),
          ),
        ),
      );
    },
  );
}
