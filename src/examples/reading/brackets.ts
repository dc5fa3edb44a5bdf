import type * as Acorn from "acorn";

const count = (text: string, characters: RegExp): number => text.match(characters)?.length ?? 0;

/** How many more brackets a line opens than it closes, outside of its strings and comments. */
export function bracketsOpenedBy(line: string): number {
  if (/['"`/]/.test(line) && /[()[\]{}]/.test(line)) {
    try {
      const tokens = [...(require("acorn") as typeof Acorn).tokenizer(line, { ecmaVersion: "latest" })];
      const labels = tokens.map(({ type }) => type.label).join("");
      return count(labels, /[([{]/g) - count(labels, /[)\]}]/g);
    } catch {
      // Text that is not JavaScript, such as what `util.inspect` prints, is counted as plain characters.
    }
  }
  return count(line, /[([{]/g) - count(line, /[)\]}]/g);
}

/** Whether a text opens more brackets than it closes. */
export const hasOpenBracket = (text: string): boolean =>
  text.split("\n").reduce((depth, line) => depth + bracketsOpenedBy(line), 0) > 0;
