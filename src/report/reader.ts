import type * as messages from "@cucumber/messages";
import { Attempt, type Declarations } from "./attempt";
import { Definitions } from "./definitions";
import { readFeature } from "./gherkin";
import { EMPTY_RUN, writtenSteps, type FeatureRun, type Run, type RunProblem, type ScenarioResult } from "./model";
import { oldFormat } from "./old-formats";
import { readRunSettings, type RunSettings } from "./run-settings";
import { isProblem } from "./status";
import { inMilliseconds, readOutcome, wholeMessage } from "./step-outcome";
import { CURRENT_FORMAT } from "./stream-format";
import { SyntaxIndex } from "./syntax-index";
import { known, optionalText, text } from "./validate";

/** A moment of a run at which a live report may have something to do. */
export type RunEvent =
  /** The features are loaded when the run starts. Only a scenario's last attempt finishes it. */
  | { readonly type: "run started" | "scenario started" | "run hook failed" | "run finished" }
  | { readonly type: "scenario finished"; readonly result: ScenarioResult };

/** Whether a step's code was called. One that skips itself takes some time, and one that Cucumber skips takes none. */
const wasCalled = ({ status, milliseconds }: ScenarioResult["steps"][number]): boolean =>
  status === "skipped" ? milliseconds > 0 : status !== "undefined" && status !== "ambiguous";

/** No message says so, but only a dry run skips a step with nothing before it, and calls no code at all. */
const looksDry = (results: readonly ScenarioResult[]): boolean =>
  results.some(({ steps }) => steps[0]?.status === "skipped") && !results.some(({ steps }) => steps.some(wasCalled));

const UNEXPLAINED_FAILURE: RunProblem = {
  message: "Cucumber reported that the run failed, though no scenario did. Its own output says why.",
};

/**
 * Turns one run's messages into the model, in time that grows with their number. `@cucumber/query` could find the same
 * things, but takes longer to load than a short run can spare.
 */
export class RunReader {
  /** By their paths, with `/`. Their results grow as scenarios finish. */
  readonly features: Map<string, FeatureRun> = new Map();
  /** For each feature's path, how many of its scenarios Cucumber has selected. All are known before the first starts. */
  readonly selectedCounts: Map<string, number> = new Map();
  private readonly texts = new Map<string, string>();
  private readonly syntax = new SyntaxIndex();
  private readonly definitions = new Definitions();
  private readonly snippets = new Map<string, string | undefined>();
  private readonly pickles = new Map<string, messages.Pickle>();
  private readonly testCases = new Map<string, messages.TestCase>();
  private readonly running = new Map<string, { attempt: Attempt; isRetry: boolean }>();
  /** The id of each running `BeforeAll` or `AfterAll` hook's definition. */
  private readonly runHooks = new Map<string, string>();
  private readonly problems: RunProblem[] = [];
  private readonly parseErrors: Run["parseErrors"][number][] = [];
  private readonly undefinedParameterTypes: messages.UndefinedParameterType[] = [];
  private format = CURRENT_FORMAT;
  private settings: RunSettings | undefined;
  private outcome: Run["outcome"] = "unfinished";
  private startedAt = 0;
  private endedAt = 0;

  /** `source` names the run in errors. */
  constructor(private readonly source: string = EMPTY_RUN.source) {}

  /** Takes the run's next message. Throws if it is malformed. */
  add(envelope: messages.Envelope): RunEvent | undefined {
    const { testRunStarted, testCaseStarted, attachment, testStepFinished, testCaseFinished } = envelope;
    const { testRunHookFinished, testRunFinished } = envelope;
    if (testRunStarted) return this.startRun(testRunStarted);
    if (testCaseStarted) return this.startScenario(testCaseStarted);
    if (testCaseFinished) return this.finishScenario(testCaseFinished);
    if (testRunHookFinished) return this.finishRunHook(testRunHookFinished);
    if (testRunFinished) return this.finishRun(testRunFinished);
    if (attachment?.testCaseStartedId) this.attemptWithId(attachment.testCaseStartedId).attach(attachment);
    else if (testStepFinished) this.attemptWithId(testStepFinished.testCaseStartedId).finishStep(testStepFinished);
    else this.declare(envelope);
    return undefined;
  }

  /** The run so far. A scenario that is still running counts as failed, as it would if Cucumber exited now. */
  get run(): Run {
    const { source, outcome, settings } = this;
    const features = new Map(
      [...this.features].map(([uri, each]) => [uri, { ...each, results: new Map(each.results) }]),
    );
    for (const { attempt, isRetry } of this.running.values()) record(attempt, { features, isRetry });
    const results = [...features.values()].flatMap((each) => [...each.results.values()]);
    const isExplained = this.problems.length > 0 || results.some(({ status }) => isProblem(status));
    const problems = outcome === "failed" && !isExplained ? [UNEXPLAINED_FAILURE] : [...this.problems];
    return {
      source,
      outcome,
      features: [...features.values()],
      problems,
      parseErrors: this.parseErrors,
      undefinedParameterTypes: this.undefinedParameterTypes,
      isDryRun: problems.length === 0 && looksDry(results),
      finishedAt: Math.floor(this.endedAt / 1000),
      milliseconds: this.endedAt - this.startedAt,
      ourFolders: [...this.definitions.ourFolders],
      localFolders: settings ? [{ project: settings.project, home: settings.home }] : [],
      options: settings?.site,
    };
  }

