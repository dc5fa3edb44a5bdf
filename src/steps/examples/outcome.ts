import type { StaleStep } from "../../common/formats/update";
import { counted, indent } from "../../common/text";
import type { ExampleFailure, PagesOutcome } from "../../examples/checking/request";
import { firstFew, type CheckResult } from "../checks/check";

/** What a step found when it ran some examples in prose. */
export interface ExamplesOutcome extends Omit<PagesOutcome, "edits" | "left"> {
  /** What the examples printed, as a paragraph, if that may help with a failure. */
  readonly printed?: string | undefined;
  readonly update: StaleStep | undefined;
}

const MOST_FAILURES = 20;

const showFailure = ({ file, line, name, message }: ExampleFailure): string =>
  `${file}:${line}: ${name}\n${indent(message)}`;

/** Checks that no example failed. `expectation` follows "Expected". */
export function noneFailed(outcome: ExamplesOutcome, expectation: string): CheckResult {
  const { blocks, exampleCount, skippedCount, knownCount, failures, errors, notes, warnings, printed, update } =
    outcome;
  const pending = skippedCount + knownCount > 0 ? `, ${skippedCount + knownCount} pending` : "";
  const summary = [
    `${counted(exampleCount, "example")}, ${counted(failures.length, "failure")}${pending}.`,
    ...notes,
  ].join(" ");
  const hasNote = (notes.length > 0 || pending !== "") && failures.length === 0;
  return {
    holds: failures.length + errors.length === 0,
    explain: () =>
      [
        `Expected ${expectation}, but got ${summary}`,
        ...firstFew(failures, MOST_FAILURES, showFailure),
        ...errors,
        ...(printed ? [printed] : []),
      ].join("\n\n"),
    update: () => (errors.length === 0 ? update : undefined),
    facts: () => [{ type: "examples ran", blocks }],
    attachments: () =>
      [...warnings, ...(hasNote ? [`Note: ${summary}`] : [])].map((body) => ({ mediaType: "text/plain", body })),
  };
}

/** Checks that every example held. */
export const allHold = (outcome: ExamplesOutcome): CheckResult => noneFailed(outcome, "every example to hold");
