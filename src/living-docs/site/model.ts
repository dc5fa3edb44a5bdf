import type { Status } from "./status";

export interface Step {
  readonly keyword: string;
  readonly text: string;
  readonly docString?: { readonly content: string; readonly mediaType?: string };
  readonly table?: readonly (readonly string[])[];
}

/** What every titled part of a feature file has. */
export interface Heading {
  readonly keyword: string;
  readonly name: string;
  readonly description: string;
  readonly tags: readonly string[];
}

export interface Background extends Heading {
  readonly steps: readonly Step[];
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

/** A step or a hook as it ran, with an outline's values filled in. */
export interface StepOutcome extends Step {
  readonly origin: "hook" | "background" | "scenario";
  readonly status: Status;
  readonly message?: string;
  /** The definition that Cucumber suggests for an undefined step. */
  readonly snippet?: string;
  readonly attachments: readonly Attachment[];
}

/** The last attempt at a scenario, or at one row of an outline. */
export interface Outcome {
  readonly status: Status;
  readonly steps: readonly StepOutcome[];
  /** Why each earlier attempt failed. */
  readonly retried: readonly string[];
}

/** A feature, and its outcomes by the line of the scenario or example row: ids differ from shard to shard. */
export interface FeatureRun {
  readonly feature: Feature;
  readonly outcomes: Map<number, Outcome>;
}

/** One whole run of Cucumber, or several merged. */
export interface Run {
  /** Names the run in errors. */
  readonly source: string;
  readonly features: readonly FeatureRun[];
  /** Failures that belong to no scenario. */
  readonly problems: readonly string[];
  /** Seconds since 1970. */
  readonly finishedAt: number;
}

/** A feature's scenarios in source order, those of its rules included. */
export function scenariosOf(feature: Feature): Scenario[] {
  return [feature, ...feature.rules].flatMap(({ scenarios }) => scenarios);
}

/** One status for a scenario, or one for each row of an outline. */
export function statusesOf({ line, examples }: Scenario, outcomes: FeatureRun["outcomes"]): Status[] {
  const rows = examples.flatMap((each) => each.rows);
  return (rows.length > 0 ? rows : [{ line }]).map((each) => outcomes.get(each.line)?.status ?? "not run");
}
