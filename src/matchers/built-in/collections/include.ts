import { configuration } from "../../configuration";
import type { Definition, RequiredFields } from "../../core/definition";
import { after, forEachInOrder } from "../../core/eventual";
import type { HoldsAsync, Keyed, NotIterable, Subject } from "../../core/fit";
import { withLazyChains } from "../../core/matcher";
import { isMatcher, assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, explained, together, type EventualVerdict } from "../../core/verdict";
import { explainMismatch, focusOf, locate } from "../../diff/explain";
import { MatcherUsageError } from "../../errors";
import { firstFew, nested, paragraphs, printList, times } from "../../printing/phrases";
import { print, type Focus } from "../../printing/print";
import { isIterable } from "../../values/collection";
import { isRecord } from "../../values/kind";
import type { Range } from "../../values/range";
import { fieldKeys, hasField, type Fields } from "../../values/state";
import type { Comparable } from "../comparable";
import { countChains, describeCount, shortfallOfCount, type Count, type CountChains } from "../count";
import { requireSome } from "../require-arguments";
import { containerFor, DictionaryContainer, targetsInDictionary, type Container, type Target } from "./inclusion";
import { explainLookalike, type SearchResult } from "./search";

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

/** Something that was looked for, and how the search ended. */
interface Finding {
  readonly target: Target;
  readonly search: SearchResult;
}

/** The failing arguments as they were given, with the failing entries of expected objects gathered into one. */
function named(failing: readonly Finding[]): unknown[] {
  const entries = failing.flatMap(({ target }) => (target.entry ? [target.entry] : []));
  const isPlain = entries.every(([key]) => typeof key === "string" || typeof key === "symbol");
  const gathered: unknown = isPlain ? Object.fromEntries(entries) : new Map(entries);
  return failing.flatMap(({ target }) =>
    target.entry ? (target.entry === entries[0] ? [gathered] : []) : [target.item],
  );
}

/** What the headline leaves unsaid about one finding. */
function detail(container: Container, { target, search }: Finding): string | undefined {
  const { obstacle, near, count, misses = [] } = search;
  if (count > 0) return undefined;
  if (obstacle) return locate(obstacle);
  if (near) return explainMismatch(near.expected, near.actual, near);
  if (misses.length > 0)
    return paragraphs(
      ...misses.map(({ index, mismatch }) => `the item at index ${index}:\n${nested(locate(mismatch))}`),
    );
  if (target.entry) return explainLookalike(container.candidates(), target.entry[0]);
  return explainLookalike(container.candidates(), target.item) ?? container.hint?.(target.item);
}

function explain(container: Container, failing: readonly Finding[], negated: boolean): string {
  const { shown } = container;
  const { near, first } = (failing[0] as Finding).search;
  const atMatch: Focus =
    typeof shown === "string" ? { path: [], offset: first } : { path: first === undefined ? [] : [first] };
  const [focus, wanted] = [near && focusOf(near), named(failing)];
  const what = focus && wanted.length === 1 ? print(wanted[0], focus) : printList(wanted);
  const details = failing.flatMap((finding) => detail(container, finding) ?? []);
  return paragraphs(
    `expected ${print(shown, focus ?? atMatch)} ${negated ? "not to" : "to"} include ${what}`,
    ...firstFew(details.slice(0, configuration().maxListedFailures), details.length, "difference"),
  );
}

/** Each thing must be there or, negated, each must be absent. */
function testEach(container: Container, wanted: readonly Target[], negated: boolean): EventualVerdict {
  const failing: Finding[] = [];
  const done = forEachInOrder(
    wanted,
    (target) => container.find(target, 1),
    (search, index) => {
      const isFailing = negated ? !search.shortfall?.applies : search.shortfall;
      if (isFailing) failing.push({ target: wanted[index] as Target, search });
    },
  );
  if (!done && failing.length === 0) return undefined;
  return after(done, () => {
    if (failing.length === 0) return undefined;
    const shortfall = together(failing.map(({ search }) => search.shortfall ?? { applies: true }));
    return explained(shortfall, () => explain(container, failing, negated));
  });
}

