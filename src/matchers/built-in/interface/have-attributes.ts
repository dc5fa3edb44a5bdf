import { after, mapInOrder } from "../../core/eventual";
import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { doesNotApply, expectation, explained, together, type EventualVerdict, type Verdict } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { under } from "../../equality/difference";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { isJudgedByProperties } from "../../equality/field-index";
import { MatcherUsageError } from "../../errors";
import { paragraphs, printThrown } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isRecord } from "../../values/kind";
import { fieldKeys, type Fields } from "../../values/state";
import { assertMaxArguments, requireSome } from "../require-arguments";
import { printName } from "./call-shape";

function judge(
  expected: Fields,
  actual: unknown,
  found: Fields,
  mismatches: (Mismatch | undefined)[],
  negated: boolean,
): Verdict {
  // As in RSpec, the negation means that no attribute matches.
  const failing = mismatches.filter((mismatch) => (negated ? !mismatch?.applies : mismatch));
  if (failing.length === 0) return undefined;
  const shortfall = together(failing.map((mismatch) => mismatch ?? { applies: true }));
  const [first] = failing;
  const line = (): string =>
    expectation(actual, negated, `have attributes ${print(expected, first && focusOf(first))}`);
  if (!first) {
    const matched = fieldKeys(expected).filter((_, index) => !mismatches[index]);
    const which = (): string => `negated, no attribute may match, but these do: ${matched.map(printName).join(", ")}`;
    return explained(shortfall, () => paragraphs(line(), matched.length < mismatches.length ? which() : ""));
  }
  return explained(shortfall, () =>
    paragraphs(`${line()} but had attributes ${print(found, focusOf(first))}`, explainMismatch(expected, found, first)),
  );
}

/** An own function may be data, such as a handler that is sometimes `null`. */
const isMethod = (owner: unknown, key: PropertyKey, member: unknown): boolean =>
  typeof member === "function" && !Object.hasOwn(Object(owner) as object, key);

function test(expected: Fields, actual: unknown, negated: boolean): EventualVerdict {
  const keys = fieldKeys(expected);
  const absent = keys.filter((key) => actual === null || actual === undefined || !(key in Object(actual)));
  if (absent.length > 0)
    return doesNotApply(() =>
      expectation(actual, false, `respond to ${absent.map(printName).join(", ")} with 0 arguments`),
    );

  const notApplicable = (why: string): EventualVerdict =>
    doesNotApply(() => `${expectation(actual, negated, `have attributes ${print(expected)}`)}, but ${why}`);
  let found: Fields;
  try {
    found = Object.fromEntries(keys.map((key) => [key, (actual as Fields)[key]]));
  } catch (error) {
    return notApplicable(`reading them threw ${printThrown(error)}`);
  }
  const method = keys.find((key) => isMethod(actual, key, found[key]) && Object(expected[key]) !== expected[key]);
  if (method !== undefined) return notApplicable(`${printName(method)} is a method, and haveAttributes() calls none`);
  const mismatches = mapInOrder(keys, (key) =>
    after(matchValue(expected[key], found[key]), (mismatch) => mismatch && under(key, mismatch)),
  );
  return after(mismatches, (all) => judge(expected, actual, found, all, negated));
}

/**
 * Holds for a value whose properties, own or inherited, match the given ones. Negated, none may match.
 *
 * @example expect(new URL("https://example.com/jars")).to(haveAttributes({ pathname: startWith("/j") }));
 */
export function haveAttributes<E extends object>(expected: E): Matcher<Subject<E>, HoldsAsync<E>> {
  assertMaxArguments("haveAttributes", arguments.length, 1);
  if (!isRecord(expected)) {
    throw new MatcherUsageError(
      `haveAttributes() needs a plain object of names and values, but got ${print(expected)}.`,
    );
  }
  requireSome("haveAttributes", fieldKeys(expected), "attribute");
  return matcher({
    describe: () => `have attributes ${print(expected)}`,
    required: { fields: expected, mode: "pattern", bind: isJudgedByProperties },
    test: (actual, negated) => test(expected, actual, negated),
  });
}
