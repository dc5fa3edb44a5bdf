import type { FileEdit } from "../common/formats/update";
import { counted } from "../common/text";
import { writeEdits } from "../common/write-edits";
import type { Finding } from "./findings";
import { newFailuresOf, possibleBugsOf, updateOf } from "./step-update";

/** A line of a file as the run read it. */
type Place = Pick<FileEdit, "file" | "line">;

const placeOf = ({ source, step }: Finding): Place => ({ file: source.uri, line: step.location.line });

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [heading, ...lines];

/** Rewrites the stale checks that a run found, each file once, and returns a summary for the user. */
export function updateFiles(findings: readonly Finding[], cwd: string): string {
  const updates = findings.map((finding) => ({ finding, ...updateOf(finding) }));
  const written = writeEdits(
    updates.flatMap(({ edits }) => edits),
    { folder: cwd, textsRead: new Map(findings.map(({ source }) => [source.uri, source.data])) },
  );

  /** The places are those in the files as they now are. */
  function listed(notes: readonly (readonly [Place, string])[]): string[] {
    return [...new Set(notes.map(([place, text]) => `  ${place.file}:${written.newLineOf(place)}: ${text}`))];
  }
  const applied = written.applied.map(({ edit }) => edit);
  const unapplied = written.skipped.map(({ edit, reason }) => ({ ...edit, reason }));
  const left = listed([...updates.flatMap((each) => each.left), ...unapplied].map((each) => [each, each.reason]));
  const notesOn = (about: readonly Finding[], textsOf: (finding: Finding) => (string | undefined)[]): string[] =>
    listed(about.flatMap((each) => textsOf(each).flatMap((text) => (text ? [[placeOf(each), text] as const] : []))));
  const updated = updates
    .filter(({ edits }) => edits.some((edit) => applied.includes(edit)))
    .map((each) => each.finding);

  const lines = [
    applied.length === 0 ? "dillspec updated nothing." : `dillspec made ${counted(applied.length, "update")}:`,
    ...listed(applied.map((edit) => [edit, edit.summary])),
    ...section(`It left ${counted(left.length, "stale step")} alone:`, left),
    ...section(
      "No update applies to these failures:",
      notesOn(findings, ({ failure }) => [failure?.split("\n", 1)[0]]),
    ),
    ...section("These fail, and did not before. Check that each is meant to:", notesOn(findings, newFailuresOf)),
    ...section("Each of these is a possible bug. Check that it is meant:", notesOn(updated, possibleBugsOf)),
    ...section(
      "These follow a command that failed. Check that the new text is not of a crash:",
      notesOn(updated, ({ runs }) => [runs[0]?.uncheckedFailure]),
    ),
    ...(applied.length > 0 ? ["This run checked the old text. Review the changes, then run again."] : []),
  ];
  return `${lines.join("\n")}\n`;
}
