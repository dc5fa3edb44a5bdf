import timers from "node:timers";

// Taken at load, before a spec can put fakes in their place, and not from the globals, which Jest may fake even earlier.
const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout, setImmediate: realSetImmediate } = timers;
// No library fakes this clock, and unlike `performance` it takes no time to load.
const uptime = process.uptime.bind(process);

/** The longest delay that a timer can hold; a longer one would fire at once. */
export const MAX_DELAY: number = 2 ** 31 - 1;

/** Milliseconds on a clock that fake timers do not move. */
export const now = (): number => uptime() * 1000;

/** Calls `callback` after a real delay, unless the returned function is called first. */
export function startTimer(milliseconds: number, callback: () => void): () => void {
  const timer = realSetTimeout(callback, Math.min(milliseconds, MAX_DELAY));
  return () => realClearTimeout(timer);
}

/** Resolves after a real delay. */
export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => startTimer(milliseconds, resolve));

/** Resolves in the next turn of the event loop, by when Node has reported any rejection that nothing handled. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => realSetImmediate(resolve));
