import { after } from "../../core/eventual";
import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher, simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { locate, lookalikeIn } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { displayed, itemsOf } from "../../values/collection";
import { covers, isRange, type Range } from "../../values/range";
import { couldMatchPromise, isUnawaited, UNAWAITED } from "../../core/unawaited";
import { explainLookalike, search } from "./search";

/**
 * Holds for a value that matches one of a collection's items, lies in a range, or is part of a string.
 *
 * @example expect("GET").to(beIncludedIn(["GET", "HEAD"]));
 */
export function beIncludedIn<Item>(
  collection: Iterable<Item> | Range<Item>,
): Matcher<[Item] extends [never] ? unknown : Subject<Item>, HoldsAsync<Item>>;
export function beIncludedIn(collection: unknown): Matcher<unknown, boolean> {
  const describing = (shown: unknown) => (): string => `be included in ${print(shown)}`;
  if (typeof collection === "string") {
    return simpleMatcher(describing(collection), (actual) =>
      typeof actual === "string" ? collection.includes(actual) : "it is not a string",
    );
  }
  if (isRange(collection)) {
    return simpleMatcher(
      describing(collection),
      (actual) => covers(collection, actual) ?? "it cannot be ordered against the bounds",
    );
  }
  const items = itemsOf(collection);
  if (!items)
    throw new MatcherUsageError(`beIncludedIn() needs a collection or a range, but got ${print(collection)}.`);
  const describe = describing(displayed(collection, items));
  const lookalike = (actual: unknown): string | undefined => {
    const found = lookalikeIn(items, actual);
    return found && explainLookalike([actual], items[found.index]);
  };
  return matcher({
    describe,
    test: (actual, negated) =>
      isUnawaited(actual) && !items.some(couldMatchPromise)
        ? doesNotApply(() => `${expectation(actual, negated, describe())}, but ${UNAWAITED}`)
        : after(
            search(items, (item) => matchValue(item, actual)),
            ({ shortfall, obstacle }) =>
              decide(shortfall, negated, () =>
                paragraphs(
                  expectation(actual, negated, describe()),
                  obstacle ? locate(obstacle) : shortfall && lookalike(actual),
                ),
              ),
          ),
  });
}