function testCount(
  container: Container,
  target: Target,
  wanted: Count,
  negated: boolean,
  describe: () => string,
): EventualVerdict {
  return after(container.find(target, Infinity), (search) => {
    const { count, undecided = 0, shortfall, obstacle } = search;
    const appliesToNone = shortfall && !shortfall.applies && undecided === 0;
    return decide(appliesToNone ? shortfall : shortfallOfCount(wanted, count, undecided), negated, () => {
      const why = appliesToNone ? "that applies to none of its items" : `it is included ${times(count)}`;
      const more = obstacle?.isUndecided ? locate(obstacle) : !appliesToNone && detail(container, { target, search });
      return paragraphs(`${expectation(container.shown, negated, describe())} but ${why}`, more || undefined);
    });
  });
}

const isPlainObject = (value: unknown): boolean => isRecord(value) && !isIterable(value);

/** A plain object includes the entries of another only if it has those values. */
function requiredFieldsOf([first]: readonly unknown[], count: Count | undefined): RequiredFields | undefined {
  const isEntries = !count && isPlainObject(first) && !isMatcher(first);
  return isEntries ? { fields: first as Fields, mode: "pattern", bind: isPlainObject } : undefined;
}

/** A shortcut to a pass, for the commonest use: whether a plain object has these very primitives under these keys. */
function hasPrimitives(actual: unknown, wanted: Fields): boolean {
  const isThere = (key: PropertyKey): boolean => {
    const value = wanted[key];
    const isPrimitive = typeof value !== "object" && typeof value !== "function";
    return isPrimitive && hasField(actual as object, key) && (actual as Fields)[key] === value;
  };
  const keys = fieldKeys(wanted);
  return keys.length > 0 && isPlainObject(actual) && keys.every(isThere);
}

const countable = withLazyChains(Object.keys(countChains(undefined, () => undefined)));

function including<T, Async extends boolean>(
  expected: readonly unknown[],
  count: Count | undefined,
): IncludeMatcher<T, Async> {
  if (count && expected.length > 1) {
    throw new MatcherUsageError("A count works with one item. Write one include() for each, joined by .and().");
  }
  const describe = (): string => `include ${printList(expected)}${count ? ` ${describeCount(count)}` : ""}`;
  let asEntries: Target[] | undefined;

  const required = requiredFieldsOf(expected, count);

  const definition: Definition = {
    describe,
    required,
    test(actual, negated) {
      if (required && !negated && !asEntries && expected.length === 1 && hasPrimitives(actual, required.fields))
        return undefined;
      const container = containerFor(actual, expected);
      if (typeof container === "string")
        return doesNotApply(() => `${expectation(actual, negated, describe())}, but ${container}`);
      const wanted =
        container instanceof DictionaryContainer
          ? (asEntries ??= expected.flatMap(targetsInDictionary))
          : expected.map((item) => ({ item }));
      if (!count) return testEach(container, wanted, negated);
      if (wanted.length > 1)
        throw new MatcherUsageError("A count works with one entry. Write one include() for each, joined by .and().");
      return testCount(container, wanted[0] as Target, count, negated, describe);
    },
  };
  const methodOf = (name: string): unknown =>
    Reflect.get(
      countChains(count, (next) => including(expected, next)),
      name,
    );
  return countable(definition, methodOf) as IncludeMatcher<T, Async>;
}

/**
 * Holds for a string with these substrings, a collection with these items, or an object or `Map` with these keys
 * or entries. Negated, it must have none of them.
 *
 * @example expect({ id: 7, tags: ["new"] }).to(include({ tags: include("new") }));
 */
export function include<E extends unknown[]>(...expected: E): IncludeMatcher<Includer<E[number]>, HoldsAsync<E>> {
  requireSome("include", expected, "item");
  expected.forEach(assertCalled);
  return including(expected, undefined);
}
