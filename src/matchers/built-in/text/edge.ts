import { after } from "../../core/eventual";
import { matcher, shortfallOf } from "../../core/matcher";
import { descriptionOf, isMatcherLike } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, type Outcome } from "../../core/verdict";
import { locate } from "../../diff/explain";
import { pathOf } from "../../equality/difference";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { paragraphs, printList } from "../../printing/phrases";
import { print } from "../../printing/print";
import { firstDifference } from "../../printing/text";
import { displayed, itemsOf } from "../../values/collection";
import { isObject, isUnreadable } from "../../values/kind";
import { requireSome } from "../require-arguments";

type Edge = "start" | "end";

/** As in RSpec, a lone matcher is named with no brackets around it. */
function describeEdge(edge: Edge, expected: readonly unknown[]): string {
  const [only] = expected;
  const isLoneMatcher = expected.length === 1 && isObject(only) && !isUnreadable(only) && isMatcherLike(only);
  return `${edge} with ${isLoneMatcher ? descriptionOf(only) : printList(expected)}`;
}

function testText(edge: Edge, expected: readonly unknown[], actual: string, negated: boolean): Outcome {
  const [text] = expected;
  if (expected.length > 1 || typeof text !== "string") {
    return doesNotApply(
      () =>
        `${expectation(actual, negated, describeEdge(edge, expected))}, but a string can only ${edge} with one string`,
    );
  }
  return decide(shortfallOf(edge === "start" ? actual.startsWith(text) : actual.endsWith(text)), negated, () => {
    const from = edge === "start" ? 0 : Math.max(0, actual.length - text.length);
    const offset = firstDifference(text, actual.slice(from));
    const [shown, wanted] = [print(actual, { path: [], offset: from + offset }), print(text, { path: [], offset })];
    return `expected ${shown} ${negated ? "not to" : "to"} ${edge} with ${wanted}`;
  });
}

function testItems(edge: Edge, expected: readonly unknown[], actual: unknown, negated: boolean): Outcome {
  const description = (): string => describeEdge(edge, expected);
  const items = itemsOf(actual);
  if (!items)
    return doesNotApply(
      () => `${expectation(actual, negated, description())}, but it is neither a string nor a collection`,
    );

  const matchRun = (run: readonly unknown[]): ReturnType<typeof matchValue> =>
    matchValue(
      [...run],
      Array.from(edge === "start" ? items.slice(0, run.length) : items.slice(Math.max(0, items.length - run.length))),
    );
  // As in RSpec, one array stands for a run of items as well as for one item.
  const [only] = expected;
  const run = expected.length === 1 && Array.isArray(only) && only.length > 0 ? (only as unknown[]) : undefined;
  const outcome = after(matchRun(expected), (mismatch) => (mismatch && run ? matchRun(run) : mismatch));

  return after(outcome, (mismatch) =>
    decide(mismatch, negated, () => {
      const from = edge === "start" ? 0 : Math.max(0, items.length - (run ?? expected).length);
      const [index = 0, ...inner] = mismatch ? pathOf(mismatch.trail) : [];
      const path = [from + Number(index), ...inner];
      const placed: Mismatch | undefined = mismatch && { ...mismatch, trail: { before: undefined, steps: path } };
      const line = `expected ${print(displayed(actual, items), { path })} ${negated ? "not to" : "to"} ${description()}`;
      return paragraphs(line, placed && locate(placed));
    }),
  );
}

/** What `startWith` and `endWith` share. */
export function edgeMatcher<T, Async extends boolean>(edge: Edge, expected: readonly unknown[]): Matcher<T, Async> {
  requireSome(`${edge}With`, expected, "item");
  return matcher({
    describe: () => describeEdge(edge, expected),
    test: (actual, negated) =>
      typeof actual === "string"
        ? testText(edge, expected, actual, negated)
        : testItems(edge, expected, actual, negated),
  });
}
