import type * as messages from "@cucumber/messages";
import type { ReportedError, StepResult } from "./model";
import { STATUSES } from "./status";
import { optionalText } from "./validate";

/** A duration, or a time since 1970. */
export const inMilliseconds = (time: messages.Duration | undefined): number =>
  time ? Number(time.seconds) * 1000 + time.nanos / 1e6 : 0;

/** Everything that Cucumber says about an error, as one text. */
export function wholeMessage({ message, exception }: ReportedError): string {
  const whole = optionalText(message) ?? optionalText(exception?.stackTrace) ?? "";
  const cause = optionalText(exception?.message) ?? "";
  // Cucumber indents the cause where it repeats it.
  const squeezed = (each: string): string => each.replace(/\s+/g, "");
  return squeezed(whole).includes(squeezed(cause)) ? whole : `${cause}\n${whole}`.trimEnd();
}

/** How a step or a hook turned out. */
export type StepOutcome = Pick<StepResult, "status" | "message" | "error" | "milliseconds">;

/** The outcome of the step during which the run ended. */
export const INTERRUPTED: StepOutcome = {
  status: "failed",
  message: "The run ended before this finished.",
  milliseconds: 0,
};

/** The outcome of each step after that one. */
export const NOT_REACHED: StepOutcome = { status: "not run", milliseconds: 0 };

/** Reads a step's result. A status that this release does not know counts as a failure. */
export function readOutcome(result: messages.TestStepResult): StepOutcome {
  const name = String(result.status);
  const status = STATUSES.find((each) => each === name.toLowerCase());
  const message = wholeMessage(result);
  return {
    status: status ?? "failed",
    message: message || (status ? undefined : `Cucumber gave the status ${name}.`),
    error: message ? { message: result.message, exception: result.exception } : undefined,
    milliseconds: inMilliseconds(result.duration),
  };
}
