import type { Hook, SourceReference } from "@cucumber/messages";
import path from "node:path";
import { buildFailureIn } from "../common/formats/build";
import { counted } from "../common/text";
import { showControls, showTranscript } from "../workspace/display";
import {
  commandsOf,
  failedExamplesOf,
  notesOf,
  withoutTranscripts,
  type Command,
  type FailedExample,
} from "./attachments";
import { causeIn, withoutChangingParts, type Cause } from "./causes";
import { errorText, hasFrames } from "./error-text";
import { placeOfCode, shownPlace, type Place } from "./places";
import { isProblem, statusOfStep, type Attempt, type Run, type StepRun } from "./run";

const MOST_TRANSCRIPTS = 10;
const OWN_HOOK_NAME = "dillspec";
const HOOK_KEYWORDS: Readonly<Record<string, string>> = {
  BEFORE_TEST_RUN: "BeforeAll",
  AFTER_TEST_RUN: "AfterAll",
  BEFORE_TEST_CASE: "Before",
  AFTER_TEST_CASE: "After",
};

/** A step or a hook, and where to look for it. */
export interface Occurrence {
  /** Absent for what happened outside of scenarios. */
  readonly scenario?: { readonly name: string; readonly place: Place };
  /** The step with its keyword, or the hook with its name. */
  readonly step: string;
  /** The step's line in the feature, or the hook's in the user's code. For a hook of ours, the scenario's. */
  readonly place?: Place;
}

/** Something that went wrong in one step or hook. */
export interface Problem extends Occurrence {
  readonly message: string;
  /** Transcripts and attachments that the message does not hold. */
  readonly details: readonly string[];
  /** Equal for problems with one cause. */
  readonly key: string;
  /** Set if the cause was found in a command's output, so that other problems with it may have other messages. */
  readonly cause?: Cause;
  readonly failedExamples?: readonly FailedExample[];
  readonly isBuildFailure?: boolean;
}

/** How problems are worded. */
export interface ProblemOptions {
  readonly cwd: string;
  readonly showsAttachments: boolean;
}

const hookTitle = (hook: Hook | undefined): string =>
  `${HOOK_KEYWORDS[hook?.type ?? ""] ?? "A"} hook${hook?.name ? ` "${hook.name}"` : ""}`;

/** The latest transcripts, less those that `shown` holds already. */
function transcriptsNotIn(shown: string, commands: readonly Command[]): string[] {
  const lines = new Set(shown.split("\n").map((line) => line.trim()));
  const missing = commands
    .slice(-MOST_TRANSCRIPTS)
    .filter(({ transcript }) => !lines.has(`$ ${showControls(transcript.command)}`.trim()))
    .map(({ transcript }) => showTranscript(transcript));
  const earlier = commands.length - MOST_TRANSCRIPTS;
  if (earlier > 0 && missing.length === MOST_TRANSCRIPTS) {
    missing.unshift(`  (the report has ${counted(earlier, "more command")} before these)`);
  }
  return missing;
}

/** Reads the problems of a run from its messages. */
export class ProblemReader {
  /** Where our steps and hooks are defined. */
  private readonly ownFolders: readonly string[];

  constructor(
    private readonly run: Run,
    private readonly options: ProblemOptions,
  ) {
    const ownHooks = [...run.hooks.values()].filter(({ name = "" }) => name === OWN_HOOK_NAME);
    this.ownFolders = [...new Set(ownHooks.map(({ sourceReference }) => this.folderOf(sourceReference)))];
  }

  /** Names a step of an attempt. */
  occurrenceOf({ pickle }: Attempt, { testStep }: StepRun): Occurrence {
    const { run } = this;
    const scenario = { name: pickle.name, place: { file: pickle.uri, line: run.lineOf(pickle) } };
    const step = pickle.steps.find(({ id }) => id === testStep.pickleStepId);
    if (step) return { scenario, step: run.textOf(step), place: { file: pickle.uri, line: run.lineOf(step) } };
    const hook = run.hooks.get(testStep.hookId ?? "");
    const isUsers = hook && !this.isOwn(hook.sourceReference);
    return { scenario, step: hookTitle(hook), place: isUsers ? placeOfCode(hook.sourceReference) : scenario.place };
  }

