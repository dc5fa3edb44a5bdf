import type { Definition, RequiredFields } from "../../core/definition";
import { after } from "../../core/eventual";
import type { HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, type EventualVerdict, type Verdict } from "../../core/verdict";
import { explainMismatch, printSides } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { requiredFieldsOfPattern } from "../../equality/field-index";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import type { Comparable } from "../comparable";
import { requireExpected } from "../require-arguments";
import { couldMatchPromise, isUnawaited, UNAWAITED } from "../../core/unawaited";

/** What `eq` and `eql` share. It is a class because they are the hottest matchers, and closures cost more to make. */
class StructuralEquality implements Definition {
  constructor(
    private readonly mode: "eq" | "eql",
    private readonly expected: unknown,
  ) {}

  describe(): string {
    return `${this.mode} ${print(this.expected)}`;
  }

  get required(): RequiredFields | undefined {
    return requiredFieldsOfPattern(this.expected, this.mode);
  }

  test(actual: unknown, negated: boolean): EventualVerdict {
    const mismatch = matchValue(this.expected, actual, this.mode);
    return mismatch === undefined && !negated
      ? undefined
      : after(mismatch, (found) => this.verdict(actual, negated, found));
  }

  private verdict(actual: unknown, negated: boolean, mismatch: Mismatch | undefined): Verdict {
    if (mismatch && isUnawaited(actual) && !couldMatchPromise(this.expected))
      return doesNotApply(() => `${expectation(actual, negated, this.describe())}, but ${UNAWAITED}`);
    return decide(mismatch, negated, () => {
      const [wanted, found] = printSides(this.expected, actual, mismatch);
      return paragraphs(
        `expected: ${negated ? "value != " : ""}${wanted}\n     got: ${found}`,
        mismatch && explainMismatch(this.expected, actual, mismatch, this.mode),
      );
    });
  }
}

/**
 * Holds for a value of the same class with the same contents, at any depth. An `equals` method decides if there is one.
 *
 * @example expect({ ports: [80] }).to(eq({ ports: [80] }));
 */
export function eq<E>(expected: E): Matcher<Comparable<E>, HoldsAsync<E>> {
  requireExpected("eq", arguments.length);
  return matcher(new StructuralEquality("eq", expected));
}

/**
 * `eq` that ignores `equals` methods and tells `0` from `-0`.
 *
 * @example expect(-0).notTo(eql(0));
 */
export function eql<E>(expected: E): Matcher<Comparable<E>, HoldsAsync<E>> {
  requireExpected("eql", arguments.length);
  return matcher(new StructuralEquality("eql", expected));
}
