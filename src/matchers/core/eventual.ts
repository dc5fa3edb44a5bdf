import { types } from "node:util";
import type { Eventual } from "./verdict";

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";

/** A user's result, with any kind of thenable turned into a promise that `after` recognises. */
export const eventual = (value: unknown): Eventual<unknown> => (isThenable(value) ? Promise.resolve(value) : value);

/** Goes on at once with a value, or later with a promise's, so one code path serves sync and async matchers. */
export function after<T, U>(value: Eventual<T>, next: (value: T) => Eventual<U>): Eventual<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

const ignore = (): void => {};

/** Keeps promises that wait their turn from being reported as unhandled rejections. */
export function holdRejections(values: Iterable<unknown>): void {
  for (const value of values) if (types.isPromise(value)) value.catch(ignore);
}

/**
 * Evaluates each item and hands the result to `take`, which returns `true` to stop.
 * Async evaluations run one after another, as blocks must not overlap.
 */
export function forEachInOrder<T, R>(
  items: readonly T[],
  evaluate: (item: T, index: number) => Eventual<R>,
  take: (result: R, index: number) => boolean | void,
): Eventual<void> {
  for (let index = 0; index < items.length; index++) {
    const result = evaluate(items[index] as T, index);
    if (result instanceof Promise) return finishInOrder(items, evaluate, take, index, result);
    if (take(result, index)) return undefined;
  }
  return undefined;
}

/** The rest of `forEachInOrder`, from the first result that is a promise. */
async function finishInOrder<T, R>(
  items: readonly T[],
  evaluate: (item: T, index: number) => Eventual<R>,
  take: (result: R, index: number) => boolean | void,
  start: number,
  pending: Promise<R>,
): Promise<void> {
  holdRejections(items);
  if (take(await pending, start)) return;
  for (let index = start + 1; index < items.length; index++) {
    if (take(await evaluate(items[index] as T, index), index)) return;
  }
}

/** The results of evaluating every item, in turn. */
export function mapInOrder<T, R>(
  items: readonly T[],
  evaluate: (item: T, index: number) => Eventual<R>,
): Eventual<R[]> {
  const results: R[] = [];
  return after(
    forEachInOrder(items, evaluate, (result) => void results.push(result)),
    () => results,
  );
}

/** How a call ended. */
export interface Ending {
  readonly threw: boolean;
  /** What was returned, or thrown. */
  readonly value: unknown;
}

/** Calls `work` and reports how it ended, after its promise has settled if it returns one. */
export function attempt(work: () => unknown): Eventual<Ending> {
  try {
    const value = work();
    if (!isThenable(value)) return { threw: false, value };
    return Promise.resolve(value).then(
      (result) => ({ threw: false, value: result }),
      (error: unknown) => ({ threw: true, value: error }),
    );
  } catch (error) {
    return { threw: true, value: error };
  }
}

/** Ends as an earlier call did. */
export function replay({ threw, value }: Ending): unknown {
  if (threw) throw value;
  return value;
}
