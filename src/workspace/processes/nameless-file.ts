import { randomUUID } from "node:crypto";
import { openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Two descriptors of a new file, each with a position of its own. The file goes when both are closed. */
export function namelessFile(): { readonly writer: number; readonly reader: number } {
  const file = path.join(tmpdir(), `dillspec-${randomUUID()}`);
  const descriptors = { writer: openSync(file, "wx", 0o600), reader: openSync(file, "r") };
  unlinkSync(file);
  return descriptors;
}
