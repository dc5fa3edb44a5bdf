import fs from "node:fs";

// Saved at load: a spec may mock `fs` before it imports something.
const { readFileSync } = fs;

/** The text of a source file, saved as UTF-8 or as UTF-16 with a byte-order mark, which is left out. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  const isUtf16 = (mark === 0xfffe || mark === 0xfeff) && bytes.length % 2 === 0;
  const text = isUtf16 ? (mark === 0xfeff ? bytes.swap16() : bytes).toString("utf16le") : bytes.toString();
  if (text.slice(0, 2).includes("\0")) {
    throw new SyntaxError(`${file} looks like UTF-32, or UTF-16 with no byte-order mark. Save it as UTF-8.`);
  }
  if (!isUtf16 && text.includes("\ufffd") && !Buffer.from(text).equals(bytes)) {
    const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
    // Different letters would all read as U+FFFD, and compare as equal.
    throw new SyntaxError(`${file} is not valid UTF-8, from line ${line}. Save it as UTF-8.`);
  }
  return text.replace(/^\ufeff/, "");
}