  /** Takes a message that only declares something for later ones to refer to. */
  private declare(envelope: messages.Envelope): void {
    const { meta, source, gherkinDocument, parseError, pickle, hook, stepDefinition, testCase } = envelope;
    const { suggestion, undefinedParameterType, testRunHookStarted } = envelope;
    if (meta) this.settings = readRunSettings(meta);
    if (source) this.texts.set(source.uri, text(source.data));
    if (gherkinDocument?.feature) this.addFeature(text(gherkinDocument.uri), gherkinDocument.feature);
    if (parseError) {
      this.parseErrors.push({ uri: text(parseError.source.uri).replaceAll("\\", "/"), message: parseError.message });
    }
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (hook) this.definitions.add(hook);
    if (stepDefinition) this.definitions.add(stepDefinition);
    if (testCase) this.select(testCase);
    if (suggestion) this.snippets.set(suggestion.pickleStepId, optionalText(suggestion.snippets[0]?.code));
    if (undefinedParameterType) this.undefinedParameterTypes.push(undefinedParameterType);
    if (testRunHookStarted) this.runHooks.set(testRunHookStarted.id, testRunHookStarted.hookId);
  }

  private addFeature(uri: string, syntax: messages.Feature): void {
    const fileText = this.texts.get(uri) ?? "";
    const feature = readFeature(uri, syntax, fileText);
    this.syntax.add(syntax.children);
    this.features.set(feature.uri, { feature, text: fileText, results: new Map(), writtenArguments: new Map() });
  }

  private select(testCase: messages.TestCase): void {
    const uri = known(this.pickles.get(testCase.pickleId), "scenario").uri.replaceAll("\\", "/");
    known(this.features.get(uri), "feature");
    this.testCases.set(testCase.id, testCase);
    this.selectedCounts.set(uri, (this.selectedCounts.get(uri) ?? 0) + 1);
  }

  private startRun({ timestamp }: messages.TestRunStarted): RunEvent {
    this.startedAt = this.endedAt = inMilliseconds(timestamp);
    this.format = oldFormat(this.definitions.hooks) ?? CURRENT_FORMAT;
    for (const { feature, writtenArguments } of this.features.values()) {
      for (const step of writtenSteps(feature)) {
        const argument = this.format.guessArgument(step);
        if (argument && step.line) writtenArguments.set(step.line, argument);
      }
    }
    return { type: "run started" };
  }

  private startScenario({ id, testCaseId, attempt }: messages.TestCaseStarted): RunEvent {
    const { syntax, definitions, snippets, format } = this;
    const testCase = known(this.testCases.get(testCaseId), "scenario");
    const pickle = known(this.pickles.get(testCase.pickleId), "scenario");
    const declared: Declarations = { syntax, definitions, snippets, format };
    this.running.set(id, { attempt: new Attempt(pickle, testCase, declared), isRetry: attempt > 0 });
    return { type: "scenario started" };
  }

  private attemptWithId(id: string): Attempt {
    return known(this.running.get(id), "running scenario").attempt;
  }

  private finishScenario({ testCaseStartedId, willBeRetried }: messages.TestCaseFinished): RunEvent | undefined {
    const { attempt, isRetry } = known(this.running.get(testCaseStartedId), "running scenario");
    this.running.delete(testCaseStartedId);
    const result = record(attempt, { features: this.features, isRetry });
    return willBeRetried ? undefined : { type: "scenario finished", result };
  }

  private finishRunHook(finished: messages.TestRunHookFinished): RunEvent | undefined {
    const { status, message = "", error } = readOutcome(finished.result);
    if (status !== "failed") return undefined;
    const [hook = { file: "", isOurs: false }] = this.definitions.find([
      this.runHooks.get(finished.testRunHookStartedId) ?? "",
    ]);
    this.endedAt = inMilliseconds(finished.timestamp);
    this.problems.push({ message: `A BeforeAll or AfterAll hook failed.\n${message}`, error, hook });
    return { type: "run hook failed" };
  }

  private finishRun({ success, timestamp, message, exception }: messages.TestRunFinished): RunEvent {
    this.outcome = success ? "passed" : "failed";
    this.endedAt = inMilliseconds(timestamp);
    const error = { message, exception };
    if (wholeMessage(error)) this.problems.push({ message: wholeMessage(error), error });
    return { type: "run finished" };
  }
}

/** Puts an attempt at a scenario into its feature, in place of the attempt before it. */
function record(
  attempt: Attempt,
  { features, isRetry }: { features: ReadonlyMap<string, FeatureRun>; isRetry: boolean },
): ScenarioResult {
  const latest = attempt.result();
  const { results, writtenArguments } = known(features.get(latest.uri), "feature");
  const earlier = isRetry ? results.get(latest.line) : undefined;
  const result = { ...latest, earlierAttempts: earlier ? [...earlier.earlierAttempts, earlier] : [] };
  results.set(result.line, result);
  for (const { argument, syntax, text: filledText } of result.steps) {
    if (!argument || !syntax || writtenArguments.has(syntax.location.line)) continue;
    // An outline may give each row a file name of its own.
    writtenArguments.set(syntax.location.line, syntax.text === filledText ? argument : { kind: argument.kind });
  }
  return result;
}
