import { after } from "../../core/eventual";
import type { HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { locate } from "../../diff/explain";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { dictionaryOf, isIterable, OwnFields } from "../../values/collection";
import { isObject, kindOf } from "../../values/kind";
import { explainLookalike, findKey } from "../collections/search";
import { assertMaxArguments, requireSome } from "../require-arguments";

/**
 * Holds for a `Map` or `Headers` with this key, or an object with it as its own.
 *
 * @example expect({ label: null }).to(haveKey("label"));
 */
export function haveKey<K>(...args: [key: K]): Matcher<object, HoldsAsync<K>> {
  requireSome("haveKey", args, "key");
  assertMaxArguments("haveKey", args.length, 1, "For several keys, or a key and its value, use include().");
  args.forEach(assertCalled);
  const [key] = args;
  const describe = (): string => `have key ${print(key)}`;
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      const hasFields = isObject(actual) && !isIterable(actual) && kindOf(actual) !== "opaque";
      const dictionary = dictionaryOf(actual) ?? (hasFields ? new OwnFields(actual) : undefined);
      if (!dictionary) return doesNotApply(() => `${line()}, but it has no keys`);
      return after(findKey(dictionary, key), ({ shortfall, obstacle }) =>
        decide(shortfall, negated, () => {
          const why = obstacle?.isUndecided ? locate(obstacle) : shortfall && explainLookalike(dictionary.keys(), key);
          return paragraphs(line(), why);
        }),
      );
    },
  });
}
