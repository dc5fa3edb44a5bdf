import { closeSync } from "node:fs";
import vm from "node:vm";
import type * as WorkerThreads from "node:worker_threads";
import { isThenable } from "../../matchers/core/eventual";
import { STDERR } from "../reporting/output";
import type { TaskObserver } from "./task-runner";

// A listener for SIGINT runs only when the event loop does, so by itself it would make an endless loop ignore Ctrl-C.
// `vm` can break into a synchronous call. For code that runs from the event loop, a second thread receives the signal and
// breaks in through the inspector. Starting that thread costs as much as this many calls through `vm`.
const CALLS_BEFORE_THREAD = 100;

const WATCHDOG_THREAD = `
const { runInThisContext } = require("node:vm");
globalThis.sayReady = () => require("node:worker_threads").parentPort.postMessage("ready");
try {
  runInThisContext("sayReady(); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)", { breakOnSigint: true });
} catch {
  const session = new (require("node:inspector").Session)();
  session.connectToMainThread();
  session.post("Runtime.evaluate", { expression: "globalThis[Symbol.for('dillspec.interrupt')]({ isFromThread: true })" });
  setInterval(() => {}, 1000);
}`;

const CALL = Symbol.for("dillspec.call");
const INTERRUPT = Symbol.for("dillspec.interrupt");

// Saved at load: a spec may replace it.
const kill = process.kill.bind(process);

/** Ends the process by a signal, as a shell must see it end in order to stop a script or a loop. */
export function exitWithSignal(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  // Windows cannot exit by a signal, and 130 is what its shells show for Ctrl-C.
  if (process.platform === "win32") (process as unknown as { reallyExit(status: number): never }).reallyExit(130);
  kill(process.pid, signal);
}

function startWatchdogThread(): void {
  if (!process.features.inspector) return;
  const { Worker } = require("node:worker_threads") as typeof WorkerThreads;
  const thread = new Worker(WATCHDOG_THREAD, { eval: true, env: {}, execArgv: [], stdout: true, stderr: true });
  thread.on("error", () => {}).unref();
}

/** A spec that signals its own process, and listens, is testing its listener. */
function interceptSelfSignals(ours: () => void): void {
  process.kill = (pid, signal): true => {
    const isHandled = process.listeners("SIGINT").some((listener) => listener !== ours);
    if (pid !== process.pid || signal !== "SIGINT" || !isHandled) return kill(pid, signal);
    process.nextTick(() => process.emit("SIGINT", "SIGINT"));
    return true;
  };
}

export interface InterruptWatch extends TaskObserver {
  /** Call it before the event loop runs code outside any task. */
  watchEventLoop(): void;
}

/** Makes Ctrl-C call `summarize` and end the process, whatever the user's code is doing. */
export function watchForInterrupt(summarize: () => void): InterruptWatch {
  const script = new vm.Script(`globalThis[Symbol.for("${CALL.description}")]()`, { filename: __filename });
  const hidden = globalThis as Record<symbol, unknown>;
  let [calls, isWatchingEventLoop] = [0, false];

  function interrupt({ isFromThread } = { isFromThread: false }): void {
    try {
      summarize();
      // Those of the user's code, which may have things to clean up.
      for (const listener of process.listeners("SIGINT")) if (listener !== onSignal) listener("SIGINT");
    } finally {
      // Or Node would say that it waits for a debugger, which is our own thread.
      if (isFromThread) closeSync(STDERR);
      exitWithSignal("SIGINT");
    }
  }
  /** Only a real signal comes with its number: `process.emit("SIGINT")` does not. */
  const onSignal = (_name?: string, number?: number): void => (number === undefined ? undefined : interrupt());

  function watchEventLoop(): void {
    if (isWatchingEventLoop) return;
    isWatchingEventLoop = true;
    process.prependListener("SIGINT", onSignal);
    try {
      startWatchdogThread();
    } catch {
      // Node's permission model may forbid threads. The listener still serves all but an endless loop.
    }
  }

  function call(task: () => unknown): unknown {
    // `vm` would take the user's listeners off for the length of the call.
    if (++calls > CALLS_BEFORE_THREAD || process.listenerCount("SIGINT") > 0) watchEventLoop();
    if (isWatchingEventLoop) return task();
    // Wrapped, so that what `vm` throws can only be its own error.
    let ending: { result: unknown } | { thrown: unknown } | undefined;
    hidden[CALL] = (): void => {
      try {
        ending = { result: task() };
      } catch (thrown) {
        ending = { thrown };
      }
    };
    try {
      script.runInThisContext({ breakOnSigint: true });
    } catch {
      interrupt();
    }
    if (ending && "thrown" in ending) throw ending.thrown;
    if (isThenable(ending?.result)) watchEventLoop();
    return ending?.result;
  }

  Object.defineProperties(globalThis, { [CALL]: { writable: true }, [INTERRUPT]: { value: interrupt } });
  interceptSelfSignals(onSignal);
  return { call, watchEventLoop };
}
