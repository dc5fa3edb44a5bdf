import { isUtf8 } from "node:buffer";
import { readFileSync, realpathSync } from "node:fs";
import { isWithin } from "../../common/paths";

/** A file's bytes, or why it cannot be published. It must lie in one of `folders` once links are followed. */
export function readWithin(folders: readonly string[], file: string): { bytes: Buffer } | { problem: string } {
  try {
    const real = realpathSync(file);
    if (!folders.some((folder) => isWithin(realpathSync(folder), real)))
      return { problem: "it is outside the project" };
    return { bytes: readFileSync(real) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { problem: code === "ENOENT" ? "there is no such file" : `it cannot be read (${code ?? message})` };
  }
}

/** Text with LF line endings, from UTF-8 or from UTF-16 with a byte-order mark; `undefined` for any other bytes. */
export function decodeText(bytes: Buffer): string | undefined {
  const utf16 = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  if (!utf16 && (!isUtf8(bytes) || bytes.includes(0))) return undefined;
  return new TextDecoder(utf16).decode(bytes).replace(/\r\n?/g, "\n");
}
