import fs from "node:fs";
import { draftBeside } from "./leftovers";
import { applyEdits, type EditedText, type LineEdit } from "./line-edits";

/** Says why an update was not made. */
export class LeftAlone extends Error {}

function swap(file: string, before: string, after: string): void {
  const bytes = fs.readFileSync(file);
  if (bytes.toString() !== before) throw new LeftAlone("the file has changed since the run read it");
  if (!bytes.equals(Buffer.from(before))) throw new LeftAlone("the file is not valid UTF-8");
  const { mode, uid, gid } = fs.statSync(file);
  if ((mode & 0o222) === 0) throw new LeftAlone("the file is read-only");
  const draft = draftBeside(file);
  try {
    fs.writeFileSync(draft, after, { flag: "wx", flush: true });
    fs.chmodSync(draft, mode);
    // As in a container, where the project is a user's and the run is root's.
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces a file's text in one step, through any link, if it is still `before`. Throws `LeftAlone` otherwise. */
export function replaceFile(file: string, before: string, after: string): void {
  try {
    swap(fs.realpathSync(file), before, after);
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? new LeftAlone(error.message) : error;
  }
}

/**
 * Applies edits to a file in one step. It does not throw: if the file cannot be read or written, or its text is not
 * `before`, the result leaves every edit alone with the reason.
 */
export function editFile<Edit extends LineEdit>(
  file: string,
  edits: readonly Edit[],
  before?: string,
): Omit<EditedText<Edit>, "text"> {
  try {
    const text = before ?? fs.readFileSync(file, "utf8");
    const edited = applyEdits(text, edits);
    if (edited.text !== text) replaceFile(file, text, edited.text);
    return edited;
  } catch (error) {
    if (!(error instanceof LeftAlone || (error instanceof Error && "syscall" in error))) throw error;
    return { applied: [], left: edits.map((edit) => ({ edit, reason: error.message })), newLineOf: (line) => line };
  }
}
