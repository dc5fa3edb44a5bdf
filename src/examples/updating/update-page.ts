import { readFileSync } from "node:fs";
import { splitLines } from "../../common/line-edits";
import { editFile } from "../../common/replace-file";
import { counted } from "../../common/text";
import { inPage, isEdit, type BlockUpdate, type LeftResult } from "./block-update";

/** Makes the updates in a page's file, and returns a summary that calls the file `name`. */
export function updatePage(file: string, name: string, updates: readonly BlockUpdate[]): string {
  const lines = splitLines(readFileSync(file, "utf8"));
  const placed = updates.map((update) => (isEdit(update) ? inPage(update, lines) : update));
  const { applied, left, newLineOf } = editFile(file, placed.filter(isEdit));
  const reasons = [
    ...placed.filter((each): each is LeftResult => !isEdit(each)),
    ...left.map(({ edit, reason }) => ({ line: edit.line, reason })),
  ];
  const item = (line: number, text: string): string => `  ${name}:${newLineOf(line)}: ${text}`;
  return [
    ...(applied.length > 0 ? [`Made ${counted(applied.length, "update")}. Review the changes, then run again:`] : []),
    ...applied.map(({ line, summary }) => item(line, summary)),
    ...(reasons.length > 0 ? [`Left ${counted(reasons.length, "stale result")} alone:`] : []),
    ...reasons.sort((a, b) => a.line - b.line).map(({ line, reason }) => item(line, reason)),
  ].join("\n");
}