  /** The problems of an attempt. The first carries the transcripts, and the attachments of the steps that are fine. */
  inAttempt(attempt: Attempt): Problem[] {
    const interrupted = attempt.steps.find(({ result }) => !result);
    const broken = attempt.steps.filter((step) => step === interrupted || isProblem(statusOfStep(step)));
    const allCommands = commandsOf(attempt.steps);
    return broken.map((step, index): Problem => {
      const message = withoutTranscripts(this.messageOf(step), index === 0 ? [] : allCommands);
      const sources = attempt.steps.filter((each) => each === step || (index === 0 && !broken.includes(each)));
      const notes = this.options.showsAttachments ? [...new Set(sources.flatMap(notesOf))] : [];
      const hasRun = ["failed", "unknown"].includes(statusOfStep(step));
      const commands = hasRun && index === 0 ? allCommands : [];
      const transcripts = this.options.showsAttachments
        ? transcriptsNotIn([message, ...notes].join("\n"), commands)
        : [];
      const cause = this.causeOf(attempt, step, commands);
      const outputs = commands.slice(-MOST_TRANSCRIPTS).map(({ transcript }) => transcript.output);
      return {
        ...this.occurrenceOf(attempt, step),
        message,
        details: [...transcripts, ...notes],
        key: cause?.key ?? withoutChangingParts([message, ...outputs].join("\n")),
        cause,
        failedExamples: failedExamplesOf(step),
        isBuildFailure: buildFailureIn(step.result) !== undefined,
      };
    });
  }

  /** Failed `BeforeAll` and `AfterAll` hooks, and whatever else Cucumber says went wrong with the whole run. */
  outsideScenarios(): Problem[] {
    const { runHooks, hooks, undefinedParameterTypes, finished } = this.run;
    const frames = { cwd: this.options.cwd, hiddenFolders: this.ownFolders };
    const problem = (occurrence: Occurrence, message: string): Problem => ({
      ...occurrence,
      message,
      details: [],
      key: `${occurrence.step}\n${withoutChangingParts(message)}`,
    });
    const problems = undefinedParameterTypes.map(({ name, expression }) =>
      problem({ step: `The step definition "${expression}"` }, `The parameter type {${name}} is undefined.`),
    );
    // Where it does not finish the run, Cucumber prints the hook's error itself.
    if (!finished) return problems;
    for (const { hookId, result } of runHooks.values()) {
      const hook = hooks.get(hookId);
      if (!hook || !result || statusOfStep({ result }) !== "failed") continue;
      const place = this.isOwn(hook.sourceReference) ? undefined : placeOfCode(hook.sourceReference);
      problems.push(problem({ step: hookTitle(hook), place }, errorText(result, frames)));
    }
    if (finished.exception) problems.push(problem({ step: "The run" }, errorText(finished, frames)));
    return problems;
  }

  private messageOf(step: StepRun): string {
    const { testStep, result } = step;
    if (!result) return "The run ended before this finished.";
    const definitions = (testStep.stepDefinitionIds ?? []).flatMap((id) => this.run.definitions.get(id) ?? []);
    const status = statusOfStep(step);
    if (status === "undefined") {
      const snippet = this.run.snippets.get(testStep.pickleStepId ?? "");
      return `The step is undefined.${snippet ? ` To define it:\n\n${snippet.replace(/^(?=.)/gm, "  ")}` : ""}`;
    }
    if (status === "ambiguous") {
      const matches = definitions.map(({ pattern, sourceReference: source }) =>
        this.isOwn(source) ? "  one of dillspec's" : `  ${pattern.source} (${shownPlace(placeOfCode(source))})`,
      );
      return [`The step is ambiguous. It matches ${counted(definitions.length, "definition")}:`, ...matches].join("\n");
    }
    const source = this.sourceOf(step);
    const isOwn = source === undefined || this.isOwn(source);
    const frames = { cwd: this.options.cwd, hiddenFolders: isOwn ? [] : this.ownFolders };
    const text =
      status === "pending" ? `The ${testStep.hookId ? "hook" : "step"} is pending.` : errorText(result, frames);
    // A timeout has no frame of the user's.
    const needsPlace = !isOwn && !testStep.hookId && !hasFrames(text);
    return needsPlace ? `${text}\n    defined at ${shownPlace(placeOfCode(source))}` : text;
  }

  /** What the last command before a failed step of ours shows to be the cause. The user's own steps may fail for any reason. */
  private causeOf({ steps, pickle }: Attempt, step: StepRun, commands: readonly Command[]): Cause | undefined {
    const index = steps.indexOf(step);
    const last = commands.findLast(({ stepIndex }) => stepIndex <= index);
    const source = this.sourceOf(step);
    if (!last || !source || !this.isOwn(source)) return undefined;
    const checkIds = pickle.steps.filter(({ type }) => String(type) === "Outcome").map(({ id }) => id);
    const since = steps.slice(last.stepIndex, index);
    return causeIn(last, {
      hasPassedCheck: since.some(({ testStep }) => checkIds.includes(testStep.pickleStepId ?? "")),
    });
  }

  private sourceOf({ testStep: { hookId, stepDefinitionIds } }: StepRun): SourceReference | undefined {
    const { hooks, definitions } = this.run;
    return (hookId ? hooks.get(hookId) : definitions.get(stepDefinitionIds?.[0] ?? ""))?.sourceReference;
  }

  private folderOf({ uri = "" }: SourceReference): string {
    return path.resolve(this.options.cwd, uri, "..");
  }

  private isOwn(source: SourceReference): boolean {
    return this.ownFolders.includes(this.folderOf(source));
  }
}
