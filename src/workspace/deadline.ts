/** Node runs a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Waits for `event`, for at most `seconds`, and says whether it came. */
export function happensWithin(seconds: number, event: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    // After a busy spell timers run before pending input, which gets one more turn here.
    const timer = setTimeout(() => setImmediate(resolve, false), Math.min(seconds * 1000, LONGEST_TIMER_MS));
    event.then(
      () => {
        clearTimeout(timer);
        resolve(true);
      },
      (error: Error) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}

/** `1 second`, `2.5 seconds`. */
export const inSeconds = (seconds: number): string => `${seconds} ${seconds === 1 ? "second" : "seconds"}`;
