import { statSync } from "node:fs";
import path from "node:path";
import { readSource } from "../../runner/loading/read-source";
import { UsageError } from "../usage-error";

export const OPTIONS_FILE = ".dillspec";

/** A comment, a word of plain and quoted parts, or a quote that is never closed. */
const TOKEN = /(#.*)|((?:[^\s"']|"[^"]*"|'[^']*')+)|["']/g;

/** Splits a text into words. Quotes group, `#` starts a comment, and a backslash is plain, as Windows paths need. */
export function wordsOf(text: string): string[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) =>
    [...line.matchAll(TOKEN)].flatMap(([token, comment, word]) => {
      if (comment !== undefined) return [];
      if (word === undefined) throw new UsageError(`line ${index + 1} has a ${token} that is not closed`);
      return word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
    }),
  );
}

/** Whether a folder has an options file. */
export const hasOptionsFile = (folder: string): boolean =>
  statSync(path.join(folder, OPTIONS_FILE), { throwIfNoEntry: false })?.isFile() === true;

/** The arguments in a folder's options file. */
export function defaultArguments(folder: string = "."): string[] {
  if (!hasOptionsFile(folder)) return [];
  try {
    return wordsOf(readSource(path.join(folder, OPTIONS_FILE)));
  } catch (error) {
    throw new UsageError((error as Error).message, { cause: error });
  }
}
