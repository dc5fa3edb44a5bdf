import type { Command } from "../../workspace";
import { check, to } from "./check";

/** The statuses with which a shell, `env` or `npx` says that it could not start a program. */
export const NOT_STARTED: ReadonlyMap<number | undefined, string> = new Map([
  [126, "was not executable"],
  [127, "was not found"],
]);

/** A program that never ran has not failed in the way that a check of "any failure" means. */
function checkStarted({ line, exitStatus }: Command): void {
  const reason = NOT_STARTED.get(exitStatus);
  check(
    reason === undefined,
    () =>
      `Expected \`${line}\` to fail, but its exit status ${exitStatus} means that a program ${reason}.\n` +
      `If that is what you mean, write: the exit status should be ${exitStatus}`,
  );
}

/** Checks that the exit status is `status`, or with `not` that it is any other. */
export function checkStatus(command: Command, { status, not }: { status: number; not: boolean }): void {
  const { line, exitStatus } = command;
  check(
    (exitStatus === status) !== not,
    () => `Expected the exit status of \`${line}\` ${to(not)} be ${status}, but it was ${exitStatus}.`,
  );
  if (not && status === 0) checkStarted(command);
}

/** Checks that the exit status is 0, or that it is a failure of the program's own. */
export function checkOutcome(command: Command, outcome: "pass" | "fail"): void {
  const { line, exitStatus } = command;
  check(
    (exitStatus === 0) === (outcome === "pass"),
    () => `Expected \`${line}\` to ${outcome}, but its exit status was ${exitStatus}.`,
  );
  checkStarted(command);
}
