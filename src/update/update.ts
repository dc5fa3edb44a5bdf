import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { FileEdit } from "../common/formats/update";
import { editFile } from "../common/replace-file";
import { counted } from "../common/text";
import type { Finding } from "./findings";
import { newFailuresOf, updateOf } from "./step-update";

/** A line of a file as the run read it. */
type Place = Pick<FileEdit, "file" | "line">;

const placeOf = ({ source, step }: Finding): Place => ({ file: source.uri, line: step.location.line });

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [heading, ...lines];

/** Rewrites the stale checks that a run found, each file once, and returns a summary for the user. */
export function updateFiles(findings: readonly Finding[], cwd: string): string {
  /** One name for a file, however an edit spells it. */
  function realPathOf(file: string): string {
    const absolute = path.resolve(cwd, file);
    return existsSync(absolute) ? realpathSync(absolute) : absolute;
  }
  const features = new Map(findings.map(({ source }) => [realPathOf(source.uri), source.data]));
  const updates = findings.map((finding) => ({ finding, ...updateOf(finding) }));
  const editsByFile = new Map<string, FileEdit[]>();
  for (const edit of updates.flatMap(({ edits }) => edits)) {
    const file = realPathOf(edit.file);
    if (!editsByFile.get(file)?.push(edit)) editsByFile.set(file, [edit]);
  }
  const results = new Map([...editsByFile].map(([file, edits]) => [file, editFile(file, edits, features.get(file))]));

  /** The places are those in the files as they now are. */
  function listed(notes: readonly (readonly [Place, string])[]): string[] {
    const lines = notes.map(([{ file, line }, text]) => {
      return `  ${file}:${results.get(realPathOf(file))?.newLineOf(line) ?? line}: ${text}`;
    });
    return [...new Set(lines)];
  }
  const applied = [...results.values()].flatMap((each) => each.applied);
  const unapplied = [...results.values()].flatMap(({ left }) => left.map(({ edit, reason }) => ({ ...edit, reason })));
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
    ...section(
      "These follow a command that failed. Check that the new text is not of a crash:",
      notesOn(updated, ({ runs }) => [runs[0]?.uncheckedFailure]),
    ),
    ...(applied.length > 0 ? ["This run checked the old text. Review the changes, then run again."] : []),
  ];
  return `${lines.join("\n")}\n`;
}
