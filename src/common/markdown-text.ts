/** Markdown from a file, of which some lines may have been removed. */
export interface MarkdownText {
  readonly text: string;
  /** For each line of the text, its line in the file, counted from 1. */
  readonly lines: readonly number[];
}

const CODE = /^ *(?<fence>`{3,}|~{3,})[^]*?(?:^ *\k<fence>|(?![^]))|^(?: {4}|\t).*|(?<ticks>`+).*?\k<ticks>/;
const CODE_OR_COMMENT = new RegExp(`(?<code>${CODE.source})|<!--[^]*?-->`, "gm");
const LINK = /<a href="(?<url>(?:https?:)?[^\s"<>:]*)">(?<words>[^\n[\]]*?)<\/a>/;
const CODE_OR_LINK = new RegExp(`(?<code>${CODE.source})|${LINK.source}`, "gm");

const lineCount = (text: string): number => text.split("\n").length;

/** The text of a whole file. */
export function markdownText(text: string): MarkdownText {
  return { text, lines: text.split("\n").map((_, index) => index + 1) };
}

/** The part of a text that is left when its start is removed. */
export function suffixOf({ lines }: MarkdownText, suffix: string): MarkdownText {
  return { text: suffix, lines: lines.slice(-lineCount(suffix)) };
}

/** Removes HTML comments, except in code. Other raw HTML shows as text, but a comment is not meant to show. */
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

/** Rewrites each plain `<a href="…">` as a Markdown link, except in code. */
export function withHtmlLinks({ text, lines }: MarkdownText): MarkdownText {
  const shown = text.replace(CODE_OR_LINK, (...found) => {
    const { code, url, words } = found.at(-1) as Record<string, string | undefined>;
    return code ?? `[${words}](<${url}>)`;
  });
  return { text: shown, lines };
}
