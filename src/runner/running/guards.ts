import { print } from "../../matchers/printing/print";
import { nextTurn } from "../../matchers/real-time";
import { isError } from "../../matchers/values/kind";
import { SkipSignal } from "../dsl/pending";
import { RunFault } from "../errors";
import type { Task } from "../tree";
import { currentAttempt } from "./attempt";

export interface GuardHandlers {
  /** Takes a fault that came while nothing was running. */
  stray(fault: Error): void;
  /** Called if the process is ending before the run has. It must not wait. */
  cutShort(): void;
}

function strayFault(kind: string, thrown: unknown): Error {
  const mayBeOlder = "Its cause may lie in code that ran earlier.";
  if (isError(thrown)) return new RunFault(`${kind} arrived. ${mayBeOlder}`, {}, { cause: thrown });
  return new RunFault(`${kind} arrived: ${print(thrown)}, which is not an Error. ${mayBeOlder}`, {});
}

/**
 * Turns every way of ending or derailing the process into a failure.
 * Returns the only way out, which nothing that a spec left behind can delay or turn green.
 */
export function guardProcess(handlers: GuardHandlers): (status: number) => never {
  const realExit = process.exit.bind(process);
  const record = (fault: Error): void => (currentAttempt ? currentAttempt.fail(fault) : handlers.stray(fault));
  let finalStatus: number | undefined;

  process.on("uncaughtException", (thrown: unknown) => {
    if (finalStatus !== undefined) return;
    const isKnown = isError(thrown) && (thrown instanceof RunFault || thrown instanceof SkipSignal);
    const fault = isKnown ? thrown : strayFault("An uncaught exception", thrown);
    // The code that threw was likely meant to settle the promise that is being waited for.
    if (!currentAttempt?.giveUp(() => fault)) record(fault);
  });
  process.on("unhandledRejection", (reason) => {
    record(isError(reason) && reason instanceof RunFault ? reason : strayFault("An unhandled rejection", reason));
  });
  process.on("beforeExit", () => {
    const stuck = ({ label, mark }: Task): Error => new RunFault(`The promise of ${label} can never settle.`, mark);
    // Node ends unless there is more to do.
    if (currentAttempt?.giveUp(stuck)) void nextTurn();
  });
  process.on("exit", () => {
    if (finalStatus !== undefined) return;
    handlers.cutShort();
    process.exitCode = 1;
  });
  process.exit = (code): never => {
    if (finalStatus !== undefined) return realExit(finalStatus);
    const fault = new RunFault(`process.exit(${code ?? ""}) was called, which would have ended the run early.`);
    record(fault);
    throw fault;
  };

  return (status) => {
    finalStatus = status;
    process.on("exit", () => (process.exitCode = status));
    return realExit(status);
  };
}
