import { print } from "../../matchers/printing/print";
import { nextTurn } from "../../matchers/real-time";
import { isError } from "../../matchers/values/kind";
import { SkipSignal } from "../dsl/pending";
import { RunFault } from "../errors";
import { state } from "../state";
import type { Task } from "../tree";
import { currentRunner } from "./task-runner";

export interface GuardHandlers {
  /** Receives an error that came while nothing was running. */
  unhandled(fault: Error): void;
  /** Called if the process is ending before the run has. It must not wait. */
  exitingEarly(): void;
  /** Receives what a listener for the `exit` event threw, after the report was written. */
  failedAtExit(thrown: unknown): void;
}

function unhandledFault(kind: string, thrown: unknown): Error {
  const mayBeOlder = "Its cause may lie in code that ran earlier.";
  if (isError(thrown)) return new RunFault(`${kind} arrived. ${mayBeOlder}`, {}, { cause: thrown });
  return new RunFault(`${kind} arrived: ${print(thrown)}, which is not an Error. ${mayBeOlder}`, {});
}

/**
 * Turns `process.exit`, uncaught exceptions, unhandled rejections and an empty event loop into failures.
 * Returns the function that really exits. Nothing that a spec left behind can delay it or reset a failing status.
 */
export function guardProcess(handlers: GuardHandlers): (status: number) => never {
  const realExit = process.exit.bind(process);
  const record = (fault: Error): void =>
    currentRunner ? currentRunner.failFromOutside(fault) : handlers.unhandled(fault);
  let finalStatus: number | undefined;

  function onUncaught(thrown: unknown): void {
    const isKnown = isError(thrown) && (thrown instanceof RunFault || thrown instanceof SkipSignal);
    const fault = isKnown ? thrown : unhandledFault("An uncaught exception", thrown);
    // The code that threw was likely meant to settle the promise that is being waited for.
    // In a page it fails no result beside it, so there the wait goes on.
    const isTaken = state.running?.takeStrayError !== undefined && !(thrown instanceof SkipSignal);
    if (isTaken || !currentRunner?.abortWait(() => fault)) record(fault);
  }
  function onUnhandled(reason: unknown): void {
    record(isError(reason) && reason instanceof RunFault ? reason : unhandledFault("An unhandled rejection", reason));
  }

  // Not listeners: a spec could remove those, and one of its own that throws or exits would end Node immediately.
  const emit = process.emit.bind(process) as (event: string, ...args: unknown[]) => boolean;
  process.emit = ((event: string, ...args: unknown[]): boolean => {
    const guard = event === "uncaughtException" ? onUncaught : event === "unhandledRejection" ? onUnhandled : undefined;
    if (!guard) return emit(event, ...args);
    guard(args[0]);
    try {
      emit(event, ...args);
    } catch (thrown) {
      if (thrown !== args[0]) onUncaught(thrown);
    }
    return true;
  }) as typeof process.emit;
  // Libraries that wrap `emit` in turn, such as source-map-support, exit if they find no listener.
  process.on("uncaughtException", () => {});

  process.on("beforeExit", () => {
    const stuck = ({ label, mark }: Task): Error => new RunFault(`The promise of ${label} can never settle.`, mark);
    // Node ends unless there is more to do.
    if (currentRunner?.abortWait(stuck)) void nextTurn();
  });
  process.on("exit", () => {
    if (finalStatus !== undefined) return;
    handlers.exitingEarly();
    process.exitCode = 1;
  });
  process.exit = (code): never => {
    if (finalStatus !== undefined) return realExit(finalStatus || (code ?? process.exitCode));
    const fault = new RunFault(`process.exit(${code ?? ""}) was called, which would have ended the run early.`);
    record(fault);
    throw fault;
  };

  return (status) => {
    finalStatus = status;
    // A listener may make a last check, and so fail the run.
    if (status !== 0) process.on("exit", () => (process.exitCode = status));
    try {
      return realExit(status);
    } catch (thrown) {
      handlers.failedAtExit(thrown);
      return realExit(1);
    }
  };
}
