import type { Command } from "../../workspace";
import { check, to } from "./check";

export function checkStatus({ line, exitStatus }: Command, status: number, not: boolean): void {
  check(
    (exitStatus === status) !== not,
    () => `Expected the exit status of \`${line}\` ${to(not)} be ${status}, but it was ${exitStatus}.`,
  );
}

export function checkOutcome({ line, exitStatus }: Command, outcome: "pass" | "fail"): void {
  check(
    (exitStatus === 0) === (outcome === "pass"),
    () => `Expected \`${line}\` to ${outcome}, but its exit status was ${exitStatus}.`,
  );
}
