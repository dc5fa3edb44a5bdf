import type * as messages from "@cucumber/messages";
import type { StaleStep } from "../common/formats/update";
import type { FeatureRun, Run, ScenarioResult, StepResult } from "../report/model";

/** A step as it is written, and what each run of it found. */
export interface Finding {
  /** The feature's path and text. */
  readonly source: Pick<messages.Source, "uri" | "data">;
  readonly step: messages.Step;
  readonly isInOutline: boolean;
  /** One for each time that the step ran: its update, or `undefined` if that time it had none. */
  readonly runs: (StaleStep | undefined)[];
  /** Whether a later step of a scenario in which it was stale did not pass. */
  precedesFailure: boolean;
  /** How it failed, if it ever did with no update. */
  failure?: string | undefined;
}

function failureOf({ status, error, message }: StepResult): string | undefined {
  if (status === "passed") return undefined;
  return error?.exception?.message ?? message ?? `The step is ${status}.`;
}

/** Whether the step would still fail after its update. */
const staysFailed = ({ status, proposedEdit }: StepResult): boolean =>
  status !== "passed" || (proposedEdit !== undefined && "left" in proposedEdit && Boolean(proposedEdit.left?.length));

function findingsInFeature({ feature, text, results }: FeatureRun): Finding[] {
  const source = { uri: feature.uri, data: text };
  const byStep = new Map<messages.Step, Finding>();
  const attempts = [...results.values()].flatMap((last): ScenarioResult[] => [...last.earlierAttempts, last]);
  for (const { steps, isOutlineRow } of attempts) {
    const ran = steps.filter(({ origin, status }) => origin !== "hook" && status !== "skipped" && status !== "not run");
    const lastFailure = ran.findLastIndex(staysFailed);
    for (const [index, result] of ran.entries()) {
      const { syntax: step, origin, proposedEdit } = result;
      if (!step) continue;
      const isInOutline = isOutlineRow && origin === "scenario";
      const finding: Finding = byStep.get(step) ?? { source, step, isInOutline, runs: [], precedesFailure: false };
      finding.runs.push(proposedEdit);
      if (!proposedEdit) finding.failure ??= failureOf(result);
      finding.precedesFailure ||= proposedEdit !== undefined && index < lastFailure;
      byStep.set(step, finding);
    }
  }
  return [...byStep.values()]
    .filter(({ runs, failure }) => failure !== undefined || runs.some(Boolean))
    .sort((a, b) => a.step.location.line - b.step.location.line);
}

/** The steps of a run that were stale or failed at least once, in the order written. */
export const findingsIn = ({ features }: Run): Finding[] => features.flatMap(findingsInFeature);
