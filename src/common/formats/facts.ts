// A step records what it did as typed facts, which travel in Cucumber's messages as attachments. The log, the site, the
// updater and the watcher learn what a scenario did only from these, and never from the wording of a step.
import type { RunBlock } from "./examples";
import type { Match } from "./matches";
import type { ExampleResult } from "./results";
import { formatTranscript, TRANSCRIPT_MEDIA_TYPE, type Transcript, type TranscriptDetails } from "./transcript";
import type { StaleStep } from "./update";

/** Marks an attachment as the JSON of `AttachedFacts`. */
export const FACTS_MEDIA_TYPE = "application/x.dillspec.facts+json";

/**
 * Readers ignore a type of fact or a field that they do not know, so this rises only when a fact changes its meaning.
 * Formats 1 to 3 had no facts, and `src/report/old-formats` reads them.
 */
export const FACTS_VERSION = 4;

/** The name of the steps' `Before` and `After` hooks, by which a reader tells our definitions from the user's. */
export const HOOK_NAME = "dillspec";

/** The name of the steps' `BeforeAll` hook. It also tells a reader, before any scenario runs, that the stream has facts. */
export const START_HOOK_NAME = "dillspec start-up";

/** The start of the note that lists a scenario's commands under a failed step of the user's own. */
export const COMMANDS_NOTE = "The scenario's commands:";

/** The start of the note that says where a failed scenario's folder is. */
export const KEPT_WORKSPACE_NOTE = "The workspace is kept at";

/** What a step's doc string or table holds. */
export type StepArgument =
  /** The text of a file, or what a check expects of one. `name` is spelled as in the step. */
  | { readonly kind: "file"; readonly name?: string }
  /** `code` and `session` are examples that the step runs, and `results` is a table of results. */
  | { readonly kind: "script" | RunBlock["kind"] | "results" };

/** A change to a file or a directory, after which its earlier lines are gone. Appending to a file is no such change. */
export interface FileChange {
  /** Relative to the workspace, with `/`. */
  readonly path: string;
  /** How many of the scenario's commands had started before the change. */
  readonly commandsBefore: number;
  /** Set if the file now starts with the lines of the step's doc string. */
  readonly holdsDocString?: boolean;
}

/** A type error in a file of the workspace. */
export interface CompilerError {
  /** Relative to the workspace, with `/`. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Starts with the error's code: `TS2322: Type 'string' is not…`. */
  readonly message: string;
}

/** The results that a step read from another runner's report, such as a JUnit file. */
export interface TestReport {
  /** The index of the command that wrote the report. */
  readonly command: number;
  /** Each `file` is relative to the workspace. Many runners give no line, and some give no file. */
  readonly examples: readonly ExampleResult[];
}

/** One thing that a step did or found. A command is named by its index among the scenario's, in the order started. */
export type Fact =
  /** Recorded for every step before the first one runs, since a skipped step can record nothing. `step` counts from 0. */
  | { readonly type: "argument declared"; readonly step: number; readonly argument: StepArgument }
  | ({ readonly type: "file changed" } & FileChange)
  /** Recorded by the step during which the command ended. */
  | ({ readonly type: "command ran" } & Transcript & TranscriptDetails)
  /** A check of a command's exit status or results held, so any failure of that command is one that the author meant. */
  | { readonly type: "outcome checked"; readonly command: number }
  | { readonly type: "text matched"; readonly matches: readonly Match[] }
  | ({ readonly type: "test report read" } & TestReport)
  /** `pattern` is a path or a glob in the project. It is recorded even if the pages cannot be read. */
  | { readonly type: "pages checked"; readonly pattern: string }
  | { readonly type: "examples ran"; readonly blocks: readonly RunBlock[] }
  | { readonly type: "types checked"; readonly errors: readonly CompilerError[] }
  | { readonly type: "edit proposed"; readonly edit: StaleStep };

/** The facts of one type. */
export type FactOfType<Type extends Fact["type"]> = Extract<Fact, { readonly type: Type }>;

/** Picks out the facts of one type. */
export const factsOfType = <Type extends Fact["type"]>(facts: readonly Fact[], type: Type): FactOfType<Type>[] =>
  facts.filter((fact): fact is FactOfType<Type> => fact.type === type);

/** The body of an attachment of facts. Its commands lack their transcripts, which are the attachments just before it. */
export interface AttachedFacts {
  readonly version: number;
  readonly facts: readonly (Exclude<Fact, { type: "command ran" }> | ({ type: "command ran" } & TranscriptDetails))[];
}

/** Something for the report, as Cucumber's `attach` takes it. */
export interface NewAttachment {
  readonly mediaType: string;
  readonly body: string;
}

/**
 * The attachments that carry some facts. Each transcript travels as text, so that Cucumber's own reports can show it.
 * The JSON is left out if it would add nothing to the transcripts.
 */
export function encodeFacts(facts: readonly Fact[]): NewAttachment[] {
  const attachments: NewAttachment[] = [];
  let hasMoreThanTranscripts = false;
  const rest = facts.map((fact) => {
    if (fact.type !== "command ran") {
      hasMoreThanTranscripts = true;
      return fact;
    }
    const { type, command, output, ending, ...details } = fact;
    attachments.push({ body: formatTranscript({ command, output, ending }), mediaType: TRANSCRIPT_MEDIA_TYPE });
    hasMoreThanTranscripts ||= Object.values(details).some((detail) => detail !== undefined);
    return { type, ...details };
  });
  if (!hasMoreThanTranscripts) return attachments;
  const body = JSON.stringify({ version: FACTS_VERSION, facts: rest } satisfies AttachedFacts);
  return [...attachments, { body, mediaType: FACTS_MEDIA_TYPE }];
}
