import type { Block } from "../../core/fit";
import { shortfallOf, withChains } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { times } from "../../printing/phrases";
import { allows, countChains, describeCount, type Count, type CountChains } from "../count";
import { assertMaxArguments } from "../require-arguments";
import { expectedToYield, yieldMatcher } from "./yielding";

export interface YieldControlMatcher extends Matcher<Block>, CountChains<YieldControlMatcher> {}

function yielding(count: Count | undefined): YieldControlMatcher {
  const how = `control${count ? ` ${describeCount(count)}` : ""}`;
  const base = yieldMatcher(
    "yieldControl",
    () => `yield ${how}`,
    (negated) => ({
      onEnd: ({ length }) =>
        decide(
          shortfallOf(count ? allows(count, length) : length > 0),
          negated,
          () => `${expectedToYield(negated)} ${how} but ${length === 0 ? "did not yield" : `yielded ${times(length)}`}`,
        ),
    }),
  );
  return withChains(base, countChains(count, yielding));
}

/**
 * Holds for a block that calls the callback that it is given.
 *
 * @example expect((callback) => [1, 2].forEach(callback)).to(yieldControl().twice());
 */
export function yieldControl(): YieldControlMatcher {
  assertMaxArguments("yieldControl", arguments.length, 0, "For a count, write yieldControl().exactly(n).times().");
  return yielding(undefined);
}
