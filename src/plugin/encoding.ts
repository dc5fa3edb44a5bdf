import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import path from "node:path";
import type { PluginContext } from "./context";
import { abortRun } from "./fail-run";

/** Why the bytes are not UTF-8 text, if they are not. */
function encodingErrorIn(bytes: Buffer): string | undefined {
  // With or without a byte-order mark, one of the first bytes of an ASCII character in UTF-16 or UTF-32 is zero.
  if (bytes.subarray(0, 4).includes(0)) return "it looks like UTF-16";
  if (isUtf8(bytes)) return undefined;
  const lines = bytes.toString("latin1").split("\n");
  return `see line ${lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1}`;
}

/** Ends the run if a feature is not UTF-8. Cucumber would garble its text, and a negated check of that text would pass. */
export function assertUtf8Features(context: PluginContext): void {
  context.on("paths:resolve", ({ sourcePaths }) => {
    const faults = sourcePaths.flatMap((file) => {
      const fault = encodingErrorIn(readFileSync(file));
      const name = path.relative(context.environment.cwd, file).replaceAll("\\", "/");
      return fault ? [`${name} is not UTF-8 (${fault}). Save it as UTF-8.`] : [];
    });
    if (faults.length > 0) abortRun(context, faults.join("\n"));
  });
}
