import type * as messages from "@cucumber/messages";
import type { FeatureRun, Run } from "../model";
import { NothingToShow } from "../site-error";
import { isProblem } from "../status";
import { Attempt, messageOf, type Plan, type PlannedStep } from "./attempt";
import { known, optionalText, text } from "./checks";
import { readArgument, readFeature, type SyntaxIndex } from "./gherkin";

/** Folds one run's messages into a `Run`, in constant time each. A malformed message throws a `TypeError`. */
export class Collector {
  private readonly syntax: SyntaxIndex = { lines: new Map(), steps: new Map() };
  private readonly features = new Map<string, FeatureRun>();
  private readonly pickles = new Map<string, messages.Pickle>();
  private readonly hookNames = new Map<string, string>();
  private readonly plans = new Map<string, Plan>();
  private readonly plannedSteps = new Map<string, PlannedStep>();
  private readonly attempts = new Map<string, Attempt>();
  private readonly problems: string[] = [];
  private parseError?: string;
  private ending?: { readonly success: boolean; readonly seconds: number };

  constructor(private readonly source: string) {}

  add(envelope: messages.Envelope): void {
    const { gherkinDocument, parseError, pickle, hook, testCase, testCaseStarted, attachment } = envelope;
    const { suggestion, testStepFinished, testCaseFinished, testRunHookFinished, testRunFinished } = envelope;
    if (gherkinDocument?.feature) {
      const uri = text(gherkinDocument.uri);
      this.features.set(uri, { feature: readFeature(uri, gherkinDocument.feature, this.syntax), outcomes: new Map() });
    }
    if (parseError) this.parseError ??= text(parseError.source.uri);
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (hook) this.hookNames.set(hook.id, optionalText(hook.name) ?? "");
    if (testCase) this.plans.set(testCase.id, this.plan(testCase));
    if (testCaseStarted) {
      this.attempts.set(testCaseStarted.id, new Attempt(known(this.plans, testCaseStarted.testCaseId, "scenario")));
    }
    if (attachment?.testCaseStartedId) this.attempt(attachment).attach(attachment);
    if (suggestion) {
      known(this.plannedSteps, suggestion.pickleStepId, "step").snippet = optionalText(suggestion.snippets[0]?.code);
    }
    if (testStepFinished) this.attempt(testStepFinished).finishStep(testStepFinished);
    if (testCaseFinished) {
      this.attempt(testCaseFinished).close(testCaseFinished);
      this.attempts.delete(testCaseFinished.testCaseStartedId);
    }
    if (testRunHookFinished && String(testRunHookFinished.result.status) === "FAILED") {
      this.problems.push(`A BeforeAll or AfterAll hook failed.\n${messageOf(testRunHookFinished.result)}`);
    }
    if (testRunFinished) {
      this.ending = { success: testRunFinished.success, seconds: Number(testRunFinished.timestamp.seconds) };
      const message = messageOf(testRunFinished);
      if (message) this.problems.push(message);
    }
  }

  /** The whole run. Throws a `SiteError` if it did not reach its end. */
  finish(): Run {
    const { source, parseError, ending, problems } = this;
    if (parseError !== undefined) throw new NothingToShow(`${source} stopped at a parse error in ${parseError}`);
    if (!ending) throw new NothingToShow(`${source} is truncated: it stops before the end of the run`);
    for (const attempt of this.attempts.values()) attempt.close();
    const features = [...this.features.values()];
    const explained = features.some(({ outcomes }) => [...outcomes.values()].some(({ status }) => isProblem(status)));
    if (!ending.success && !explained && problems.length === 0) {
      problems.push("Cucumber reported that the run failed, though no scenario did. Its own output says why.");
    }
    return { source, features, problems, finishedAt: ending.seconds };
  }

  private attempt({ testCaseStartedId }: { testCaseStartedId?: string }): Attempt {
    return known(this.attempts, testCaseStartedId, "running scenario");
  }

  private plan({ pickleId, testSteps }: messages.TestCase): Plan {
    const pickle = known(this.pickles, pickleId, "scenario");
    const pickleSteps = new Map(pickle.steps.map((step) => [step.id, step]));
    const steps = new Map<string, PlannedStep>();
    let keyword = "Before";
    for (const { id, hookId, pickleStepId } of testSteps) {
      if (hookId) {
        steps.set(id, { origin: "hook", keyword, text: this.hookNames.get(hookId) || "hook" });
        continue;
      }
      const step = known(pickleSteps, pickleStepId, "step");
      const written = known(this.syntax.steps, step.astNodeIds[0], "step");
      const planned = { ...written, text: text(step.text), ...readArgument(step.argument ?? {}) };
      steps.set(id, planned);
      this.plannedSteps.set(step.id, planned);
      keyword = "After";
    }
    const line = known(this.syntax.lines, pickle.astNodeIds.at(-1), "scenario");
    return { featureRun: known(this.features, pickle.uri, "feature"), line, steps, retried: [] };
  }
}
