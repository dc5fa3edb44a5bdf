import { buildFailureIn } from "../common/formats/build";
import { counted } from "../common/text";
import type { CommandRun, DefinedCode, Run, ScenarioResult, StepResult } from "../report/model";
import { isProblem } from "../report/status";
import { showControls, showTranscript } from "../workspace/display";
import { unlabelledTexts, withoutTranscripts } from "./attachments";
import { causeIn, withoutChangingParts, type Cause } from "./causes";
import { errorText, hasFrames, type FrameOptions } from "./error-text";
import { shownPlace, type Place } from "./places";

const MOST_TRANSCRIPTS = 10;

/** A step or a hook, and where to look for it. */
export interface Occurrence {
  /** Absent for what happened outside of scenarios. */
  readonly scenario?: { readonly name: string; readonly place: Place };
  /** The step with its keyword, or the hook with its name. */
  readonly step: string;
  /** The step's line in the feature, or the hook's in the user's code. For a hook of ours, the scenario's. */
  readonly place?: Place;
}

/** An example in a README or a doc comment that does not hold. */
export interface FailedExample {
  readonly place: Place;
  readonly message: string;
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
export interface ProblemOptions extends FrameOptions {
  readonly showsAttachments: boolean;
}

const hookTitle = (hook: DefinedCode | undefined): string =>
  `${hook?.keyword ?? "A"} hook${hook?.name ? ` "${hook.name}"` : ""}`;

/** The latest transcripts, less those that `shown` holds already. */
function transcriptsNotIn(shown: string, commands: readonly CommandRun[]): string[] {
  const lines = new Set(shown.split("\n").map((line) => line.trim()));
  const missing = commands
    .slice(-MOST_TRANSCRIPTS)
    .filter(({ command }) => !lines.has(`$ ${showControls(command)}`.trim()))
    .map(showTranscript);
  const earlier = commands.length - MOST_TRANSCRIPTS;
  if (earlier > 0 && missing.length === MOST_TRANSCRIPTS) {
    missing.unshift(`  (the report has ${counted(earlier, "more command")} before these)`);
  }
  return missing;
}

/** The examples of the project's files that failed in a step. One that the baseline excuses is no failure. */
function failedExamplesIn({ blocks }: StepResult): FailedExample[] {
  return blocks.flatMap(({ file, line, results, failure, isKnown }) =>
    [{ firstLine: 0, failure, isKnown }, ...results].flatMap((result) =>
      file && result.failure && !result.isKnown
        ? { place: { file, line: line + result.firstLine }, message: result.failure }
        : [],
    ),
  );
}

function explain(step: StepResult, frames: FrameOptions): string {
  const { status, origin, definitions, snippet, error, message } = step;
  if (status === "undefined") {
    return `The step is undefined.${snippet ? ` To define it:\n\n${snippet.replace(/^(?=.)/gm, "  ")}` : ""}`;
  }
  if (status === "ambiguous") {
    const matches = definitions.map((each) =>
      each.isOurs ? "  one of dillspec's" : `  ${each.name} (${shownPlace(each)})`,
    );
    return [`The step is ambiguous. It matches ${counted(definitions.length, "definition")}:`, ...matches].join("\n");
  }
  // The reader has a message of its own for a step that never finished.
  if (!error && message !== undefined) return message;
  const usersOwn = definitions.find(({ isOurs }) => !isOurs);
  const text =
    status === "pending"
      ? `The ${origin === "hook" ? "hook" : "step"} is pending.`
      : errorText(error ?? {}, usersOwn ? frames : { ...frames, hiddenFolders: [] });
  // A timeout has no frame of the user's.
  return usersOwn && origin !== "hook" && !hasFrames(text) ? `${text}\n    defined at ${shownPlace(usersOwn)}` : text;
}

/** What the last command before a failed step of ours shows to be the cause. The user's own steps may fail for any reason. */
function findCause({ steps }: ScenarioResult, failed: StepResult): Cause | undefined {
  const before = steps.slice(0, steps.indexOf(failed) + 1);
  const since = before.slice(before.findLastIndex(({ commands }) => commands.length > 0));
  const last = since[0]?.commands.at(-1);
  if (!last || !failed.definitions[0]?.isOurs) return undefined;
  return causeIn(last, { hasPassedCheck: since.some((step) => step !== failed && step.isUnderThen) });
}

/** Names a step of a scenario. */
export function occurrenceOf({ name, uri, line }: ScenarioResult, step: StepResult): Occurrence {
  const scenario = { name, place: { file: uri, line } };
  if (step.syntax) return { scenario, step: step.syntax.keyword + step.text, place: { file: uri, line: step.line } };
  const [hook] = step.definitions;
  return { scenario, step: hookTitle(hook), place: hook && !hook.isOurs ? hook : scenario.place };
}

/** The problems of an attempt. The first carries the transcripts, and the attachments of the steps that are fine. */
export function problemsInAttempt(attempt: ScenarioResult, options: ProblemOptions): Problem[] {
  const broken = attempt.steps.filter(({ status }) => isProblem(status));
  const allCommands = attempt.steps.flatMap(({ commands }) => commands);
  return broken.map((step, index): Problem => {
    const message = withoutTranscripts(explain(step, options), index === 0 ? [] : allCommands);
    const sources = attempt.steps.filter((each) => each === step || (index === 0 && !broken.includes(each)));
    const notes = options.showsAttachments ? [...new Set(sources.flatMap(unlabelledTexts))] : [];
    const showsCommands = step.status === "failed" && index === 0;
    const commands = showsCommands ? allCommands : [];
    const transcripts = options.showsAttachments ? transcriptsNotIn([message, ...notes].join("\n"), commands) : [];
    const cause = showsCommands ? findCause(attempt, step) : undefined;
    const outputs = commands.slice(-MOST_TRANSCRIPTS).map(({ output }) => output);
    return {
      ...occurrenceOf(attempt, step),
      message,
      details: [...transcripts, ...notes],
      key: cause?.key ?? withoutChangingParts([message, ...outputs].join("\n")),
      cause,
      failedExamples: failedExamplesIn(step),
      isBuildFailure: buildFailureIn(step.error) !== undefined,
    };
  });
}

/** Failed `BeforeAll` and `AfterAll` hooks, and whatever else Cucumber says went wrong with the whole run. */
export function problemsOutsideScenarios(run: Run, frames: FrameOptions): Problem[] {
  const problem = (occurrence: Occurrence, message: string): Problem => ({
    ...occurrence,
    message,
    details: [],
    key: `${occurrence.step}\n${withoutChangingParts(message)}`,
  });
  const undefinedTypes = run.undefinedParameterTypes.map(({ name, expression }) =>
    problem({ step: `The step definition "${expression}"` }, `The parameter type {${name}} is undefined.`),
  );
  // Where it does not finish the run, Cucumber prints the hook's error itself.
  if (run.outcome === "unfinished") return undefinedTypes;
  const errors = run.problems.flatMap(({ hook, error }) => {
    const occurrence = { step: hook ? hookTitle(hook) : "The run", place: hook?.isOurs ? undefined : hook };
    return error ? problem(occurrence, errorText(error, frames)) : [];
  });
  return [...undefinedTypes, ...errors];
}
