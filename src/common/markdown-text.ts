/** Markdown from a file, of which some lines may have been removed. */
export interface MarkdownText {
  readonly text: string;
  /** For each line of the text, its line in the file, counted from 1. */
  readonly lines: readonly number[];
  /** Set for a Markdown file. In a feature's description `<name>` is likely a placeholder, so HTML stays text. */
  readonly allowsHtml?: boolean;
}

const CODE = /^ *(?<fence>`{3,}|~{3,})[^]*?(?:^ *\k<fence>|(?![^]))|^(?: {4}|\t).*|(?<ticks>`+).*?\k<ticks>/;
const CODE_OR_COMMENT = new RegExp(`(?<code>${CODE.source})|<!--[^]*?-->`, "gm");

const lineCount = (text: string): number => text.split("\n").length;

/** The text of a whole file. */
export function markdownText(text: string): MarkdownText {
  return { text, lines: text.split("\n").map((_, index) => index + 1) };
}

/** The part of a text that is left when its start is removed. */
export function suffixOf({ lines }: MarkdownText, suffix: string): MarkdownText {
  return { text: suffix, lines: lines.slice(-lineCount(suffix)) };
}

/** Removes HTML comments, except in code. Even where other HTML shows as text, a comment is not meant to show. */
export function withoutComments({ text, lines }: MarkdownText): MarkdownText {
  const removed = new Set<number>();
  const shown = text.replace(CODE_OR_COMMENT, (found: string, code: string | undefined, ...rest: unknown[]) => {
    if (code !== undefined) return code;
    const next = lineCount(text.slice(0, rest.at(-3) as number));
    for (let count = lineCount(found) - 2; count >= 0; count--) removed.add(next + count);
    return "";
  });
  return { text: shown, lines: lines.filter((_, index) => !removed.has(index)) };
}
