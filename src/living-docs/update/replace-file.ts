import fs from "node:fs";
import path from "node:path";
import { LeftAlone } from "./edits";

function swap(file: string, before: string, after: string): void {
  const bytes = fs.readFileSync(file);
  if (bytes.toString() !== before) throw new LeftAlone("the file has changed since the run read it");
  if (!bytes.equals(Buffer.from(before))) throw new LeftAlone("the file is not valid UTF-8");
  const { mode, uid, gid } = fs.statSync(file);
  if ((mode & 0o222) === 0) throw new LeftAlone("the file is read-only");
  const temporary = path.join(path.dirname(file), `.dillspec-${crypto.randomUUID()}`);
  try {
    fs.writeFileSync(temporary, after, { flag: "wx", flush: true });
    fs.chmodSync(temporary, mode);
    // As in a container, where the project is a user's and the run is root's.
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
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
