import { closeSync, openSync, readSync } from "node:fs";
import path from "node:path";

/** Linux reads no more of the line than this. */
const LONGEST_SHEBANG = 256;

/** What follows the `#!` that a file starts with. The `\r` of a CRLF is kept, as the system keeps it. */
export function shebangOf(file: string): string | undefined {
  try {
    const [start, descriptor] = [Buffer.allocUnsafe(LONGEST_SHEBANG), openSync(file, "r")];
    try {
      return /^\ufeff?#![ \t]*([^\n]+)/.exec(start.toString("utf8", 0, readSync(descriptor, start)))?.[1];
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // A compiled program may be executable and not readable.
    return undefined;
  }
}

/**
 * The command of a `#!` line, without a leading `env`. Windows has no `/bin`, so there the interpreter is only a name to
 * find on `PATH`.
 */
export function shebangCommand(line: string, platform: NodeJS.Platform = process.platform): string {
  const command = line.trim().replace(/^\S*\/env\s+(?:-S\s*)?/, "");
  return platform === "win32" ? command.replace(/^\/\S+/, (file) => path.posix.basename(file)) : command;
}

/** The interpreter and arguments of a file's `#!` line. Empty if it has none. */
export const interpreterOf = (file: string, platform?: NodeJS.Platform): string[] =>
  shebangCommand(shebangOf(file) ?? "", platform).match(/\S+/g) ?? [];
