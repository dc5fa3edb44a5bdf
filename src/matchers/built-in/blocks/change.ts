import { after } from "../../core/eventual";
import type { Block, Fits, Subject } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import { requireBlock } from "../../core/shared-block";
import type { Matcher, MatcherLike } from "../../core/types";
import { doesNotApply, explained, fails, type EventualVerdict } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { expressionOf, paragraphs } from "../../printing/phrases";
import { print, printPath } from "../../printing/print";
import { classNameOf } from "../../values/kind";
import { returnsNothing } from "../../values/syntax";
import type { IsPromised } from "../predicates/satisfy";
import { printBare } from "../print-bare";
import { throwRepeatedCall } from "../require-arguments";
import { changeBy, type Watched } from "./change-by";
import { observe, type Observation } from "./observation";

export interface ChangeFromToMatcher<V, Async extends boolean> extends Matcher<Block, Async> {
  /** The value matches this before the block. */
  from<E>(before: E & Fits<V, Subject<E>>): ChangeFromToMatcher<V, Async>;
  /** The value matches this after the block. */
  to<E>(after: E & Fits<V, Subject<E>>): ChangeFromToMatcher<V, Async>;
}

type Amount<V> = V extends readonly unknown[]
  ? readonly unknown[] | MatcherLike<never>
  : number | bigint | MatcherLike<number> | (unknown extends V ? readonly unknown[] : never);

export interface ChangeMatcher<V, Async extends boolean> extends ChangeFromToMatcher<V, Async> {
  /** The value grows by this much, which for dates is in milliseconds. An array gains these new items. */
  by(amount: Amount<V>): Matcher<Block, Async>;
  /** The value grows by this much or more. */
  byAtLeast(amount: number | bigint): Matcher<Block, Async>;
  /** The value grows by this much or less. */
  byAtMost(amount: number | bigint): Matcher<Block, Async>;
}

/** The chained methods that were called, each boxed so that `undefined` can be an expected value. */
interface Ends {
  readonly from?: readonly [unknown];
  readonly to?: readonly [unknown];
}

/** The chained methods in the order in which they were called. */
const describeEnds = (ends: Ends): string =>
  Object.entries(ends as Record<string, readonly [unknown]>)
    .map(([link, [expected]]) => ` ${link} ${printBare(expected)}`)
    .join("");

function explainEnd(
  line: (expected: string, actual: string) => string,
  expected: unknown,
  actual: unknown,
  mismatch: Mismatch,
): string {
  const focus = focusOf(mismatch);
  return paragraphs(
    line(printBare(expected, focus), print(actual, focus)),
    explainMismatch(expected, actual, mismatch),
  );
}

function judge(
  watched: Watched,
  ends: Ends,
  { before, now, difference, unseen }: Observation<unknown>,
  negated: boolean,
): EventualVerdict {
  const { label, isAbsent } = watched;
  const cannotTell = (why: string): EventualVerdict =>
    doesNotApply(() => `expected ${label()} ${negated ? "not to" : "to"} have changed, but ${why}`);
  if (!difference && isAbsent?.()) return cannotTell("there is no such member");
  if (unseen) return cannotTell(`the state of ${print(unseen)} cannot be seen`);
  if (negated) {
    if (!difference) return undefined;
    return fails(() => {
      const focus = focusOf(difference);
      const line = `expected ${label()} not to have changed, but did change from ${print(before.copy, focus)} to ${print(now.copy, focus)}`;
      return paragraphs(line, focus.path.length > 0 ? `it changed at ${printPath(focus.path)}` : "");
    });
  }
  if (!difference) {
    const how = (): string =>
      ends.from || ends.to ? `${describeEnds(ends)}, but did not change` : `, but is still ${print(now.value)}`;
    return fails(() => `expected ${label()} to have changed${how()}`);
  }
  const { to } = ends;
  return after(to && matchValue(to[0], now.value), (mismatch) => {
    const line = (wanted: string, found: string): string =>
      `expected ${label()} to have changed to ${wanted}, but is now ${found}`;
    return mismatch && explained(mismatch, () => explainEnd(line, to?.[0], now.value, mismatch));
  });
}

function changing<V, Async extends boolean, More extends object = object>(
  watched: Watched,
  ends: Ends,
  moreChains?: More,
): ChangeFromToMatcher<V, Async> & More {
  const { read, label } = watched;
  const { from } = ends;
  // Explained at once, for the block may change the value.
  const checkStart = (value: unknown): EventualVerdict =>
    after(from && matchValue(from[0], value), (mismatch) => {
      if (!mismatch) return undefined;
      const message = explainEnd(
        (wanted, found) => `expected ${label()} to have initially been ${wanted}, but was ${found}`,
        from?.[0],
        value,
        mismatch,
      );
      return explained(mismatch, () => message);
    });

  const base = matcher<Block, Async>({
    block: "watches",
    describe: () => `change ${label()}${describeEnds(ends)}`,
    negationError:
      ends.to &&
      (() => "Negating change(…).to(x) is ambiguous. Write notTo(change(…)), or say what it should change to."),
    test: (actual, negated) =>
      after(
        observe(read, requireBlock("change", actual), checkStart),
        (seen) => seen.early ?? judge(watched, ends, seen, negated),
      ),
  });
  const link = (name: keyof Ends) => (expected: unknown) => {
    if (ends[name]) throwRepeatedCall(name);
    return changing<V, Async>(watched, { ...ends, [name]: [expected] });
  };
  return withChains(base, { ...(moreChains as More), from: link("from"), to: link("to") });
}

function watch(source: unknown, key: unknown): Watched {
  if (key === undefined && typeof source === "function") {
    if (returnsNothing(source))
      throw new MatcherUsageError(
        "change() needs a function that returns the value to watch, as in change(() => count).",
      );
    const label = (): string => {
      const expression = expressionOf(source);
      return expression ? `\`${expression}\`` : "result";
    };
    return { read: source as () => unknown, label };
  }
  if (key === undefined || Object(source) !== source) {
    throw new MatcherUsageError(
      `change() needs a function, as in change(() => count), or an object and a key, but got ${print(source)}.`,
    );
  }
  const [owner, name] = [source as object, key as PropertyKey];
  const read = (): unknown => {
    const member: unknown = Reflect.get(owner, name);
    return typeof member === "function" ? member.call(owner) : member;
  };
  return {
    read,
    isAbsent: () => !(name in owner),
    label: () => `\`${typeof owner === "function" ? `${owner.name}.` : `${classNameOf(owner)}#`}${String(name)}\``,
  };
}

type Read<Member> = Member extends (...args: never[]) => infer Result ? Result : Member;

/**
 * Holds for a block that changes a value, at any depth. The value comes from a function, or from an object's
 * property or method.
 *
 * @example
 * const jar = new Set<string>();
 * expect(() => jar.add("dill")).to(change(() => jar.size).by(1));
 */
export function change<V>(read: () => V): ChangeMatcher<Awaited<V>, IsPromised<V>>;
export function change<O extends object, K extends keyof O>(
  owner: O,
  key: K,
): ChangeMatcher<Awaited<Read<O[K]>>, IsPromised<Read<O[K]>>>;
export function change(source: unknown, key?: unknown): ChangeMatcher<unknown, boolean> {
  const watched = watch(source, key);
  return changing(
    watched,
    {},
    {
      by: (amount: unknown) => changeBy<boolean>(watched, "by", amount),
      byAtLeast: (amount: unknown) => changeBy<boolean>(watched, "by at least", amount),
      byAtMost: (amount: unknown) => changeBy<boolean>(watched, "by at most", amount),
    },
  );
}
