import { after, attempt } from "../../core/eventual";
import type { Block, HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { assertCalled } from "../../core/recognise";
import { requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { doesNotApply, fails } from "../../core/verdict";
import { matchValue } from "../../equality/match-value";
import { printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isError } from "../../values/kind";
import { assertMaxArguments } from "../require-arguments";
import { explainThrown } from "./error-pattern";

/**
 * Holds for a block that throws something that is not an `Error`, and that matches `expected` if one is given.
 *
 * @example expect(() => { throw "stop"; }).to(throwValue("stop"));
 */
export function throwValue<E = unknown>(...expected: [] | [expected: E]): Matcher<Block, HoldsAsync<E>> {
  assertMaxArguments("throwValue", expected.length, 1);
  expected.forEach(assertCalled);
  const subject = (): string => (expected.length > 0 ? print(expected[0]) : "a value");
  return matcher({
    block: "catches",
    describe: () => `throw ${subject()}`,
    test: (actual, negated) =>
      after(attempt(requireBlock("throwValue", actual)), ({ threw, value }) => {
        const start = (): string =>
          negated && expected.length === 0
            ? "expected no value to be thrown, got"
            : `expected ${subject()} ${negated ? "not to" : "to"} be thrown, got`;
        if (!threw) return negated ? undefined : fails(() => `${start()} nothing`);
        if (isError(value))
          return doesNotApply(() => `${start()} an error, which is for raiseError(): ${printThrownWithOrigin(value)}`);
        return after(expected.length > 0 ? matchValue(expected[0], value) : undefined, (mismatch) =>
          mismatch || negated
            ? { applies: !mismatch, explain: () => `${start()} ${explainThrown(value, mismatch, negated)}` }
            : undefined,
        );
      }),
  });
}
