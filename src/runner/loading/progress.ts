import { now } from "../../matchers/real-time";

/** Something that loading waits for. */
export interface Wait {
  /** The import that Node is loading; absent for a top-level `await`. */
  readonly specifier?: string;
  /** Where it is written, as `file:line:column`. */
  readonly location: () => string | undefined;
}

const waits = new Set<Wait>();
let lastChange = 0;

/** Notes that loading waits for a promise, until that settles. */
export function waitFor<T>(promise: Promise<T>, wait: Wait): Promise<T> {
  waits.add(wait);
  lastChange = now();
  return promise.finally(() => {
    waits.delete(wait);
    lastChange = now();
  });
}

/** Resets, so that one file does not time out on what another left pending. */
export function resetProgress(): void {
  waits.clear();
  lastChange = now();
}

/** What blocks loading, an import before an `await` that may be waiting for it, and how long nothing has moved. */
export function progress(): { wait: Wait | undefined; idleMilliseconds: number } {
  const wait = [...waits].findLast(({ specifier }) => specifier !== undefined) ?? [...waits].at(-1);
  return { wait, idleMilliseconds: now() - lastChange };
}
