import type { LeftLine, StaleStep } from "../../common/formats/update";
import { applyEdits, type LineEdit } from "../../common/line-edits";
import { writtenStepOf } from "../scenario/gherkin";
import type { Scenario } from "../scenario/scenario";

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

/** The update of a doc string, from some edits of its text at the lines that it has in its feature. */
export function staleDocString(
  { line, text }: DocString,
  { edits, left }: { edits: readonly LineEdit[]; left: readonly LeftLine[] },
): StaleStep {
  if (edits.length === 0) return { place: "files", edits: [], left };
  const { text: actual } = applyEdits(
    text,
    edits.map((edit) => ({ ...edit, line: edit.line - line + 1 })),
  );
  // A second run has proved the text, so the updater must write it as it is.
  return { place: "doc string", replacements: [{ expected: text, actual }], wildcards: [], left };
}
