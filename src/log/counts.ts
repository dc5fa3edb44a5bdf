import { counted } from "../common/text";
import { lastAttempts, type Run } from "../report/model";
import { tally, type Status } from "../report/status";
import type { Style } from "./style";

/** `2 failed, 1 passed`, with the worst first. */
export function countsByStatus(statuses: readonly Status[], style: Style): string {
  return tally(statuses)
    .map(([status, count]) => style(status, `${count} ${status}`))
    .join(", ");
}

function clock(milliseconds: number): string {
  const whole = Math.max(0, Math.floor(milliseconds));
  return `${Math.floor(whole / 60_000)}m${((whole % 60_000) / 1000).toFixed(3).padStart(6, "0")}s`;
}

/** The scenarios, the steps and the time, as Cucumber 12 prints them. */
export function countLines(run: Run, style: Style): string {
  function line(noun: string, items: readonly { status: Status }[]): string {
    const statuses = items.map(({ status }) => status);
    return counted(items.length, noun) + (items.length > 0 ? ` (${countsByStatus(statuses, style)})` : "");
  }
  const scenarios = lastAttempts(run);
  const steps = scenarios.flatMap((scenario) => scenario.steps).filter(({ origin }) => origin !== "hook");
  const executing = scenarios
    .flatMap((scenario) => [...scenario.earlierAttempts, scenario])
    .flatMap((attempt) => attempt.steps)
    .reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  return [
    line("scenario", scenarios),
    line("step", steps),
    `${clock(run.milliseconds)} (executing steps: ${clock(executing)})`,
  ].join("\n");
}
