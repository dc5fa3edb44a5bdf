import { startTimer } from "../../matchers/real-time";
import { RunFault } from "../errors";
import { progress, resetProgress, type Wait } from "./progress";

/** On a busy machine, loading takes longer than any one example should, and a large package longer still. */
const MIN_AWAIT_TIMEOUT = 5000;
export const MIN_IMPORT_TIMEOUT = 60_000;

/** How long loading may make no progress. */
export interface LoadLimits {
  readonly topLevelAwait: number;
  readonly import: number;
}

/** The limits that go with `--timeout`. Where Node loads the files, we cannot tell an `await` from an import. */
export const loadLimits = (timeout: number, loader: "dillspec" | "node"): LoadLimits => ({
  topLevelAwait: Math.max(timeout, loader === "node" ? MIN_IMPORT_TIMEOUT : MIN_AWAIT_TIMEOUT),
  import: Math.max(timeout, MIN_IMPORT_TIMEOUT),
});

function timedOut(wait: Wait | undefined, limit: number): RunFault {
  const what =
    wait === undefined
      ? "an import or a top-level await never finished"
      : wait.specifier === undefined
        ? "the promise of a top-level await never settled"
        : `Node had not finished importing "${wait.specifier}"`;
  const location = wait?.location();
  const message = `Timed out after ${limit} ms: ${what}. If it needs longer, pass --timeout.`;
  return new RunFault(message, { stack: location === undefined ? "" : `\n    at ${location}` });
}

/** Calls `onTimeout` if a file's loading makes no progress for too long, unless the returned function is called first. */
export function startLoadClock(limits: LoadLimits, onTimeout: (fault: RunFault) => void): () => void {
  function check(): void {
    const { wait, idleMilliseconds } = progress();
    const limit = wait?.specifier === undefined ? limits.topLevelAwait : limits.import;
    if (idleMilliseconds >= limit) onTimeout(timedOut(wait, limit));
    else stop = startTimer(Math.min(limit - idleMilliseconds, limits.topLevelAwait), check);
  }
  resetProgress();
  let stop = startTimer(limits.topLevelAwait, check);
  return () => stop();
}
