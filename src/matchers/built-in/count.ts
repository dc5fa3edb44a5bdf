import type { Shortfall } from "../core/verdict";
import { MatcherUsageError } from "../errors";
import { times } from "../printing/phrases";
import { assertMaxArguments, requireCount } from "./require-arguments";

/** How often something should happen. */
export interface Count {
  readonly min: number;
  readonly max: number;
}

/** The chained methods that say how often. */
export interface CountChains<Self> {
  /** Exactly one time. */
  once(): Self;
  /** Exactly two times. */
  twice(): Self;
  /** Exactly three times. */
  thrice(): Self;
  /** Exactly this many times. */
  exactly(count: number): Self;
  /** This many times or more. */
  atLeast(count: number): Self;
  /** This many times or fewer. */
  atMost(count: number): Self;
  /** Reads well after a count, and changes nothing. */
  times(): Self;
}

export const allows = ({ min, max }: Count, count: number): boolean => min <= count && count <= max;

/** The failure of a count, if any, when `sure` things match and `undecided` more may, in state that cannot be seen. */
export function shortfallOfCount(wanted: Count, sure: number, undecided: number): Shortfall | undefined {
  if (allows(wanted, sure) && allows(wanted, sure + undecided)) return undefined;
  const isUndecided = sure + undecided >= wanted.min && sure <= wanted.max;
  return { applies: !isUndecided, isUndecided };
}

/** `twice`, `at least 4 times`, `between 1 and 3 times`. */
export function describeCount({ min, max }: Count): string {
  if (min === max) return times(min);
  if (max === Infinity) return `at least ${times(min)}`;
  return min === 0 ? `at most ${times(max)}` : `between ${min} and ${max} times`;
}

/** The count methods for a matcher that `make` builds. `atLeast` and `atMost` narrow each other. */
export function countChains<Self>(
  current: Count | undefined,
  make: (count: Count | undefined) => Self,
): CountChains<Self> {
  function narrow(name: string, count: number, wanted: Count): Self {
    requireCount(name, count);
    const [min, max] = [Math.max(wanted.min, current?.min ?? 0), Math.min(wanted.max, current?.max ?? Infinity)];
    if (current && min > max) {
      throw new MatcherUsageError(
        `Nothing happens both ${describeCount(current)} and ${describeCount(wanted)}. Keep one count.`,
      );
    }
    if (min === 0 && max === Infinity) throw new MatcherUsageError("atLeast(0) always holds. Give a count above 0.");
    return make({ min, max });
  }
  const exactly = (count: number): Self => narrow("exactly", count, { min: count, max: count });
  return {
    once: () => exactly(1),
    twice: () => exactly(2),
    thrice: () => exactly(3),
    exactly,
    atLeast: (count) => narrow("atLeast", count, { min: count, max: Infinity }),
    atMost: (count) => narrow("atMost", count, { min: 0, max: count }),
    times: (...args: unknown[]) => {
      assertMaxArguments("times", args.length, 0, "Write .exactly(n).times().");
      return make(current);
    },
  };
}
