import type { Duration } from "@cucumber/messages";
import { counted } from "../common/text";
import { STATUSES, statusOf, statusOfStep, type Run, type Status } from "./run";
import type { Style } from "./style";

/** `2 failed, 1 passed`, with the worst first. */
export function countsByStatus(statuses: readonly Status[], style: Style): string {
  return STATUSES.toReversed()
    .flatMap((status) => {
      const count = statuses.filter((each) => each === status).length;
      return count > 0 ? style(status, `${count} ${status}`) : [];
    })
    .join(", ");
}

const millisecondsOf = (time: Duration | undefined): number => (time ? time.seconds * 1000 + time.nanos / 1e6 : 0);

function clock(milliseconds: number): string {
  const whole = Math.max(0, Math.floor(milliseconds));
  return `${Math.floor(whole / 60_000)}m${((whole % 60_000) / 1000).toFixed(3).padStart(6, "0")}s`;
}

/** The scenarios, the steps and the time, as Cucumber 12 prints them. */
export function countLines(run: Run, style: Style): string {
  const line = (noun: string, statuses: readonly Status[]): string =>
    counted(statuses.length, noun) + (statuses.length > 0 ? ` (${countsByStatus(statuses, style)})` : "");
  const attempts = run.lastAttempts();
  const steps = attempts.flatMap((attempt) => attempt.steps).filter(({ testStep }) => testStep.pickleStepId);
  const elapsed = millisecondsOf(run.finished?.timestamp) - millisecondsOf(run.started?.timestamp);
  const executing = [...run.attempts.values()]
    .flatMap((attempt) => attempt.steps)
    .reduce((sum, { result }) => sum + millisecondsOf(result?.duration), 0);
  return [
    line("scenario", attempts.map(statusOf)),
    line("step", steps.map(statusOfStep)),
    `${clock(elapsed)} (executing steps: ${clock(executing)})`,
  ].join("\n");
}
