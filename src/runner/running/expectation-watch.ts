import type { Definition } from "../../matchers/core/definition";
import type { ExpectationObserver } from "../../matchers/core/observer";
import { RunFault } from "../errors";
import { mark, type Mark } from "../places/mark";

/** Marking costs more than a passing check does, so a long loop of checks is marked only at its start. */
const MARKED_EXPECTATIONS = 20;
const MARK_DEPTH = 6;

/** A promise that knows whether anyone waits for it. `await` calls the `then` of a subclass, and not of a plain one. */
class WatchedPromise extends Promise<void> {
  static override readonly [Symbol.species] = Promise;
  isAwaited = false;

  override then<A = void, B = never>(
    onValue?: ((value: void) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(onValue, onError);
  }
}

interface Deferred {
  readonly promise: WatchedPromise;
  readonly mark: Mark;
  isSettled: boolean;
  failure?: unknown;
}

/** Finds the expectations of one example or hook that got no matcher or were not awaited. */
export class ExpectationWatch implements ExpectationObserver {
  /** The last matcher that ran, which names a one-liner. */
  lastMatcher: Definition | undefined;
  wasNegated = false;

  private count = 0;
  /** Nearly always the next call closes the latest expectation, so that one stays out of the map. */
  private latest: object | undefined;
  private latestMark: Mark | undefined;
  private earlier: Map<object, Mark | undefined> | undefined;
  private waiting: Deferred[] | undefined;

  opened(expectation: object): void {
    if (this.latest) (this.earlier ??= new Map()).set(this.latest, this.latestMark);
    this.latest = expectation;
    this.latestMark = this.count++ < MARKED_EXPECTATIONS ? mark(MARK_DEPTH) : undefined;
  }

  closed(expectation: object): void {
    if (this.latest === expectation) this.latest = undefined;
    else this.earlier?.delete(expectation);
  }

  checking(definition: Definition, negated: boolean): void {
    this.lastMatcher = definition;
    this.wasNegated = negated;
  }

  deferred(result: Promise<void>): Promise<void> {
    const promise = new WatchedPromise((resolve) => resolve(result));
    const deferred: Deferred = { promise, mark: mark(MARK_DEPTH + 2), isSettled: false };
    const settle = (failure?: unknown): void => void Object.assign(deferred, { isSettled: true, failure });
    // Not through our own `then`: this keeps the rejection from being reported twice, and does not count as awaiting.
    void Promise.prototype.then.call(promise, settle, settle);
    (this.waiting ??= []).push(deferred);
    return promise;
  }

  /** A fault for the first expectation with no matcher, and the first not awaited. One that has no mark of its own is placed at `fallback`. */
  unfinished(fallback: Mark | undefined): RunFault[] {
    const faults: RunFault[] = [];
    const open = [...(this.earlier?.values() ?? []), ...(this.latest ? [this.latestMark] : [])];
    if (open.length > 0) {
      const message = "expect(…) was given no matcher, so it checked nothing. Finish it with .to(…) or .notTo(…).";
      faults.push(new RunFault(message, open[0] ?? fallback));
    }
    const lost = this.waiting?.find(({ promise, isSettled }) => !promise.isAwaited || !isSettled);
    if (lost) {
      const message = "An async expectation was not awaited, so its verdict would be lost. Await it, or return it.";
      faults.push(new RunFault(message, lost.mark, lost.failure === undefined ? undefined : { cause: lost.failure }));
    }
    return faults;
  }
}
