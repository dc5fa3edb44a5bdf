import timers from "node:timers";
import { MAX_DELAY } from "../../matchers/real-time";

// Saved at load: a spec may replace them.
const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = timers;

/**
 * Whether Node runs out of work in time, and before `signal` aborts the wait. That is the only sign of jobs that it does
 * not list, such as a file's read in Node 26.
 */
export function fallsIdle(milliseconds: number, signal?: AbortSignal): Promise<boolean> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on `process`
  const { emit } = process;
  return new Promise((resolve) => {
    function end(isIdle: boolean): boolean {
      realClearTimeout(timer);
      process.emit = emit;
      resolve(isIdle);
      return true;
    }
    const timer = realSetTimeout(end, Math.min(milliseconds, MAX_DELAY), false).unref();
    signal?.addEventListener("abort", () => end(false));
    // The specs' listeners do not get the event, as the run is not over.
    process.emit = ((...args: unknown[]): unknown =>
      args[0] === "beforeExit" ? end(true) : Reflect.apply(emit, process, args)) as typeof emit;
  });
}
