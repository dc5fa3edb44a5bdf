import { now, sleep } from "../../matchers/real-time";
import { fallsIdle } from "./idle";

/**
 * How long timers are waited for. It is short because a forgotten `setInterval` never ends. It is counted in polls, not
 * read from a clock: load delays the polls as it delays the timers, so it cannot make the wait miss one.
 */
const TIMER_WAIT_MILLISECONDS = 500;
const POLL_MILLISECONDS = 5;

// Saved at load: a spec may replace it.
const activeResources = process.getActiveResourcesInfo.bind(process);

const TIMER = /^(?:Timeout|Immediate)$/;
/** What takes longer on a busy machine: child processes, connections, and requests such as a file's read. */
const WORK = /^(?:ProcessWrap|TCPSocketWrap)$|Req/;
/** The standard streams are listed, though they do not keep Node running. */
const STREAM = /^(?:PipeWrap|TTYWrap)$/;

/** `unlisted` means that only jobs which Node does not list may be left: crypto, a worker, a file's read in Node 26. */
type Pending = "work" | "timer" | "unlisted" | "nothing";

function whatIsPending(): Pending {
  const kinds = activeResources();
  if (kinds.some((kind) => WORK.test(kind))) return "work";
  if (kinds.some((kind) => TIMER.test(kind))) return "timer";
  return kinds.every((kind) => STREAM.test(kind)) ? "unlisted" : "nothing";
}

/** A server or file watcher that was left open would keep the event loop from ever becoming empty. */
function unrefListeners(): void {
  const { _getActiveHandles: activeHandles } = process as { _getActiveHandles?: () => object[] };
  for (const handle of activeHandles?.() ?? []) {
    if ("listening" in handle || "addMembership" in handle || handle.constructor?.name === "FSWatcher")
      (handle as { unref?(): void }).unref?.();
  }
}

/**
 * Runs what the examples left pending, so that a check in it can still fail. Work gets `timeout` milliseconds, and timers
 * 500 in which no work is pending. Resolves to the limit that was reached, or `undefined` if everything finished.
 */
export async function waitForPending(
  timeout: number,
  onPoll: (known: { isAnyPending: boolean }) => void,
): Promise<number | undefined> {
  const limit = Math.max(timeout, TIMER_WAIT_MILLISECONDS);
  const deadline = now() + limit;
  let timerPollsLeft = TIMER_WAIT_MILLISECONDS / POLL_MILLISECONDS;
  for (let isFirst = true; ; isFirst = false) {
    if (whatIsPending() === "nothing") unrefListeners();
    const pending = whatIsPending();
    if (pending === "nothing") return undefined;
    onPoll({ isAnyPending: !isFirst || pending !== "unlisted" });
    if (pending === "timer" && timerPollsLeft-- === 0) return TIMER_WAIT_MILLISECONDS;
    if (pending !== "unlisted") await sleep(POLL_MILLISECONDS);
    else if (await fallsIdle(POLL_MILLISECONDS)) return undefined;
    if (pending !== "timer" && now() >= deadline) return limit;
  }
}
