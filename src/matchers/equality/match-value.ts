import { evaluate } from "../core/evaluate";
import { after, holdRejections, inTurn } from "../core/eventual";
import { isMatcherLike } from "../core/recognise";
import { definitionOf, refuseUncalled } from "../core/to-definition";
import { expectation, fails, type Eventual, type EventualVerdict, type Verdict } from "../core/verdict";
import { printList, printThrown } from "../printing/phrases";
import { print } from "../printing/print";
import type { Segment } from "../printing/shape";
import { isClass, isKindOf } from "../values/classes";
import { isObject, isRegExp, regExpMatches } from "../values/kind";
import { covers, isRange } from "../values/range";
import { Comparison } from "./comparison";
import { pathOf, type Difference, type Pair, type Trail } from "./difference";
import { matchUnordered } from "./unordered";
import type { Mode } from "./wildcard";

/** The first place where a value falls short of an expected one. */
export interface Mismatch extends Difference {
  readonly applies: boolean;
  /** Set when a wildcard did not match there: its own account, which names the value. */
  readonly failure?: (() => string) | undefined;
  /** The wildcards that have been run, so that a diff need not run them again. */
  readonly settled?: readonly (readonly [Pair, Verdict])[] | undefined;
}

const ROOT: Trail = { before: undefined, steps: [] };

function matchMembers(expected: Iterable<unknown>, actual: Iterable<unknown>, mode: Mode): EventualVerdict {
  const leftovers = matchUnordered([...expected], [...actual], mode, (item, found) => matchValue(item, found, mode));
  return after(leftovers, (left) => {
    if (!left) return undefined;
    const name = (label: string, items: readonly unknown[]): string[] =>
      items.length > 0 ? [`${label} ${printList(items)}`] : [];
    return {
      applies: left.applies,
      explain: () => [...name("missing", left.missing), ...name("extra", left.extra)].join("; "),
    };
  });
}

/** Settles a place that a comparison left open. */
export function matchWildcard(expected: unknown, actual: unknown, mode: Mode): EventualVerdict {
  const unless = (holds: boolean | undefined, verb: string): Verdict =>
    holds ? undefined : fails(() => expectation(actual, false, `${verb} ${print(expected)}`));
  const isEqual = (): boolean => isObject(actual) && !new Comparison("eq").run(expected, actual);

  refuseUncalled(expected);
  if (isClass(expected)) return unless(isKindOf(actual, expected), "be a kind of");
  if (isMatcherLike(expected as object)) return evaluate(definitionOf(expected, "match"), actual);
  if (isRegExp(expected))
    return unless(typeof actual === "string" ? regExpMatches(expected, actual) : isEqual(), "match");
  if (isRange(expected)) return unless(covers(expected, actual) ?? isEqual(), "be in");
  return matchMembers(expected as Iterable<unknown>, actual as Iterable<unknown>, mode);
}

/** A value that throws when it is read is neither equal nor unequal. */
function unreadable(expected: unknown, actual: unknown, error: unknown): Mismatch {
  return { trail: ROOT, expected, actual, applies: false, reason: () => `comparing them threw ${printThrown(error)}` };
}

function settle(places: readonly Pair[], mode: Mode): Eventual<Mismatch | undefined> {
  const settled: (readonly [Pair, Verdict])[] = [];
  let found: Mismatch | undefined;
  const done = inTurn(
    places,
    ({ expected, actual }) => matchWildcard(expected, actual, mode),
    (verdict, index) => {
      const place = places[index] as Pair;
      settled.push([place, verdict]);
      if (verdict && (!found || verdict.applies)) {
        found = { ...place, applies: verdict.applies, failure: () => verdict.explain(), settled };
      }
      // After "does not apply", a later part may still show that the whole does not hold.
      return verdict?.applies;
    },
  );
  if (done instanceof Promise) holdRejections(places.map(({ actual }) => actual));
  return after(done, () => found);
}

/** Matches a value against an expected one that may hold matchers at any depth; `undefined` when it matches. */
export function matchValue(expected: unknown, actual: unknown, mode: Mode = "pattern"): Eventual<Mismatch | undefined> {
  if (typeof expected !== "object" && typeof expected !== "function") {
    const isEqual = Object.is(expected, actual) || (mode !== "eql" && expected === actual);
    return isEqual ? undefined : { trail: ROOT, expected, actual, applies: true };
  }
  const comparison = new Comparison(mode);
  try {
    const difference = comparison.run(expected, actual);
    if (difference) return { ...difference, applies: true };
  } catch (error) {
    return unreadable(expected, actual, error);
  }
  return comparison.open.length === 0 ? undefined : settle(comparison.open, mode);
}

/** A mismatch as seen from the container that holds its value at `step`. */
export function under(step: Segment, mismatch: Mismatch): Mismatch {
  return { ...mismatch, trail: { before: undefined, steps: [step, ...pathOf(mismatch.trail)] } };
}
