import { after, attempt } from "../../core/eventual";
import type { Block, HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { doesNotApply, fails } from "../../core/verdict";
import { matchValue } from "../../equality/match-value";
import { printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isError } from "../../values/kind";
import { explainThrown } from "./error-pattern";

/**
 * Holds for a block that throws something that is not an `Error`, and that matches `expected` if one is given.
 *
 * @example expect(() => { throw "stop"; }).to(throwValue("stop"));
 */
export function throwValue<E = unknown>(...expected: [] | [expected: E]): Matcher<Block, HoldsAsync<E>> {
  const subject = (): string => (expected.length > 0 ? print(expected[0]) : "a value");
  return matcher({
    block: "catches",
    describe: () => `throw ${subject()}`,
    test: (actual, negated) =>
      after(attempt(requireBlock("throwValue", actual)), ({ threw, value }) => {
        const start = (): string => `expected ${subject()} ${negated ? "not to" : "to"} be thrown, got`;
        if (!threw) return negated ? undefined : fails(() => `${start()} nothing`);
        if (isError(value))
          return doesNotApply(() => `${start()} an error, which is for raiseError(): ${printThrownWithOrigin(value)}`);
        return after(expected.length > 0 ? matchValue(expected[0], value) : undefined, (mismatch) =>
          mismatch || negated
            ? { applies: !mismatch, explain: () => `${start()} ${explainThrown(value, mismatch)}` }
            : undefined,
        );
      }),
  });
}
