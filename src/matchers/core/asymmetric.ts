import { compare, findDifference } from "../equality/compare";
import { pairUp } from "../equality/pairing";
import { descriptionOf } from "../printing/print";
import { isIterable } from "../values/collection";
import { hiddenStateOf } from "../values/hidden-state";
import { classNameOf, isObject, isSameClass, kindOf, prototypeOf } from "../values/kind";
import type { Definition } from "./definition";
import { decide, expectation, explained } from "./verdict";

/** Says whether two values are equal, or leaves that to the next tester. */
type EqualityTester = (
  this: TesterContext,
  left: unknown,
  right: unknown,
  testers: EqualityTester[],
) => boolean | undefined;

interface TesterContext {
  equals(left: unknown, right: unknown, testers: EqualityTester[]): boolean;
}

interface MatcherContext {
  readonly customTesters?: EqualityTester[];
  readonly utils?: { readonly iterableEquality?: EqualityTester };
}

/** An asymmetric matcher of Jest, Vitest or Jasmine. */
interface Asymmetric {
  asymmetricMatch(actual: unknown, testers: EqualityTester[]): unknown;
  getMatcherContext?(): MatcherContext;
}

function contextOf(asymmetric: Asymmetric): MatcherContext {
  try {
    return asymmetric.getMatcherContext?.() ?? {};
  } catch {
    return {}; // Vitest has none outside its own runner.
  }
}

const isCollection = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && isIterable(value) && !Array.isArray(value) && !("next" in value);

/** A fallback for the library's own equality tester of collections. */
const testCollections: EqualityTester = function (left, right, testers) {
  if (!isCollection(left) || !isCollection(right)) return undefined;
  const [wanted, found, kind] = [[...left], [...right], kindOf(left)];
  if (wanted.length !== found.length || !isSameClass(prototypeOf(left), prototypeOf(right))) return false;
  if (kind !== "set" && kind !== "map") return this.equals(wanted, found, testers);
  const demands = wanted.map((item) => ({
    count: 1,
    candidates: [...found.keys()].filter((index) => this.equals(item, found[index], testers)),
  }));
  return !pairUp(demands, found.length).includes(-1);
};

/**
 * Runs an asymmetric matcher with the equality testers that `toEqual` would use, without which it takes any two sets or
 * maps for equal. Vitest's get them as an argument; Jest's, at any depth, read the list in their context.
 */
function matchWithTesters(asymmetric: Asymmetric, actual: unknown, ours: EqualityTester): boolean {
  const { customTesters: testers = [], utils } = contextOf(asymmetric);
  const registered = testers.length;
  testers.push(ours, utils?.iterableEquality ?? testCollections);
  try {
    return Boolean(asymmetric.asymmetricMatch(actual, Object.assign([...testers], jasmineUtilities)));
  } finally {
    testers.length = registered;
  }
}

function matches(expected: unknown, actual: unknown): boolean {
  const { difference, wildcards } = compare(expected, actual, "eq");
  return (
    !difference &&
    wildcards.every((pair) => matchWithTesters(pair.expected as Asymmetric, pair.actual, () => undefined))
  );
}

/** What Jasmine's matchers call on their second argument. They put the expected value on either side. */
const jasmineUtilities = {
  equals: (left: unknown, right: unknown): boolean => matches(left, right) || matches(right, left),
  contains: (items: Iterable<unknown>, item: unknown): boolean => [...items].some((each) => matches(item, each)),
};

/** The definition for another library's asymmetric matcher. */
export function fromAsymmetric(asymmetric: Asymmetric): Definition {
  const describe = (): string => descriptionOf(asymmetric);
  return {
    describe,
    test(actual, negated) {
      let unseen: object | undefined;
      const holds = matchWithTesters(asymmetric, actual, (left, right) => {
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
