import type * as messages from "@cucumber/messages";
import type { Query } from "@cucumber/query";
import { STALE_STEP_MEDIA_TYPE, type StaleStep } from "../../common/formats/update";

/** A step as it is written, and what each run of it found. */
export interface Finding {
  readonly source: messages.Source;
  readonly step: messages.Step;
  readonly isInOutline: boolean;
  /** One for each time that the step ran: what would mend it, or `undefined` if that time nothing had to or could. */
  readonly runs: (StaleStep | undefined)[];
  /** Whether a later step of a scenario in which it was stale did not pass. */
  precedesFailure: boolean;
}

/** What a whole run found. */
export interface Conclusion {
  /** The steps that were stale at least once, in the order written. */
  readonly stale: readonly Finding[];
  /** Whether a step failed in a way that no update mends. */
  readonly hasOtherFailures: boolean;
}

/** One run of one written step. */
interface StepRun extends Pick<Finding, "source" | "step" | "isInOutline"> {
  readonly stale: StaleStep | undefined;
  readonly hasPassed: boolean;
}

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

  /** What the messages so far amount to. */
  conclude(): Conclusion {
    const byStep = new Map<messages.Step, Finding>();
    let hasOtherFailures = false;
    for (const stepRuns of this.testCasesStarted.map((each) => this.stepRunsOf(each))) {
      const lastFailure = stepRuns.findLastIndex(({ hasPassed }) => !hasPassed);
      hasOtherFailures ||= lastFailure !== -1;
      for (const [index, { source, step, isInOutline, stale }] of stepRuns.entries()) {
        const finding = byStep.get(step) ?? { source, step, isInOutline, runs: [], precedesFailure: false };
        finding.runs.push(stale);
        finding.precedesFailure ||= stale !== undefined && index < lastFailure;
        byStep.set(step, finding);
      }
    }
    const files = [...this.sources.values()];
    const stale = [...byStep.values()]
      .filter(({ runs }) => runs.some(Boolean))
      .sort((a, b) => files.indexOf(a.source) - files.indexOf(b.source) || a.step.location.line - b.step.location.line);
    return { stale, hasOtherFailures };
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
        hasPassed: status === "PASSED",
      };
    });
  }
}
