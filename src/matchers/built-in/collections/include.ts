import { after, mapInTurn } from "../../core/eventual";
import type { HoldsAsync, Keyed, NotIterable, Subject } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import { refuseUncalled } from "../../core/to-definition";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, type EventualVerdict } from "../../core/verdict";
import { configuration } from "../../configuration";
import { explainMismatch, focusOf, locate } from "../../diff/explain";
import { MatcherUsageError } from "../../errors";
import { firstFew, paragraphs, printList, times } from "../../printing/phrases";
import { print, type Focus } from "../../printing/print";
import type { Range } from "../../values/range";
import type { Comparable } from "../comparable";
import { allows, countChains, describeCount, type Count, type CountChains } from "../count";
import { requireSome } from "../require-arguments";
import { inclusionIn, type Inclusion, type Sought } from "./inclusion";

type Dictionary = Keyed<unknown> | Iterable<readonly [unknown, unknown]>;

/** What could include an `E`: as an item, a substring, a key, an entry or a subset of entries. */
export type Includer<E> =
  | Iterable<Comparable<E>>
  | (E extends string | number | bigint | Date ? Range : never)
  | (unknown extends Subject<E>
      ? Dictionary
      : Subject<E> extends infer S
        ? S extends string | symbol | RegExp
          ? Keyed<unknown> | Iterable<readonly [string | symbol, unknown]>
          : S extends Iterable<unknown>
            ? Dictionary
            : S extends object
              ? (Partial<S> & NotIterable) | Iterable<readonly [unknown, unknown]>
              : Iterable<readonly [S, unknown]> | (S extends number ? Keyed<unknown> : never)
        : never);

export interface IncludeMatcher<T, Async extends boolean>
  extends Matcher<T, Async>, CountChains<IncludeMatcher<T, Async>> {}

type Result = Awaited<ReturnType<Sought["look"]>> & { readonly sought: Sought };

/** The offenders as they were given, with the failing entries of expected objects gathered into one. */
function named(offenders: readonly Result[]): unknown[] {
  const entries = offenders.flatMap(({ sought }) => (sought.entry ? [sought.entry] : []));
  const isPlain = entries.every(([key]) => typeof key === "string" || typeof key === "symbol");
  const gathered: unknown[] = [isPlain ? Object.fromEntries(entries) : new Map(entries)];
  const firstEntry = offenders.find(({ sought }) => sought.entry);
  return offenders.flatMap((each) => (each === firstEntry ? gathered : each.sought.entry ? [] : [each.sought.shown]));
}

function explain({ shown }: Inclusion, offenders: readonly Result[], negated: boolean): string {
  const [{ near, first }] = offenders as [Result];
  const place: Focus =
    typeof shown === "string" ? { path: [], offset: first } : { path: first === undefined ? [] : [first] };
  const details = offenders.flatMap(({ near, obstacle, sought }) => {
    if (obstacle) return [locate(obstacle)];
    return near ? [explainMismatch(near.expected, near.actual, near)] : ((negated ? undefined : sought.hint?.()) ?? []);
  });
  return paragraphs(
    `expected ${print(shown, near ? focusOf(near) : place)} ${negated ? "not to" : "to"} include ${printList(named(offenders))}`,
    ...firstFew(details.slice(0, configuration().maxListedFailures), details.length, "difference"),
  );
}

function testEach(inclusion: Inclusion, negated: boolean): EventualVerdict {
  const results = mapInTurn(inclusion.sought, (sought) =>
    after(sought.look(1), (search): Result => ({ ...search, sought })),
  );
  return after(results, (all) => {
    const offenders = all.filter(({ shortfall }) => (negated ? !shortfall?.applies : shortfall));
    if (offenders.length === 0) return undefined;
    return {
      applies: offenders.some(({ shortfall }) => shortfall?.applies ?? true),
      explain: () => explain(inclusion, offenders, negated),
    };
  });
}

function testCount(
  { shown, sought }: Inclusion,
  wanted: Count,
  describe: () => string,
  negated: boolean,
): EventualVerdict {
  if (sought.length > 1)
    throw new MatcherUsageError("A count works with one entry. Write one include() for each, joined by .and().");
  return after((sought[0] as Sought).look(Infinity), ({ count, shortfall }) => {
    const applies = shortfall?.applies ?? true;
    return decide(applies && allows(wanted, count) ? undefined : { applies }, negated, () => {
      const why = applies ? `it is included ${times(count)}` : "that applies to none of its items";
      return `${expectation(shown, negated, describe())} but ${why}`;
    });
  });
}

function including<T, Async extends boolean>(
  expected: readonly unknown[],
  count: Count | undefined,
): IncludeMatcher<T, Async> {
  if (count && expected.length > 1) {
    throw new MatcherUsageError("A count works with one item. Write one include() for each, joined by .and().");
  }
  const describe = (): string => `include ${printList(expected)}${count ? ` ${describeCount(count)}` : ""}`;
  const base = matcher<T, Async>({
    describe,
    test(actual, negated) {
      const inclusion = inclusionIn(actual, expected);
      if (typeof inclusion === "string")
        return doesNotApply(() => `${expectation(actual, negated, describe())}, but ${inclusion}`);
      return count ? testCount(inclusion, count, describe, negated) : testEach(inclusion, negated);
    },
  });
  return withChains(
    base,
    countChains(count, (next) => including<T, Async>(expected, next)),
  );
}

/**
 * Holds for a string with these substrings, a collection with these items, or an object or `Map` with these keys
 * or entries. Negated, it must have none of them.
 *
 * @example expect({ id: 7, tags: ["new"] }).to(include({ tags: include("new") }));
 */
export function include<E extends unknown[]>(...expected: E): IncludeMatcher<Includer<E[number]>, HoldsAsync<E>> {
  requireSome("include", expected, "item");
  expected.forEach(refuseUncalled);
  return including(expected, undefined);
}
