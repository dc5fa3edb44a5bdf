import type { Definition } from "../../core/definition";
import { after } from "../../core/eventual";
import { refuseAccessor } from "../../core/to-definition";
import { decide, doesNotApply, expectation, type Outcome, type Verdict } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { couldMatchPromise, isUnawaited, UNAWAITED } from "../unawaited";

/** What `eq` and `eql` share. It is a class because they are the hottest matchers, and closures cost more to make. */
export class StructuralEquality implements Definition {
  constructor(
    private readonly mode: "eq" | "eql",
    private readonly expected: unknown,
  ) {}

  describe(): string {
    return `${this.mode} ${print(this.expected)}`;
  }

  test(actual: unknown, negated: boolean): Outcome {
    const mismatch = matchValue(this.expected, actual, this.mode);
    return mismatch === undefined && !negated
      ? undefined
      : after(mismatch, (found) => this.verdict(actual, negated, found));
  }

  private verdict(actual: unknown, negated: boolean, mismatch: Mismatch | undefined): Verdict {
    refuseAccessor(this.expected);
    if (mismatch && isUnawaited(actual) && !couldMatchPromise(this.expected))
      return doesNotApply(() => `${expectation(actual, negated, this.describe())}, but ${UNAWAITED}`);
    return decide(mismatch, negated, () => {
      const focus = mismatch && focusOf(mismatch);
      return paragraphs(
        `expected: ${negated ? "value != " : ""}${print(this.expected, focus)}\n     got: ${print(actual, focus)}`,
        mismatch && explainMismatch(this.expected, actual, mismatch, this.mode),
      );
    });
  }
}
