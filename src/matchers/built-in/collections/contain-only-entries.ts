import { configuration } from "../../configuration";
import { after, mapInOrder } from "../../core/eventual";
import type { HoldsAsync, Keyed } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { isMatcherLike } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import {
  decide,
  doesNotApply,
  expectation,
  explained,
  fails,
  together,
  type EventualVerdict,
} from "../../core/verdict";
import { locate, printSides } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { firstFew, nested, paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { dictionaryOf, itemsOf } from "../../values/collection";

type Entry = readonly [key: unknown, value: unknown];

function testEntry(rules: ReadonlyMap<unknown, unknown>, [key, value]: Entry): EventualVerdict {
  if (!rules.has(key)) return fails(() => `${print(key)} is not allowed`);
  const rule = rules.get(key);
  return after(matchValue(rule, value), (mismatch) => {
    if (!mismatch) return undefined;
    const plainly = (): string => `expected ${printSides(rule, value, mismatch).join(", got ")}`;
    const why = (): string =>
      mismatch.failure ? locate(mismatch) : [plainly(), locate(mismatch)].filter(Boolean).join("\n");
    return explained(mismatch, () => `${print(key)} has a value that is not allowed:\n${nested(why())}`);
  });
}

function entriesOf(actual: unknown): readonly Entry[] | undefined {
  const items = typeof actual === "string" ? undefined : itemsOf(actual);
  return items?.every((item) => Array.isArray(item) && item.length === 2) ? (items as Entry[]) : undefined;
}

/**
 * Holds when every entry has an allowed key and a value that matches that key's rule. No entry is required.
 *
 * @example
 * const headers = new Headers({ "Content-Type": "text/plain" });
 * expect(headers).to(containOnlyEntries({ "Content-Type": /^text\//, ETag: String }));
 */
export function containOnlyEntries<E extends object>(
  allowed: E,
): Matcher<Keyed<unknown> | Iterable<readonly [unknown, unknown]>, HoldsAsync<E>> {
  const ruleEntries = dictionaryOf(allowed)?.entries();
  if (!ruleEntries || isMatcherLike(allowed)) {
    throw new MatcherUsageError(
      `containOnlyEntries() needs a plain object or Map of allowed entries, but got ${print(allowed)}.`,
    );
  }
  const describe = (): string => `contain only entries ${print(allowed)}`;
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      const entries = entriesOf(actual);
      if (!entries) return doesNotApply(() => `${line()}, but it does not hold [key, value] entries`);
      const dictionary = dictionaryOf(actual);
      const rules = new Map(ruleEntries.map(([key, rule]) => [dictionary ? dictionary.normalise(key) : key, rule]));

      return after(
        mapInOrder(entries, (entry) => testEntry(rules, entry)),
        (verdicts) => {
          const failures = verdicts.filter((verdict) => verdict !== undefined);
          const shortfall = failures.length > 0 ? together(failures) : undefined;
          return decide(shortfall, negated, () => {
            const shown = failures.slice(0, configuration().maxListedFailures).map((failure) => failure.explain());
            return paragraphs(line(), nested(firstFew(shown, failures.length, "failure").join("\n")));
          });
        },
      );
    },
  });
}
