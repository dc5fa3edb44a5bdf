import type * as messages from "@cucumber/messages";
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

interface Attempt {
  /** By the id of the test step. */
  readonly stale: Map<string, StaleStep>;
  readonly staleSoFar: Finding[];
}

type Child = messages.FeatureChild | messages.RuleChild;

/** Gathers a run's stale checks from its messages. Those of all workers arrive here, so one process does the writing. */
export class Findings {
  private readonly sources = new Map<string, messages.Source>();
  private readonly byWrittenStep = new Map<string, Finding>();
  /** By the ids of pickle steps and of test steps. */
  private readonly byStep = new Map<string, Finding | undefined>();
  private readonly attempts = new Map<string, Attempt>();
  /** Whether a step failed in a way that no update mends. */
  hasOtherFailures: boolean = false;

  add(envelope: messages.Envelope): void {
    const { source, gherkinDocument, pickle, testCase, testCaseStarted, attachment, testStepFinished } = envelope;
    if (source) this.sources.set(source.uri, source);
    const parsed = this.sources.get(gherkinDocument?.uri ?? "");
    if (parsed) this.index(parsed, gherkinDocument?.feature?.children ?? []);
    for (const { id, astNodeIds } of pickle?.steps ?? [])
      this.byStep.set(id, this.byWrittenStep.get(astNodeIds[0] ?? ""));
    for (const { id, pickleStepId } of testCase?.testSteps ?? [])
      this.byStep.set(id, this.byStep.get(pickleStepId ?? ""));
    if (testCaseStarted) this.attempts.set(testCaseStarted.id, { stale: new Map(), staleSoFar: [] });
    if (attachment?.mediaType === STALE_STEP_MEDIA_TYPE) {
      const { testCaseStartedId = "", testStepId = "", body } = attachment;
      this.attempts.get(testCaseStartedId)?.stale.set(testStepId, JSON.parse(body) as StaleStep);
    }
    if (testStepFinished) this.finishStep(testStepFinished);
  }

  /** The steps that were stale at least once, in the order written. */
  get stale(): Finding[] {
    return [...this.byWrittenStep.values()].filter(({ runs }) => runs.some(Boolean));
  }

  private index(source: messages.Source, children: readonly Child[]): void {
    for (const child of children) {
      if ("rule" in child && child.rule) this.index(source, child.rule.children);
      const isInOutline = Boolean(child.scenario?.examples.length);
      for (const step of (child.background ?? child.scenario)?.steps ?? []) {
        this.byWrittenStep.set(step.id, { source, step, isInOutline, runs: [], precedesFailure: false });
      }
    }
  }

  private finishStep({ testCaseStartedId, testStepId, testStepResult }: messages.TestStepFinished): void {
    const [attempt, finding] = [this.attempts.get(testCaseStartedId), this.byStep.get(testStepId)];
    const status = String(testStepResult.status);
    if (!attempt || !finding || status === "SKIPPED") return;
    const stale = attempt.stale.get(testStepId);
    finding.runs.push(stale);
    if (stale) attempt.staleSoFar.push(finding);
    if (status === "PASSED") return;
    this.hasOtherFailures = true;
    for (const earlier of attempt.staleSoFar) earlier.precedesFailure = true;
  }
}
