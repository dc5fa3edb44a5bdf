import { compare, findDifference } from "../equality/compare";
import { descriptionOf } from "../printing/print";
import { hiddenStateOf } from "../values/hidden-state";
import { classNameOf, isObject, kindOf, prototypeOf } from "../values/kind";
import type { Definition } from "./definition";
import { decide, expectation, explained } from "./verdict";

/** Says whether two values are equal, or leaves that to the next tester. */
type EqualityTester = (left: unknown, right: unknown) => boolean | undefined;

/** An asymmetric matcher of Jest, Vitest or Jasmine. */
interface Foreign {
  asymmetricMatch(actual: unknown, testers: EqualityTester[]): unknown;
  getMatcherContext?(): { customTesters?: EqualityTester[]; utils?: { iterableEquality?: EqualityTester } };
}

/**
 * Runs a foreign matcher with the equality testers that `toEqual` would use, without which it takes any two sets or
 * maps for equal. Vitest's get them as an argument; Jest's, at any depth, read the list in their context.
 */
function askWithTesters(foreign: Foreign, actual: unknown, ours: EqualityTester): boolean {
  const { customTesters: testers = [], utils } = foreign.getMatcherContext?.() ?? {};
  const registered = testers.length;
  testers.push(ours, ...(utils?.iterableEquality ? [utils.iterableEquality] : []));
  try {
    return Boolean(foreign.asymmetricMatch(actual, Object.assign([...testers], jasmineUtilities)));
  } finally {
    testers.length = registered;
  }
}

function matches(expected: unknown, actual: unknown): boolean {
  const { difference, wildcards } = compare(expected, actual, "eq");
  return (
    !difference && wildcards.every((pair) => askWithTesters(pair.expected as Foreign, pair.actual, () => undefined))
  );
}

/** What Jasmine's matchers call on their second argument. They put the expected value on either side. */
const jasmineUtilities = {
  equals: (left: unknown, right: unknown): boolean => matches(left, right) || matches(right, left),
  contains: (items: Iterable<unknown>, item: unknown): boolean => [...items].some((each) => matches(item, each)),
};

/** The definition for another library's asymmetric matcher. */
export function fromAsymmetric(foreign: Foreign): Definition {
  const describe = (): string => descriptionOf(foreign);
  return {
    describe,
    test(actual, negated) {
      let unseen: object | undefined;
      const holds = askWithTesters(foreign, actual, (left, right) => {
        const areOfOneClass = isObject(left) && isObject(right) && prototypeOf(left) === prototypeOf(right);
        if (!areOfOneClass || !hiddenStateOf(left, kindOf(left))) return undefined;
        const difference = findDifference(left, right, "eq");
        if (difference?.isUndecided) unseen = left;
        return difference && !difference.isUndecided ? false : undefined;
      });
      const line = (): string => expectation(actual, negated, describe());
      if (!unseen) return decide(holds ? undefined : { applies: true }, negated, line);
      const name = classNameOf(unseen);
      return explained(
        { applies: false, isUndecided: true },
        () => `${line()}, but the state of a ${name} cannot be seen`,
      );
    },
  };
}
