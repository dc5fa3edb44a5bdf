import type * as messages from "@cucumber/messages";
import type { Query } from "@cucumber/query";
import { STALE_STEP_MEDIA_TYPE, type StaleStep } from "../common/formats/update";

/** A step as it is written, and what each run of it found. */
export interface Finding {
  readonly source: messages.Source;
  readonly step: messages.Step;
  readonly isInOutline: boolean;
  /** One for each time that the step ran: its update, or `undefined` if that time it had none. */
  readonly runs: (StaleStep | undefined)[];
  /** Whether a later step of a scenario in which it was stale did not pass. */
  precedesFailure: boolean;
  /** How it failed, if it ever did with no update. */
  failure?: string | undefined;
}

/** One run of one written step. */
interface StepRun extends Pick<Finding, "source" | "step" | "isInOutline" | "failure"> {
  readonly stale: StaleStep | undefined;
}

function failureOf({ status, exception, message }: messages.TestStepResult): string | undefined {
  if (String(status) === "PASSED") return undefined;
  return exception?.message ?? message ?? `The step is ${status.toLowerCase()}.`;
}

/** Whether the step would still fail after its update. */
const staysFailed = ({ stale, failure }: StepRun): boolean =>
  failure !== undefined || (stale !== undefined && "left" in stale && Boolean(stale.left?.length));

/** Gathers a run's stale checks from its messages. Those of all workers arrive here, so one process does the writing. */
export class Findings {
  private readonly query: Query = new (require("@cucumber/query") as typeof import("@cucumber/query")).Query();
  private readonly sources = new Map<string, messages.Source>();
  /** The query's own list leaves out those that were retried. */
  private readonly testCasesStarted: messages.TestCaseStarted[] = [];

  add(envelope: messages.Envelope): void {
    const { source, testCaseStarted, attachment } = envelope;
    if (source) this.sources.set(source.uri, source);
    if (testCaseStarted) this.testCasesStarted.push(testCaseStarted);
    // Transcripts are most of a run's bytes.
    if (!attachment || attachment.mediaType === STALE_STEP_MEDIA_TYPE) this.query.update(envelope);
  }

  /** The steps that were stale or failed at least once, in the order written. */
  conclude(): Finding[] {
    const byStep = new Map<messages.Step, Finding>();
    for (const stepRuns of this.testCasesStarted.map((each) => this.stepRunsOf(each))) {
      const lastFailure = stepRuns.findLastIndex(staysFailed);
      for (const [index, { source, step, isInOutline, stale, failure }] of stepRuns.entries()) {
        const finding: Finding = byStep.get(step) ?? { source, step, isInOutline, runs: [], precedesFailure: false };
        finding.runs.push(stale);
        if (!stale) finding.failure ??= failure;
        finding.precedesFailure ||= stale !== undefined && index < lastFailure;
        byStep.set(step, finding);
      }
    }
    const files = [...this.sources.values()];
    return [...byStep.values()]
      .filter(({ runs, failure }) => failure !== undefined || runs.some(Boolean))
      .sort((a, b) => files.indexOf(a.source) - files.indexOf(b.source) || a.step.location.line - b.step.location.line);
  }

  private stepRunsOf(started: messages.TestCaseStarted): StepRun[] {
    const { query } = this;
    const source = this.sources.get(query.findPickleBy(started)?.uri ?? "");
    const lineage = query.findLineageBy(started);
    return query.findTestStepFinishedAndTestStepBy(started).flatMap(([finished, testStep]) => {
      const pickleStep = testStep.pickleStepId ? query.findPickleStepBy(testStep) : undefined;
      const step = pickleStep && query.findStepBy(pickleStep);
      const status = String(finished.testStepResult.status);
      if (!source || !step || status === "SKIPPED") return [];
      const body = query.findAttachmentsBy(finished).at(-1)?.body;
      return {
        source,
        step,
        isInOutline: lineage?.examples !== undefined && lineage.scenario?.steps.includes(step) === true,
        stale: body === undefined ? undefined : (JSON.parse(body) as StaleStep),
        failure: failureOf(finished.testStepResult),
      };
    });
  }
}
