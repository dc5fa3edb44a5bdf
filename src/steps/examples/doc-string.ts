import type { StaleStep } from "../../common/formats/update";
import { applyEdits } from "../../common/line-edits";
import { isEdit, type BlockUpdate } from "../../examples/updating/block-update";
import { writtenStepOf } from "../scenario/gherkin";
import type { Scenario } from "../scenario/scenario";
import { unhandled, type ExampleFailure } from "./outcome";

/** A step's doc string, and where it is written. */
export interface DocString {
  readonly file: string;
  /** The line on which its text starts. */
  readonly line: number;
  readonly text: string;
  readonly mediaType: string;
}

/** The doc string of the running step. One that a step of the user's own passes on has no place in the feature. */
export function docStringOf({ plan: { running, source } }: Scenario, text: string): DocString {
  const written = running && source && writtenStepOf(source, running.written)?.docString;
  if (!written || !source) return { file: "the doc string", line: 2, text, mediaType: "" };
  return {
    file: source.pickle.uri.replaceAll("\\", "/"),
    line: written.location.line + 1,
    text,
    mediaType: written.mediaType ?? "",
  };
}

/** The update of a doc string whose examples need these. */
export function staleExamples(
  { file, line, text }: DocString,
  updates: readonly BlockUpdate[],
  failures: readonly ExampleFailure[],
): StaleStep {
  const edits = updates.filter(isEdit).map((edit) => ({ ...edit, line: edit.line - line + 1 }));
  const left = [
    ...updates.flatMap((update) => (isEdit(update) ? [] : { file, ...update })),
    ...unhandled(
      failures,
      updates.map((update) => ({ file, line: update.line })),
    ),
  ];
  if (edits.length === 0) return { place: "files", edits: [], left };
  return {
    place: "doc string",
    replacements: [{ expected: text, actual: applyEdits(text, edits).text }],
    wildcards: edits.flatMap((edit) => edit.wildcards ?? []),
    left,
  };
}
