import fs from "node:fs";
import { draftBeside } from "./leftovers";
import { applyEdits, type EditedText, type LineEdit } from "./line-edits";

/** Says why an update was not made. */
export class SkippedUpdate extends Error {}

/** A file's encoding, by its byte-order mark. The mark itself stays in the text. */
function codecFor(bytes: Buffer): { decode(bytes: Buffer): string; encode(text: string): Buffer } {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE(0) : 0;
  const encoding = mark === 0xfffe || mark === 0xfeff ? "utf16le" : "utf8";
  const inOrder = (each: Buffer): Buffer => (mark === 0xfeff ? Buffer.from(each).swap16() : each);
  return { decode: (each) => inOrder(each).toString(encoding), encode: (text) => inOrder(Buffer.from(text, encoding)) };
}

/** The text of a file that is to be edited, with its byte-order mark if it has one. */
export function readToEdit(file: string): string {
  const bytes = fs.readFileSync(file);
  return codecFor(bytes).decode(bytes);
}

function swap(file: string, before: string, after: string): void {
  const bytes = fs.readFileSync(file);
  const codec = codecFor(bytes);
  if (codec.decode(bytes) !== before) throw new SkippedUpdate("the file has changed since the run read it");
  if (!bytes.equals(codec.encode(before))) throw new SkippedUpdate("the file is not valid UTF-8");
  const { mode, uid, gid } = fs.statSync(file);
  if ((mode & 0o222) === 0) throw new SkippedUpdate("the file is read-only");
  const draft = draftBeside(file);
  try {
    fs.writeFileSync(draft, codec.encode(after), { flag: "wx", flush: true });
    fs.chmodSync(draft, mode);
    // As in a container, where the project is a user's and the run is root's.
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces a file's text in one step, through any link, if it is still `before`. Throws `SkippedUpdate` otherwise. */
export function replaceFile(file: string, before: string, after: string): void {
  try {
    swap(fs.realpathSync(file), before, after);
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? new SkippedUpdate(error.message) : error;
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
    const text = before ?? readToEdit(file);
    const edited = applyEdits(text, edits);
    if (edited.text !== text) replaceFile(file, text, edited.text);
    return edited;
  } catch (error) {
    if (!(error instanceof SkippedUpdate || (error instanceof Error && "syscall" in error))) throw error;
    return { applied: [], left: edits.map((edit) => ({ edit, reason: error.message })), newLineOf: (line) => line };
  }
}
