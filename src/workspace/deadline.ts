/** Node runs a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Waits for `event`, for at most `seconds`, and says whether it came. */
export async function happensWithin(seconds: number, event: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<boolean>((resolve) => {
    // After a busy spell timers run before pending input, which gets one more turn here.
    timer = setTimeout(() => setImmediate(resolve, false), Math.min(seconds * 1000, LONGEST_TIMER_MS));
  });
  try {
    return await Promise.race([event.then(() => true), deadline]);
  } finally {
    clearTimeout(timer);
  }
}

/** `1 second`, `2.5 seconds`. */
export const inSeconds = (seconds: number): string => `${seconds} ${seconds === 1 ? "second" : "seconds"}`;
