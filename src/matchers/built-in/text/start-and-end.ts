import { after } from "../../core/eventual";
import type { HoldsAsync, Subject } from "../../core/fit";
import { matcher, shortfallOf } from "../../core/matcher";
import { isMatcher, assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, type EventualVerdict } from "../../core/verdict";
import { locate } from "../../diff/explain";
import { pathOf, trailOf } from "../../equality/difference";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { paragraphs, printList, sentence } from "../../printing/phrases";
import { print } from "../../printing/print";
import { firstDifference } from "../../printing/text";
import { displayed, isIterable, itemsOf } from "../../values/collection";
import { isRecord, isRegExp } from "../../values/kind";
import { whyNotInBytes } from "../collections/search";
import { printBare } from "../print-bare";
import { requireSome } from "../require-arguments";

type Edge = "start" | "end";

/** As in RSpec, one array stands for a run of items as well as for one item. */
function runIn(expected: readonly unknown[]): readonly unknown[] | undefined {
  const [only] = expected;
  return expected.length === 1 && Array.isArray(only) && only.length > 0 ? (only as unknown[]) : undefined;
}

function describeEdge(edge: Edge, expected: readonly unknown[]): string {
  const items = runIn(expected) ?? expected;
  return `${edge} with ${items.some(isMatcher) ? sentence(items.map((item) => printBare(item))) : printList(items)}`;
}

/** A regexp tied to one end of the whole text, which `^` and `$` are not under the `m` flag. */
function anchored(edge: Edge, { source, flags }: RegExp): RegExp {
  return new RegExp(edge === "start" ? `(?<![^])(?:${source})` : `(?:${source})(?![^])`, flags.replace(/[gy]/g, ""));
}

function testText(edge: Edge, expected: readonly unknown[], actual: string, negated: boolean): EventualVerdict {
  const [text] = expected;
  const line = (): string => expectation(actual, negated, describeEdge(edge, expected));
  if (expected.length === 1 && isRegExp(text))
    return decide(shortfallOf(anchored(edge, text).test(actual)), negated, line);
  if (expected.length > 1 || typeof text !== "string")
    return doesNotApply(() => `${line()}, but a string can only ${edge} with one string or regexp`);
  return decide(shortfallOf(edge === "start" ? actual.startsWith(text) : actual.endsWith(text)), negated, () => {
    const from = edge === "start" ? 0 : Math.max(0, actual.length - text.length);
    const offset = firstDifference(text, actual.slice(from));
    const [shown, wanted] = [print(actual, { path: [], offset: from + offset }), print(text, { path: [], offset })];
    return `expected ${shown} ${negated ? "not to" : "to"} ${edge} with ${wanted}`;
  });
}

function testItems(edge: Edge, expected: readonly unknown[], actual: unknown, negated: boolean): EventualVerdict {
  const description = (): string => describeEdge(edge, expected);
  const notApplicable = (why: string): EventualVerdict =>
    doesNotApply(() => `${expectation(actual, negated, description())}, but ${why}`);
  if (isRecord(actual) && !isIterable(actual)) return notApplicable("it does not have ordered elements");
  const items = itemsOf(actual);
  if (!items) return notApplicable("it is neither a string nor a collection");
  const whyNot = whyNotInBytes(actual, expected);
  if (whyNot) return notApplicable(whyNot);

  const matchRun = (run: readonly unknown[]): ReturnType<typeof matchValue> =>
    matchValue(
      [...run],
      Array.from(edge === "start" ? items.slice(0, run.length) : items.slice(Math.max(0, items.length - run.length))),
    );
  const run = runIn(expected);
  const outcome = after(matchRun(expected), (mismatch) => (mismatch && run ? matchRun(run) : mismatch));

  return after(outcome, (mismatch) =>
    decide(mismatch, negated, () => {
      const from = edge === "start" ? 0 : Math.max(0, items.length - (run ?? expected).length);
      const [index = 0, ...inner] = mismatch ? pathOf(mismatch.trail) : [];
      const path = [from + Number(index), ...inner];
      const placed: Mismatch | undefined = mismatch && { ...mismatch, trail: trailOf(path) };
      const line = `expected ${print(displayed(actual, items), { path })} ${negated ? "not to" : "to"} ${description()}`;
      return paragraphs(line, placed && locate(placed));
    }),
  );
}

/** What `startWith` and `endWith` share. */
function edgeMatcher<T, Async extends boolean>(edge: Edge, expected: readonly unknown[]): Matcher<T, Async> {
  requireSome(`${edge}With`, expected, "item");
  expected.forEach(assertCalled);
  return matcher({
    describe: () => describeEdge(edge, expected),
    test: (actual, negated) =>
      typeof actual === "string"
        ? testText(edge, expected, actual, negated)
        : testItems(edge, expected, actual, negated),
  });
}

/**
 * Holds for a string that starts with a text or regexp, or a collection that starts with these items in order.
 *
 * @example expect([0, 1, 2]).to(startWith(0, 1));
 */
export function startWith<E extends unknown[]>(
  ...expected: E
): Matcher<Iterable<Subject<E[number]>> | Extract<Subject<E[0]>, readonly unknown[]>, HoldsAsync<E>> {
  return edgeMatcher("start", expected);
}

/**
 * Holds for a string that ends with a text or regexp, or a collection that ends with these items in order.
 *
 * @example expect([0, 1, 2]).to(endWith(1, 2));
 */
export function endWith<E extends unknown[]>(
  ...expected: E
): Matcher<Iterable<Subject<E[number]>> | Extract<Subject<E[0]>, readonly unknown[]>, HoldsAsync<E>> {
  return edgeMatcher("end", expected);
}
