import type { ChangingPart } from "../../common/changing-text";
import type { LineEdit } from "../../common/line-edits";

/** A stale result that no update is safe for. */
export interface LeftResult {
  readonly line: number;
  readonly reason: string;
}

/** An edit, with the wildcards that it adds to a session. */
export interface BlockEdit extends LineEdit {
  readonly wildcards?: readonly ChangingPart[] | undefined;
}

/** What to do about a stale result. An edit's `line` is one of the page, and its texts are lines of the block's code. */
export type BlockUpdate = BlockEdit | LeftResult;

export const isEdit = (update: BlockUpdate): update is BlockEdit => "added" in update;

/** A line that would end the fence or the doc comment around it. */
const ENDS_BLOCK = /^\s*(?:```|~~~)/;

/** The same edit of the page's own lines, with the margin that the block has there: indentation, `>` or `*`. */
export function inPage(edit: LineEdit, pageLines: readonly string[]): BlockUpdate {
  const { line } = edit;
  const removed = pageLines.slice(line - 1, line - 1 + edit.removed.length);
  const [first = "", last = ""] = [removed[0], removed.at(-1)];
  const [firstCode = "", lastCode = ""] = [edit.removed[0], edit.removed.at(-1)];
  if (!edit.removed.every((code, index) => removed[index]?.includes(code.trim())))
    return { line, reason: "the file has changed since the run read it" };

  const opening = first.slice(0, first.lastIndexOf(firstCode.trim()));
  const indentation = firstCode.slice(0, -firstCode.trimStart().length);
  const margin = opening.endsWith(indentation) ? opening.slice(0, opening.length - indentation.length) : opening;
  const closing = lastCode.trim() === "" ? "" : last.slice(last.lastIndexOf(lastCode.trim()) + lastCode.trim().length);
  const added = edit.added.map((code, index) => {
    if (code === edit.removed[index] && closing.trim() === "") return removed[index] ?? "";
    const text = index === 0 ? opening + code.trimStart() : code === "" ? margin.trimEnd() : margin + code;
    return index === edit.added.length - 1 && closing.trim() !== "" ? text + closing : text;
  });
  const fits = !edit.added.some((code) => ENDS_BLOCK.test(code)) && (added.length === 1 || /^[\s>*]*$/.test(margin));
  return fits ? { ...edit, removed, added } : { line, reason: "the new text does not fit in the block" };
}
