import type { Token } from "./parser";

/** What a reader would search for: `beOdd` for `beOdd()`, and `--seed` for `--seed N`. */
const nameIn = (code: string): string => code.replace(code.startsWith("-") ? /[ =].*/ : /\(.*/, "").replace(/^\./, "");

/** The names in the code spans of some words, which have their backticks. */
export const namesIn = (words: string): string[] =>
  [...words.matchAll(/`([^`]+)`/g)].map(([, code = ""]) => nameIn(code));

/**
 * The names that an inline token defines, as a reference page would: all the code in the first cell of a table's row,
 * or the code with which a paragraph opens.
 */
export function namesDefinedAt(tokens: readonly Token[], index: number): string[] {
  const children = tokens[index]?.children ?? [];
  const isFirstCell = tokens[index - 2]?.type === "tr_open";
  const defining = isFirstCell ? children : tokens[index - 1]?.type === "paragraph_open" ? children.slice(0, 1) : [];
  return defining.flatMap(({ type, content }) => (type === "code_inline" ? nameIn(content) : []));
}
