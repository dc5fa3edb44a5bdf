import type * as messages from "@cucumber/messages";
import { Query } from "@cucumber/query";
import { failureOf, type FeatureRun, type Run, type StepResult } from "../../report/model";
import { guessMatches } from "../output/guessed-matches";
import { LocalPaths } from "../output/local-paths";
import { NothingToShow } from "../site-error";
import { isProblem, worst } from "../../report/status";
import { readFeature } from "../../report/gherkin";
import { readRunSettings, type RecordedOptions } from "../../report/run-settings";
import { messageOf, readSteps } from "./steps";
import { known, text } from "../../report/validate";

const UNFINISHED: StepResult = {
  origin: "hook",
  keyword: "",
  text: "Unfinished",
  status: "failed",
  message: "The run ended before this scenario did.",
  commands: [],
  matches: [],
  blocks: [],
  typeErrors: [],
  attachments: [],
};

/** Whether a step's code was called. One that skips itself takes some time, and one that Cucumber skips takes none. */
function wasCalled({ status, duration }: messages.TestStepResult): boolean {
  if (String(status) === "SKIPPED") return Number(duration.seconds) > 0 || duration.nanos > 0;
  return !["UNDEFINED", "AMBIGUOUS"].includes(status);
}

/** Folds one run's messages into a `Run`, in time that grows with their number. A malformed message throws. */
export class Collector {
  /** By the file's path in the stream. Their results grow as scenarios finish. */
  readonly features: Map<string, FeatureRun> = new Map();
  /** Failures that belong to no scenario. */
  readonly problems: string[] = [];
  private readonly query = new Query();
  private readonly sources = new Map<string, string>();
  private readonly running = new Set<messages.TestCaseStarted>();
  private localPaths = new LocalPaths();
  private options?: RecordedOptions;
  private parseError?: string;
  private hasCalledCode = false;
  private hasSkippedFirstStep = false;
  private ending?: { readonly success: boolean; readonly seconds: number };

  constructor(private readonly source: string) {}

  add(envelope: messages.Envelope): void {
    const { query, features } = this;
    const { source, gherkinDocument, parseError, testCase, testCaseStarted, testCaseFinished } = envelope;
    const { attachment, testStepFinished, testRunHookFinished, testRunFinished } = envelope;
    query.update(envelope);
    const settings = envelope.meta && readRunSettings(envelope.meta);
    if (settings) [this.options, this.localPaths] = [settings.site, new LocalPaths(settings)];
    if (source) this.sources.set(source.uri, text(source.data));
    if (gherkinDocument?.feature) {
      const uri = text(gherkinDocument.uri);
      features.set(uri, {
        feature: readFeature(uri, gherkinDocument.feature, this.sources.get(uri)),
        results: new Map(),
      });
    }
    if (parseError) this.parseError ??= text(parseError.source.uri);
    if (testCase) for (const step of testCase.testSteps) known(step.hookId ?? query.findPickleStepBy(step), "step");
    if (testCaseStarted) {
      known(query.findTestCaseBy(testCaseStarted), "scenario");
      this.running.add(testCaseStarted);
    }
    if (attachment?.testCaseStartedId) this.requireRunningStep(attachment);
    if (testStepFinished) {
      this.requireRunningStep(testStepFinished);
      this.hasCalledCode ||= wasCalled(testStepFinished.testStepResult);
    }
    if (testCaseFinished) this.record(known(query.findTestCaseStartedBy(testCaseFinished), "running scenario"));
    if (testRunHookFinished && String(testRunHookFinished.result.status) === "FAILED") {
      this.addProblem(`A BeforeAll or AfterAll hook failed.\n${messageOf(testRunHookFinished.result)}`);
    }
    if (testRunFinished) {
      for (const started of this.running) this.record(started);
      this.ending = { success: testRunFinished.success, seconds: Number(testRunFinished.timestamp.seconds) };
      const message = messageOf(testRunFinished);
      if (message) this.addProblem(message);
    }
  }

  /** The whole run. Throws a `SiteError` if it did not reach its end. */
  finish(): Run {
    const { source, parseError, ending, problems, options } = this;
    if (parseError !== undefined) throw new NothingToShow(`${source} stopped at a parse error in ${parseError}`);
    if (!ending) throw new NothingToShow(`${source} is truncated: it stops before the end of the run`);
    const features = [...this.features.values()];
    const explained = features.some(({ results }) => [...results.values()].some(({ status }) => isProblem(status)));
    if (!ending.success && !explained && problems.length === 0) {
      problems.push("Cucumber reported that the run failed, though no scenario did. Its own output says why.");
    }
    // No message says so, but only a dry run skips a step with nothing before it, and calls no code at all.
    const isDryRun = this.hasSkippedFirstStep && !this.hasCalledCode && problems.length === 0;
    if (isDryRun) for (const { results } of features) results.clear();
    return { source, features: guessMatches(features), problems, isDryRun, finishedAt: ending.seconds, options };
  }

  private addProblem(message: string): void {
    this.problems.push(this.localPaths.hideIn(message));
  }

  private requireRunningStep(message: messages.Attachment | messages.TestStepFinished): void {
    // The query reads only the two ids, which an attachment has too.
    const ids = message as messages.TestStepFinished;
    known(this.query.findTestCaseStartedBy(ids), "running scenario");
    known(this.query.findTestStepBy(ids), "step");
  }

  /** Records an attempt at a scenario, in place of the one before it. */
  private record(started: messages.TestCaseStarted): void {
    const { query } = this;
    this.running.delete(started);
    const pickle = known(query.findPickleBy(started), "scenario");
    const { line } = known(query.findLocationOf(pickle), "scenario");
    const feature = known(this.features.get(pickle.uri), "feature");
    const finished = query.findTestCaseFinishedBy(started);
    const steps = this.localPaths.hideInSteps(readSteps(query, started));
    this.hasSkippedFirstStep ||= steps[0]?.status === "skipped";
    if (!finished || steps.some(({ status }) => status === "not run")) steps.push(UNFINISHED);
    // A scenario with no steps checked nothing, so at best it was skipped.
    const best = steps.some(({ origin }) => origin !== "hook") ? "passed" : "skipped";
    const status = worst(steps.map((step) => step.status).concat(best)) ?? best;
    const earlier = started.attempt > 0 ? feature.results.get(line) : undefined;
    feature.results.set(line, { status, steps, retried: earlier ? [...earlier.retried, failureOf(earlier)] : [] });
  }
}
