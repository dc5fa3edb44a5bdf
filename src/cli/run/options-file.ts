import { statSync } from "node:fs";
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

/** The arguments in the working directory's options file. */
export function defaultArguments(): string[] {
  if (!statSync(OPTIONS_FILE, { throwIfNoEntry: false })?.isFile()) return [];
  try {
    return wordsOf(readSource(OPTIONS_FILE));
  } catch (error) {
    throw new UsageError((error as Error).message, { cause: error });
  }
}
