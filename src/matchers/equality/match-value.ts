import { evaluate } from "../core/evaluate";
import { after, holdRejections, forEachInOrder } from "../core/eventual";
import { isMatcherLike, MATCHER, assertNotAccessor, assertCalled } from "../core/recognise";
import { definitionOf } from "../core/to-definition";
import { isUnawaited, UNAWAITED } from "../core/unawaited";
import {
  doesNotApply,
  expectation,
  explained,
  fails,
  type Eventual,
  type EventualVerdict,
  type Failure,
  type Shortfall,
  type Verdict,
} from "../core/verdict";
import { printList, printThrown } from "../printing/phrases";
import { print } from "../printing/print";
import { isClass, isKindOf } from "../values/classes";
import { isObject, isRegExp, isUnreadable, regExpMatches } from "../values/kind";
import { covers, isRange } from "../values/range";
import { compare, findDifference, type Comparison } from "./compare";
import { trailOf, type Difference, type Pair } from "./difference";
import { matchUnordered } from "./unordered";
import type { Mode } from "./wildcard";

/** The first place where a value does not match an expected one. */
export interface Mismatch extends Difference, Shortfall {
  /** Set when a wildcard did not match there: its message, which names the value. */
  readonly failure?: (() => string) | undefined;
  /** The wildcards that have been run, so that a diff need not run them again. */
  readonly settled?: readonly (readonly [Pair, Verdict])[] | undefined;
}

const ROOT = trailOf([]);

/** A difference as a verdict: the value does not match or, if the difference is undecided, nothing can be said. */
const toMismatch = (difference: Difference): Mismatch => ({ ...difference, applies: !difference.isUndecided });

/** A wildcard's failure as a mismatch. A promise that it does not apply to may still resolve to a match. */
function mismatchAt({ trail, expected, actual }: Pair, failure: Failure, settled: Mismatch["settled"]): Mismatch {
  const { applies } = failure;
  const isUndecided = failure.isUndecided || (!applies && isUnawaited(actual));
  return { trail, expected, actual, applies, isUndecided, failure: () => failure.explain(), settled };
}

/** The sets and maps whose members are being paired, from the outermost in. */
type Enclosing = readonly (readonly [expected: unknown, actual: unknown])[];

const NONE: Enclosing = [];

function matchMembers(
  expected: Iterable<unknown>,
  actual: Iterable<unknown>,
  mode: Mode,
  enclosing: Enclosing,
): EventualVerdict {
  // A pair that holds itself is taken to match there: any difference shows further out.
  if (enclosing.some((pair) => pair[0] === expected && pair[1] === actual)) return undefined;
  const inside: Enclosing = [...enclosing, [expected, actual]];
  const leftovers = matchUnordered([...expected], [...actual], mode, (item, found) =>
    matchValue(item, found, mode, inside),
  );
  const name = (label: string, items: readonly unknown[]): string[] =>
    items.length > 0 ? [`${label} ${printList(items)}`] : [];
  return after(
    leftovers,
    (left) =>
      left && explained(left, () => [...name("missing", left.missing), ...name("extra", left.extra)].join("; ")),
  );
}

/** Settles a pair that a comparison left to its caller. */
export function matchWildcard(
  expected: unknown,
  actual: unknown,
  mode: Mode,
  enclosing: Enclosing = NONE,
): EventualVerdict {
  if (isObject(expected) && isMatcherLike(expected)) return evaluate(definitionOf(expected, "match"), actual);
  assertCalled(expected);

  const unless = (holds: boolean | undefined, verb: string): Verdict => {
    if (holds) return undefined;
    assertNotAccessor(actual);
    const line = (): string => expectation(actual, false, `${verb} ${print(expected)}`);
    return isUnawaited(actual) ? doesNotApply(() => `${line()}, but ${UNAWAITED}`) : fails(line);
  };
  const isEqual = (): boolean => isObject(actual) && !findDifference(expected, actual, "eq");
  if (isClass(expected)) return unless(isKindOf(actual, expected), "be a kind of");
  if (isRegExp(expected))
    return unless(typeof actual === "string" ? regExpMatches(expected, actual) : isEqual(), "match");
  if (isRange(expected)) return unless(covers(expected, actual) ?? isEqual(), "be in");
  return matchMembers(expected as Iterable<unknown>, actual as Iterable<unknown>, mode, enclosing);
}

/** Runs the wildcards, until one does not hold. Short of that, the first part with no answer is the mismatch. */
function settle(
  wildcards: readonly Pair[],
  mode: Mode,
  undecided: Mismatch | undefined,
  enclosing: Enclosing,
): Eventual<Mismatch | undefined> {
  const settled: (readonly [Pair, Verdict])[] = [];
  let found = undecided;
  const done = forEachInOrder(
    wildcards,
    ({ expected, actual }) => matchWildcard(expected, actual, mode, enclosing),
    (verdict, index) => {
      const pair = wildcards[index] as Pair;
      settled.push([pair, verdict]);
      if (verdict && (!found || verdict.applies)) found = mismatchAt(pair, verdict, settled);
      return verdict?.applies;
    },
  );
  if (done instanceof Promise) holdRejections(wildcards.map(({ actual }) => actual));
  return after(done, () => found);
}

function matchStructure(
  expected: unknown,
  actual: unknown,
  mode: Mode,
  enclosing: Enclosing,
): Eventual<Mismatch | undefined> {
  let comparison: Comparison;
  try {
    comparison = compare(expected, actual, mode);
  } catch (error) {
    // A value that throws when it is read is neither equal nor unequal.
    const reason = (): string => `comparing them threw ${printThrown(error)}`;
    return { trail: ROOT, expected, actual, applies: false, isUndecided: true, reason };
  }
  const { difference, wildcards } = comparison;
  const mismatch = difference && toMismatch(difference);
  if (mismatch) assertNotAccessor(mismatch.actual);
  return mismatch?.applies || wildcards.length === 0 ? mismatch : settle(wildcards, mode, mismatch, enclosing);
}

/** The commonest wildcard, one of our matchers on its own, needs no comparison around it. */
function matchMatcher(expected: object, actual: unknown): Eventual<Mismatch | undefined> {
  const verdict = evaluate(definitionOf(expected, "match"), actual);
  return (
    verdict &&
    after(verdict, (failure) => {
      if (!failure) return undefined;
      const pair = { trail: ROOT, expected, actual };
      return mismatchAt(pair, failure, [[pair, failure]]);
    })
  );
}

/** Matches a value against an expected one that may hold matchers at any depth; `undefined` when it matches. */
export function matchValue(
  expected: unknown,
  actual: unknown,
  mode: Mode = "pattern",
  enclosing: Enclosing = NONE,
): Eventual<Mismatch | undefined> {
  if (typeof expected !== "object" && typeof expected !== "function") {
    if (Object.is(expected, actual) || (mode !== "eql" && expected === actual)) return undefined;
    assertNotAccessor(actual);
    if (!isUnawaited(actual)) return { trail: ROOT, expected, actual, applies: true };
  }
  const isOurMatcher = isObject(expected) && expected !== actual && !isUnreadable(expected) && MATCHER in expected;
  return isOurMatcher ? matchMatcher(expected, actual) : matchStructure(expected, actual, mode, enclosing);
}
