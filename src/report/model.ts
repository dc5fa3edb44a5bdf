// The one model of a run. `RunReader` makes it from Cucumber's messages, and every report reads it.
import type * as messages from "@cucumber/messages";
import type { RunBlock } from "../common/formats/examples";
import type { CompilerError, FileChange, StepArgument, TestReport } from "../common/formats/facts";
import type { Match } from "../common/formats/matches";
import type { Transcript, TranscriptDetails } from "../common/formats/transcript";
import type { StaleStep } from "../common/formats/update";
import type { MarkdownText } from "../common/markdown-text";
import type { LocalFolders, RecordedOptions } from "./run-settings";
import type { Status } from "./status";

export interface GherkinStep {
  readonly keyword: string;
  readonly text: string;
  /** Its line in the feature file. A hook has none. */
  readonly line?: number;
  readonly docString?: { readonly content: string; readonly mediaType?: string };
  readonly table?: readonly (readonly string[])[];
  /** What its doc string or its table holds, if the step has declared that. */
  readonly argument?: StepArgument;
}

/** What every titled part of a feature file has. */
export interface Heading {
  readonly keyword: string;
  readonly name: string;
  /** Without its indentation in the file. */
  readonly description: MarkdownText;
  readonly tags: readonly string[];
}

export interface Background extends Heading {
  readonly steps: readonly GherkinStep[];
}

