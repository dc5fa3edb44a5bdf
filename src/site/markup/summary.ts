import type { MarkdownText } from "../../common/markdown-text";
import { wordsOf } from "./markdown";
import { parse, type Token } from "./parser";

/** Whether a paragraph says something of its own, unlike a row of badges or of links. */
function hasOwnWords({ children }: Token): boolean {
  let depth = 0;
  return (children ?? []).some(({ type, content }) => {
    if (type === "link_open" || /^<a\b/i.test(content)) depth++;
    if (type === "link_close" || /^<\/a>/i.test(content)) depth--;
    return depth <= 0 && type === "text" && /\p{L}/u.test(content);
  });
}

/** The paragraph that introduces a text. One that follows a subheading or a block of code is about that instead. */
export function openingParagraph(tokens: readonly Token[]): Token | undefined {
  for (const [index, token] of tokens.entries()) {
    if (token.tag === "code" || /^h[2-6]$/.test(token.tag)) return undefined;
    const isParagraph = token.type === "inline" && token.level === 1 && tokens[index - 1]?.tag === "p";
    if (isParagraph && hasOwnWords(token)) return token;
  }
  return undefined;
}

/** The first sentence of some words. There is none if they only lead up to something else, with a colon. */
export function firstSentenceOf(words: string): string {
  const end = words.replace(/`[^`]*`/g, (code) => "x".repeat(code.length)).search(/(?<!\b(?:e\.g|i\.e))[.!?](?:\s|$)/);
  if (end >= 0) return words.slice(0, end + 1);
  return words.endsWith(":") ? "" : words;
}

/** The first sentence of a text's opening paragraph, without its formatting but for backticks. It may have none. */
export function firstSentence(source: MarkdownText): string {
  const paragraph = openingParagraph(parse(source.text, source));
  return paragraph ? firstSentenceOf(wordsOf(paragraph).trim()) : "";
}
