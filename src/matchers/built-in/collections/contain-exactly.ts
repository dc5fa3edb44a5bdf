import { after, holdRejections } from "../../core/eventual";
import type { Collection, HoldsAsync, Subject } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { isUnawaited, UNAWAITED } from "../../core/unawaited";
import { decide, doesNotApply, expectation, fails } from "../../core/verdict";
import { differenceToShow, locate } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { matchUnordered, type Leftovers } from "../../equality/unordered";
import { MatcherUsageError } from "../../errors";
import { nested, paragraphs, printList } from "../../printing/phrases";
import { print } from "../../printing/print";
import { displayed, itemsOf } from "../../values/collection";
import { isObject } from "../../values/kind";
import { order } from "../../values/order";
import { isSparse } from "../../values/sparse";
import { assertMaxArguments } from "../require-arguments";
import { explainLookalike, hidesCause } from "./search";

type ExactlyMatcher<Item> = Matcher<
  Collection<[Item] extends [never] ? unknown : Subject<Item>> | readonly NoInfer<Item>[],
  HoldsAsync<Item>
>;

/** Sorted, as RSpec prints them, if the items have an order. */
function sorted(items: readonly unknown[]): readonly unknown[] {
  const isOrdered = items.every((item) => order(item, items[0]) !== undefined);
  return isOrdered ? items.toSorted((left, right) => order(left, right) ?? 0) : items;
}

/** Two leftovers that are long, or look alike, would otherwise not show how they differ. */
function explainLeftovers({ missing: [wanted], extra }: Leftovers): string | undefined {
  const lookalike = explainLookalike(extra, wanted);
  if (lookalike) return `of the extra elements, ${lookalike}`;
  const difference = differenceToShow(wanted, extra[0]);
  // Only a run of the matcher can tell what it found.
  const mismatch = !difference && isObject(extra[0]) ? matchValue(wanted, extra[0]) : undefined;
  holdRejections([mismatch]);
  if (mismatch && !(mismatch instanceof Promise) && hidesCause(mismatch))
    return `the first extra element does not match the first missing one:\n${nested(locate(mismatch))}`;
  const where = difference && locate(difference);
  return where && `the first missing and the first extra element differ ${where}`;
}

function explain(expected: readonly unknown[], items: readonly unknown[], leftovers: Leftovers): string {
  const { missing, extra } = leftovers;
  const lines = [
    `expected collection contained:  ${print(sorted(expected))}`,
    `actual collection contained:    ${print(sorted(items))}`,
    ...(missing.length > 0 ? [`the missing elements were:      ${print(sorted(missing))}`] : []),
    ...(extra.length > 0 ? [`the extra elements were:        ${print(sorted(extra))}`] : []),
  ];
  return paragraphs(lines.join("\n"), missing.length > 0 && extra.length > 0 ? explainLeftovers(leftovers) : "");
}

function containing<Item>(expected: readonly unknown[]): ExactlyMatcher<Item> {
  expected.forEach(assertCalled);
  const describe = (): string => `contain exactly ${expected.length > 0 ? printList(expected) : "nothing"}`;
  return matcher({
    describe,
    test(actual, negated) {
      const items = itemsOf(actual);
      if (!items) return doesNotApply(() => `${expectation(actual, negated, describe())}, but was not iterable`);
      if (items.length > expected.length && isSparse(items)) {
        const line = (): string =>
          `${expectation(actual, false, describe())}, but it has ${items.length} items, holes included`;
        return negated ? undefined : fails(line);
      }
      return after(matchUnordered(expected, items, "pattern", matchValue), (leftovers) =>
        decide(leftovers, negated, () => {
          const line = expectation(displayed(actual, items), negated, describe());
          if (!leftovers) return line;
          if (!leftovers.applies && leftovers.extra.some(isUnawaited) && !leftovers.missing.some(isUnawaited))
            return `${line}, but one of its items has no value yet: ${UNAWAITED}`;
          if (leftovers.isUndecided) return `${line}, but the state of ${print(leftovers.extra[0])} cannot be seen`;
          return negated ? `${line}, but a matcher applies to none of its items` : explain(expected, items, leftovers);
        }),
      );
    },
  });
}

/**
 * Holds for a collection with exactly these items, in any order. Where matchers overlap, any pairing that works will do.
 *
 * @example expect([2, 1]).to(containExactly(1, beEven()));
 */
export function containExactly<E extends unknown[]>(...expected: E): ExactlyMatcher<E[number]> {
  return containing(expected);
}

/**
 * `containExactly` with the items in one collection.
 *
 * @example expect([2, 1]).to(matchArray([1, 2]));
 */
export function matchArray<Item>(expected: Iterable<Item>): ExactlyMatcher<Item> {
  assertMaxArguments("matchArray", arguments.length, 1, "For single items, use containExactly().");
  const items = typeof expected === "string" ? [expected] : itemsOf(expected);
  if (!items)
    throw new MatcherUsageError(
      `matchArray() needs a collection, but got ${print(expected)}. For single items, use containExactly().`,
    );
  return containing([...items]);
}
