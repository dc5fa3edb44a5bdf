import path from "node:path";
import { counted } from "../../common/text";
import { writeEdits } from "../../common/write-edits";
import { showPath } from "../../core";
import type { ProvedUpdates } from "./prove";

/** Writes the updates that `--doc` has proved, and returns a summary for the user. Their paths start from `folder`. */
export function writeUpdates({ edits, left }: ProvedUpdates, folder: string): string {
  const { applied, skipped, newLineOf } = writeEdits(edits, { folder });
  const reasons = [...left, ...skipped.map(({ edit, reason }) => ({ ...edit, reason }))];
  reasons.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const item = (place: { file: string; line: number }, text: string): string =>
    `  ${showPath(path.resolve(folder, place.file))}:${newLineOf(place)}: ${text}`;
  return [
    ...(applied.length > 0 ? [`Made ${counted(applied.length, "update")}. Review the changes, then run again:`] : []),
    ...applied.map(({ edit }) => item(edit, edit.summary)),
    ...(reasons.length > 0 ? [`Left ${counted(reasons.length, "stale result")} alone:`] : []),
    ...reasons.map((each) => item(each, each.reason)),
  ].join("\n");
}
