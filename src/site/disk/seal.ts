import { createHash } from "node:crypto";
import { posix } from "node:path";

// Each file ends in a digest of its own path and text. So a file proves that the site wrote it there and that nobody
// has edited it since, with no list of paths to lose or to trust.

const SEAL_WORDS = "Written by dillspec site, seal 1";

function sealOf(path: string, text: string): string {
  const digest = createHash("sha256")
    .update(`${path}\n${text.replaceAll("\r", "")}`)
    .digest("hex");
  const words = `${SEAL_WORDS} ${digest.slice(0, 32)}`;
  return /\.(?:css|js)$/.test(path) ? `/* ${words} */` : `<!-- ${words} -->`;
}

/** The text as it goes to disk, at this path from the site's root. */
export function seal(path: string, text: string): string {
  return `${text}\n${sealOf(path, text)}\n`;
}

/** Whether the site wrote this text at this path. Git may have changed its line endings. */
export function isSealed(path: string, sealed: string): boolean {
  const text = sealed.trimEnd();
  const end = text.lastIndexOf("\n");
  return end >= 0 && text.slice(end + 1) === sealOf(path, text.slice(0, end));
}

/** Whether a text ends in a seal, wherever it was written and whatever has been done to it since. */
export const hasSeal = (text: string): boolean =>
  text.trimEnd().split("\n").at(-1)?.startsWith(`<!-- ${SEAL_WORDS} `) === true;

export const IMAGE_FOLDER = "assets/images/";

/** Where the site keeps an image. Its bytes have no room for a digest, so its name holds that. */
export function imagePath(bytes: Buffer, extension: string): string {
  return `${IMAGE_FOLDER}dillspec-${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}${extension}`;
}

/** Whether the site wrote these bytes at this path. */
export function isSealedImage(path: string, bytes: Buffer): boolean {
  return path.startsWith(IMAGE_FOLDER) && path === imagePath(bytes, posix.extname(path));
}
