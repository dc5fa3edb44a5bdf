import { after } from "../../core/eventual";
import type { HoldsAsync } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { refuseUncalled } from "../../core/to-definition";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { print } from "../../printing/print";
import { dictionaryOf, fieldsOf, isIterable } from "../../values/collection";
import { isObject, kindOf } from "../../values/kind";
import { refuseExtra, requireSome } from "../require-arguments";
import { findKey } from "../collections/search";

/**
 * Holds for a `Map` or `Headers` with this key, or an object with it as its own.
 *
 * @example expect({ label: null }).to(haveKey("label"));
 */
export function haveKey<K>(...args: [key: K]): Matcher<object, HoldsAsync<K>> {
  requireSome("haveKey", args, "key");
  refuseExtra("haveKey", args.length, 1, "For several keys, or a key and its value, use include().");
  args.forEach(refuseUncalled);
  const [key] = args;
  const describe = (): string => `have key ${print(key)}`;
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      const hasFields = isObject(actual) && !isIterable(actual) && kindOf(actual) !== "opaque";
      const dictionary = dictionaryOf(actual) ?? (hasFields ? fieldsOf(actual) : undefined);
      if (!dictionary) return doesNotApply(() => `${line()}, but it has no keys`);
      return after(findKey(dictionary, key), (found) => decide(found.shortfall, negated, line));
    },
  });
}
