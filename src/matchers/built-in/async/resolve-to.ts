import { after } from "../../core/eventual";
import type { Subject } from "../../core/fit";
import { refuseUncalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { explainThrown } from "../blocks/error-pattern";
import { refuseExtra } from "../require-arguments";
import { promiseMatcher, type Promised } from "./promised";

/**
 * Holds for a promise that resolves, to a matching value if one is given. A rejection fails its negation too.
 *
 * @example await expect(fetchCount()).to(resolveTo(beGreaterThan(0)));
 */
export function resolveTo<E = unknown>(...expected: [] | [expected: E]): Matcher<Promised<Subject<E>>, true> {
  refuseExtra("resolveTo", expected.length, 1);
  const [wanted] = expected;
  refuseUncalled(wanted);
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
