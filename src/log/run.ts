import type * as messages from "@cucumber/messages";

/** From the best to the worst. */
export const STATUSES = ["unknown", "passed", "skipped", "pending", "undefined", "ambiguous", "failed"] as const;

/** What became of a step, a hook or a scenario. */
export type Status = (typeof STATUSES)[number];

/** A step or a hook, in one attempt. */
export interface StepRun {
  readonly testStep: messages.TestStep;
  readonly attachments: messages.Attachment[];
  result?: messages.TestStepResult;
}

/** One run of one scenario. A retry is another. */
export interface Attempt {
  readonly pickle: messages.Pickle;
  readonly steps: readonly StepRun[];
  /** Counted from 1. */
  readonly number: number;
  state: "running" | "retried" | "final";
}

/** The status of a step. One that has not finished has none yet. */
export const statusOfStep = ({ result }: Pick<StepRun, "result">): Status =>
  (result?.status.toLowerCase() ?? "unknown") as Status;

/** The worst of some statuses. */
export const worstOf = (statuses: readonly Status[]): Status =>
  STATUSES.findLast((status) => statuses.includes(status)) ?? "passed";

/** The worst status among an attempt's steps and hooks. An attempt that never finished has failed. */
export const statusOf = ({ steps, state }: Attempt): Status =>
  state === "running" ? "failed" : worstOf(steps.map(statusOfStep));

/** Whether a step or a scenario with this status needs fixing. */
export const isProblem = (status: Status): boolean => STATUSES.indexOf(status) >= STATUSES.indexOf("pending");

/** The messages of a run so far, by ID. `@cucumber/query` does more, and takes longer to load than a short run can spare. */
export class Run {
  /** Every scenario that was loaded, selected or not, in the order of the files. */
  readonly pickles: Map<string, messages.Pickle> = new Map();
  readonly testCases: Map<string, messages.TestCase> = new Map();
  readonly attempts: Map<string, Attempt> = new Map();
  readonly hooks: Map<string, messages.Hook> = new Map();
  readonly definitions: Map<string, messages.StepDefinition> = new Map();
  /** The code that would define an undefined step, by the ID of its pickle step. */
  readonly snippets: Map<string, string | undefined> = new Map();
  readonly undefinedParameterTypes: messages.UndefinedParameterType[] = [];
  /** The `BeforeAll` and `AfterAll` hooks, by the ID of each run of one. */
  readonly runHooks: Map<string, { hookId: string; result?: messages.TestStepResult }> = new Map();
  started: messages.TestRunStarted | undefined;
  finished: messages.TestRunFinished | undefined;
  private readonly nodes = new Map<string, { location: messages.Location; keyword?: string }>();

  /** Takes the next message. Returns the attempt that it finishes, if that is its scenario's last. */
  add(envelope: messages.Envelope): Attempt | undefined {
    const { testCaseStarted, attachment, testStepFinished, testCaseFinished } = envelope;
    if (testCaseStarted) this.start(testCaseStarted);
    else if (attachment) this.stepOf(attachment)?.attachments.push(attachment);
    else if (testStepFinished) {
      const step = this.stepOf(testStepFinished);
      if (step) step.result = testStepFinished.testStepResult;
    } else if (testCaseFinished) return this.finish(testCaseFinished);
    else this.index(envelope);
    return undefined;
  }

  /** The line of a scenario or a step. That of a scenario from an outline is its row's. */
  lineOf(item: messages.Pickle | messages.PickleStep): number | undefined {
    return this.nodes.get(item.astNodeIds.at("steps" in item ? -1 : 0) ?? "")?.location.line;
  }

  /** A step with its keyword. */
  textOf(step: messages.PickleStep): string {
    return `${this.nodes.get(step.astNodeIds[0] ?? "")?.keyword ?? ""}${step.text}`;
  }

  /** Each scenario's last attempt, in the order of the files, whichever worker finished first. */
  lastAttempts(): Attempt[] {
    const last = new Map([...this.attempts.values()].map((attempt) => [attempt.pickle, attempt]));
    return [...this.pickles.values()].flatMap((pickle) => last.get(pickle) ?? []);
  }

  private index(envelope: messages.Envelope): void {
    const { gherkinDocument, pickle, testCase, hook, stepDefinition, suggestion, undefinedParameterType } = envelope;
    const { testRunStarted, testRunHookStarted, testRunHookFinished, testRunFinished } = envelope;
    if (gherkinDocument?.feature) this.indexNodes(gherkinDocument.feature.children);
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (hook) this.hooks.set(hook.id, hook);
    if (stepDefinition) this.definitions.set(stepDefinition.id, stepDefinition);
    if (suggestion) this.snippets.set(suggestion.pickleStepId, suggestion.snippets[0]?.code);
    if (undefinedParameterType) this.undefinedParameterTypes.push(undefinedParameterType);
    if (testRunHookStarted) this.runHooks.set(testRunHookStarted.id, { hookId: testRunHookStarted.hookId });
    if (testRunHookFinished) {
      const started = this.runHooks.get(testRunHookFinished.testRunHookStartedId);
      if (started) started.result = testRunHookFinished.result;
    }
    this.started ??= testRunStarted;
    this.finished ??= testRunFinished;
  }

  private indexNodes(children: readonly messages.FeatureChild[]): void {
    for (const { rule, background, scenario } of children) {
      if (rule) this.indexNodes(rule.children);
      const rows = scenario?.examples.flatMap(({ tableBody }) => tableBody) ?? [];
      const steps = (background ?? scenario)?.steps ?? [];
      for (const node of [...(scenario ? [scenario] : []), ...steps, ...rows]) this.nodes.set(node.id, node);
    }
  }

  private start({ id, testCaseId, attempt }: messages.TestCaseStarted): void {
    const testCase = this.testCases.get(testCaseId);
    const pickle = this.pickles.get(testCase?.pickleId ?? "");
    if (!testCase || !pickle) return;
    const steps = testCase.testSteps.map((testStep) => ({ testStep, attachments: [] }));
    this.attempts.set(id, { pickle, steps, number: attempt + 1, state: "running" });
  }

  private finish({ testCaseStartedId, willBeRetried }: messages.TestCaseFinished): Attempt | undefined {
    const attempt = this.attempts.get(testCaseStartedId);
    if (attempt) attempt.state = willBeRetried ? "retried" : "final";
    return willBeRetried ? undefined : attempt;
  }

  private stepOf(ids: { testCaseStartedId?: string; testStepId?: string }): StepRun | undefined {
    return this.attempts.get(ids.testCaseStartedId ?? "")?.steps.find(({ testStep }) => testStep.id === ids.testStepId);
  }
}
