import type { Definition } from "../../core/definition";
import { evaluate } from "../../core/evaluate";
import { isThenable } from "../../core/eventual";
import { matcher } from "../../core/matcher";
import { definitionOf } from "../../core/to-definition";
import type { Matcher, MatcherLike } from "../../core/types";
import { doesNotApply, type Verdict } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { nested, paragraphs, printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { now, sleep, startTimer } from "../../real-time";
import { isObject } from "../../values/kind";

export interface EventuallyOptions {
  /** How long to keep trying, in milliseconds. Default 1000. */
  readonly timeout?: number;
  /** The pause between tries, in milliseconds. Default 20. */
  readonly interval?: number;
}

async function tryOnce(inner: Definition, actual: unknown): Promise<Verdict> {
  try {
    if (inner.block) return await evaluate(inner, actual);
    const source: unknown = typeof actual === "function" ? (actual as () => unknown)() : actual;
    return await evaluate(inner, isThenable(source) ? await source : source);
  } catch (error) {
    if (error instanceof MatcherUsageError) throw error;
    return doesNotApply(() => `it threw ${printThrownWithOrigin(error)}`);
  }
}

async function poll(inner: Definition, actual: unknown, timeout: number, interval: number): Promise<Verdict> {
  const deadline = now() + timeout;
  let last = doesNotApply(() => "the first try never ended");
  let stopTimer = (): void => {};
  const expired = new Promise<"expired">((resolve) => (stopTimer = startTimer(timeout, () => resolve("expired"))));
  try {
    for (;;) {
      const verdict = await Promise.race([tryOnce(inner, actual), expired]);
      if (verdict === undefined) return undefined;
      if (verdict !== "expired") last = verdict;
      if (verdict === "expired" || now() >= deadline) break;
      await Promise.race([sleep(Math.min(interval, deadline - now())), expired]);
    }
  } finally {
    stopTimer();
  }
  const line = (): string => `expected to eventually ${inner.describe()}, but after ${timeout} ms:`;
  const hint =
    Object(actual) === actual
      ? ""
      : `${print(actual)} cannot change. To read a value anew at each try, write expect(() => …).`;
  return { applies: last.applies, explain: () => paragraphs(line(), nested(last.explain()), hint) };
}

/**
 * Tries a matcher again and again until it holds, on what a function returns each time, or on a value that changes.
 *
 * @example
 * const queue = ["dill"];
 * setImmediate(() => queue.pop());
 * await expect(() => queue.length).to(eventually(beZero(), { timeout: 5000 }));
 */
export function eventually<T>(
  wanted: MatcherLike<T, boolean>,
  options: EventuallyOptions = {},
): Matcher<T | PromiseLike<T> | (() => T | PromiseLike<T>), true> {
  const inner = definitionOf(wanted, "eventually");
  const { timeout = 1000, interval = 20, ...others } = { ...options };
  const areTimes = [timeout, interval].every((time) => typeof time === "number" && time >= 0);
  if (!isObject(options) || !areTimes || Object.keys(others).length > 0) {
    throw new MatcherUsageError(`eventually() takes { timeout, interval } in milliseconds, but got ${print(options)}.`);
  }
  return matcher({
    describe: () => `eventually ${inner.describe()}`,
    negationError: () =>
      "Negating eventually(m) is ambiguous. To wait until m stops holding, write to(eventually(not(m))).",
    test: (actual) => poll(inner, actual, timeout, interval),
  });
}
