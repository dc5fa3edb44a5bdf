import type { RunBlock } from "../common/formats/examples";
import type { Match } from "../common/formats/matches";
import type { Transcript, TranscriptDetails } from "../common/formats/transcript";
import type { CompilerError } from "../common/formats/type-errors";
import type { MarkdownText } from "../common/markdown-text";
import type { RecordedOptions } from "./run-settings";
import type { Status } from "./status";

export interface GherkinStep {
  readonly keyword: string;
  readonly text: string;
  /** Its line in the feature file. A hook has none. */
  readonly line?: number;
  readonly docString?: { readonly content: string; readonly mediaType?: string };
  readonly table?: readonly (readonly string[])[];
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

/** A step or a hook as it ran, with an outline's values filled in. */
export interface StepResult extends GherkinStep {
  readonly origin: "hook" | "background" | "scenario";
  readonly status: Status;
  readonly message?: string;
  /** The definition that Cucumber suggests for an undefined step. */
  readonly snippet?: string;
  /** The commands that ended during it. */
  readonly commands: readonly CommandRun[];
  /** What it looked for in the output. */
  readonly matches: readonly Match[];
  /** The examples in prose that it ran. */
  readonly blocks: readonly RunBlock[];
  /** What the compiler reported, if the step ran it. */
  readonly typeErrors: readonly CompilerError[];
  /** The file in `features/support` that defines it, in a run that has dillspec's steps too. */
  readonly supportFile?: string;
  /** All but dillspec's own. */
  readonly attachments: readonly Attachment[];
}

/** The last attempt at a scenario, or at one row of an outline. */
export interface ScenarioResult {
  readonly status: Status;
  readonly steps: readonly StepResult[];
  /** Why each earlier attempt failed. */
  readonly retried: readonly string[];
}

/** A feature, and its results by the line of the scenario or example row: ids differ from shard to shard. */
export interface FeatureRun {
  readonly feature: Feature;
  readonly results: Map<number, ScenarioResult>;
}

/** One whole run of Cucumber, or several merged. */
export interface Run {
  /** Names the run in errors. */
  readonly source: string;
  readonly features: readonly FeatureRun[];
  /** Failures that belong to no scenario. */
  readonly problems: readonly string[];
  /** Whether Cucumber only listed the scenarios. They then have no results. */
  readonly isDryRun: boolean;
  /** Seconds since 1970. */
  readonly finishedAt: number;
  /** The site's options in the configuration of the run, if its stream records them. */
  readonly options?: RecordedOptions;
}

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