export interface Examples extends Heading {
  readonly header: readonly string[];
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

export interface Scenario extends Background {
  readonly line: number;
  /** Empty unless the scenario is an outline. */
  readonly examples: readonly Examples[];
}

export interface Rule extends Heading {
  readonly background?: Background;
  readonly scenarios: readonly Scenario[];
}

export interface Feature extends Rule {
  readonly uri: string;
  readonly language: string;
  readonly rules: readonly Rule[];
}

export interface Attachment {
  readonly mediaType: string;
  readonly body: string;
  readonly isBase64: boolean;
  readonly fileName?: string;
}

/** A command as it ran. */
export interface CommandRun extends Transcript, TranscriptDetails {
  readonly index: number;
}

/** A step definition or a hook, in the code. */
export interface DefinedCode {
  /** Relative to the folder that Cucumber ran in. */
  readonly file: string;
  readonly line?: number;
  /** A step definition's expression, or a hook's name. */
  readonly name?: string;
  /** `Before`, `AfterAll` and so on, for a hook. */
  readonly keyword?: string;
  /** Whether it is one of dillspec's. */
  readonly isOurs: boolean;
}

/** An error as Cucumber reports it. */
export type ReportedError = Pick<messages.TestStepResult, "message" | "exception">;

/** The facts that one step recorded, sorted by type. */
export interface StepFacts {
  readonly fileChanges: readonly FileChange[];
  /** The commands that ended during it. */
  readonly commands: readonly CommandRun[];
  /** The indexes of the commands whose exit status or results it found to be as expected. */
  readonly checkedOutcomes: readonly number[];
  /** What it looked for in the output. */
  readonly matches: readonly Match[];
  readonly testReports: readonly TestReport[];
  /** The paths and globs of the project's pages whose examples it checked. */
  readonly checkedPages: readonly string[];
  /** The examples in prose that it ran. */
  readonly blocks: readonly RunBlock[];
  /** What the compiler reported, if the step ran it. */
  readonly typeErrors: readonly CompilerError[];
  /** The update that would make it pass, under `DILLSPEC_UPDATE`. */
  readonly proposedEdit?: StaleStep;
}

/** A step or a hook as it ran, with an outline's values filled in. */
export interface StepResult extends GherkinStep, StepFacts {
  readonly origin: "hook" | "background" | "scenario";
  readonly status: Status;
  /** All that Cucumber said about its failure, as one text. */
  readonly message?: string;
  /** The parts of that text, for a report that lays them out itself. */
  readonly error?: ReportedError;
  readonly milliseconds: number;
  /** None for an undefined step, and several for an ambiguous one. */
  readonly definitions: readonly DefinedCode[];
  /** The definition that Cucumber suggests for an undefined step. */
  readonly snippet?: string;
  /** The file in `features/support` that defines it, in a run that has dillspec's steps too. */
  readonly supportFile?: string;
  /** Whether it stands under `Then`. */
  readonly isUnderThen?: boolean;
  /** The step as Gherkin parsed it, with the place of each part in the file. A hook has none. */
  readonly syntax?: messages.Step;
  /** What it attached for people to read: all but its facts. */
  readonly attachments: readonly Attachment[];
}

/** One attempt at a scenario, or at one row of an outline. */
export interface ScenarioResult {
  /** With an outline's values filled in. */
  readonly name: string;
  /** The feature's path, with `/`. */
  readonly uri: string;
  /** The line of the scenario, or of the outline's row. */
  readonly line: number;
  readonly isOutlineRow: boolean;
  readonly status: Status;
  readonly steps: readonly StepResult[];
  /** The attempts that failed before this one, oldest first. */
  readonly earlierAttempts: readonly ScenarioResult[];
}

/** A feature, and what became of its scenarios. */
export interface FeatureRun {
  readonly feature: Feature;
  /** The file's text, as the run read it. */
  readonly text: string;
  /** The last attempt at each scenario or row of an outline, by its line, since ids differ from shard to shard. */
  readonly results: Map<number, ScenarioResult>;
  /** What the doc string or the table of each step holds as it is written, by the step's line. */
  readonly writtenArguments: Map<number, StepArgument>;
}

/** A failure that belongs to no scenario. */
export interface RunProblem {
  readonly message: string;
  /** Absent if Cucumber reported no error. */
  readonly error?: ReportedError;
  /** The `BeforeAll` or `AfterAll` hook that failed, if one did. */
  readonly hook?: DefinedCode;
}

/** One run of Cucumber, or several merged. */
export interface Run {
  /** Names the run in errors. */
  readonly source: string;
  /** `unfinished` while it runs, and for good if Cucumber exits before its last message. */
  readonly outcome: "unfinished" | "passed" | "failed";
  readonly features: readonly FeatureRun[];
  readonly problems: readonly RunProblem[];
  /** Cucumber runs nothing if a feature does not parse. */
  readonly parseErrors: readonly { readonly uri: string; readonly message: string }[];
  readonly undefinedParameterTypes: readonly messages.UndefinedParameterType[];
  /** Whether Cucumber only listed the scenarios. Their results then prove nothing. */
  readonly isDryRun: boolean;
  /** Seconds since 1970. */
  readonly finishedAt: number;
  readonly milliseconds: number;
  /** The folders that hold dillspec's step definitions, relative to the folder that Cucumber ran in. */
  readonly ourFolders: readonly string[];
  /** The folders of each machine that ran it, if its stream records them. */
  readonly localFolders: readonly LocalFolders[];
  /** The site's options in the configuration of the run, if its stream records them. */
  readonly options?: RecordedOptions;
}

/** A run in which nothing has happened. */
export const EMPTY_RUN: Run = {
  source: "the run",
  outcome: "unfinished",
  features: [],
  problems: [],
  parseErrors: [],
  undefinedParameterTypes: [],
  isDryRun: false,
  finishedAt: 0,
  milliseconds: 0,
  ourFolders: [],
  localFolders: [],
};

/** A part's name, or its keyword if it has none. */
export function titleOf({ name, keyword }: Heading): string {
  return name || keyword;
}

/** A feature's scenarios in source order, those of its rules included. */
export function scenariosOf(feature: Feature): Scenario[] {
  return [feature, ...feature.rules].flatMap(({ scenarios }) => scenarios);
}

/** The result of a scenario, or of each row of an outline; `undefined` for one that did not run. */
export function resultsOf(
  { line, examples }: Scenario,
  results: FeatureRun["results"],
): (ScenarioResult | undefined)[] {
  const rows = examples.flatMap((each) => each.rows);
  return (rows.length > 0 ? rows : [{ line }]).map((each) => results.get(each.line));
}

/** One status for a scenario, or one for each row of an outline. */
export function statusesOf(scenario: Scenario, results: FeatureRun["results"]): Status[] {
  return resultsOf(scenario, results).map((result) => result?.status ?? "not run");
}

/** The last attempt at each scenario that started, in the order of the files, whichever worker finished first. */
export function lastAttempts({ features }: Run): ScenarioResult[] {
  return features.flatMap(({ results }) => [...results.values()].sort((a, b) => a.line - b.line));
}

/** Every step and hook that ran in a feature. */
export function stepResultsOf({ results }: FeatureRun): StepResult[] {
  return [...results.values()].flatMap(({ steps }) => steps);
}

/** Why a scenario failed: all that its steps said. */
export function failureOf({ steps }: ScenarioResult): string {
  return steps.flatMap(({ message }) => message ?? []).join("\n\n");
}

/** An attachment's body as text. */
export function decodedText({ body, isBase64 }: Attachment): string {
  return isBase64 ? Buffer.from(body, "base64").toString() : body;
}

/** Every part of a feature that can have a description, the feature first. */
export function headingsOf(feature: Feature): Heading[] {
  return [feature, ...feature.rules].flatMap((rule) => [
    rule,
    ...(rule.background ? [rule.background] : []),
    ...rule.scenarios.flatMap((scenario) => [scenario, ...scenario.examples]),
  ]);
}

/** Every step of a feature's backgrounds and scenarios, as it is written. */
export function writtenSteps(feature: Feature): GherkinStep[] {
  return [feature, ...feature.rules].flatMap(({ background, scenarios }) =>
    [...(background ? [background] : []), ...scenarios].flatMap(({ steps }) => steps),
  );
}
