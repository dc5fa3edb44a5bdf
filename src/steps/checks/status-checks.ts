import type { Command } from "../../workspace";
import type { EndedCommand } from "../scenario/subjects";
import { allOf, to, type CheckResult } from "./check";

/** The statuses with which a shell, `env` or `npx` says that it could not start a program. */
export const NOT_STARTED: ReadonlyMap<number | undefined, string> = new Map([
  [126, "was not executable"],
  [127, "was not found"],
]);

/** A program that never ran has not failed in the way that a check of "any failure" means. */
const hasStarted = ({ line, exitStatus }: Command): CheckResult => ({
  holds: !NOT_STARTED.has(exitStatus),
  explain: () =>
    `Expected \`${line}\` to fail, but its exit status ${exitStatus} means that a program ${NOT_STARTED.get(exitStatus)}.\n` +
    `If that is what you mean, write: the exit status should be ${exitStatus}`,
});

/** Checks that the exit status is `count`, or with `not` that it is any other. */
export function hasStatus({ command }: EndedCommand, { count, not }: { count: number; not: boolean }): CheckResult {
  const { line, exitStatus } = command;
  const explain = (): string =>
    `Expected the exit status of \`${line}\` ${to(not)} be ${count}, but it was ${exitStatus}.`;
  const result = { holds: (exitStatus === count) !== not, explain };
  return not && count === 0 ? allOf(result, () => hasStarted(command)) : result;
}

/** Checks that the exit status is 0, or that it is a failure of the program's own. */
export function hasOutcome({ command }: EndedCommand, { outcome }: { outcome: "pass" | "fail" }): CheckResult {
  const { line, exitStatus } = command;
  const explain = (): string => `Expected \`${line}\` to ${outcome}, but its exit status was ${exitStatus}.`;
  return allOf({ holds: (exitStatus === 0) === (outcome === "pass"), explain }, () => hasStarted(command));
}
