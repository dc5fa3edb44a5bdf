import type { MarkdownText } from "../../common/markdown-text";
import { wordsOf } from "./markdown";
import { parse, type Token } from "./parser";

const FEWEST_WORDS_BEFORE_A_COLON = 10;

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
function openingParagraph(tokens: readonly Token[]): Token | undefined {
  for (const [index, token] of tokens.entries()) {
    if (token.tag === "code" || /^h[2-6]$/.test(token.tag)) return undefined;
    // A README often opens with its tagline, as a quotation.
    const isTagline =
      token.level === 2 && tokens[index - 2]?.type === "blockquote_open" && !token.content.startsWith("[!");
    const isParagraph = tokens[index - 1]?.type === "paragraph_open" && (token.level === 1 || isTagline);
    if (isParagraph && hasOwnWords(token)) return token;
  }
  return undefined;
}

/** The first sentence of some words. A few words before a colon, such as "Run it with:", are none. */
function firstSentenceOf(words: string): string {
  const end = words.replace(/`[^`]*`/g, (code) => "x".repeat(code.length)).search(/(?<!\b(?:e\.g|i\.e))[.!?](?:\s|$)/);
  if (end >= 0) return words.slice(0, end + 1);
  if (!words.endsWith(":")) return words;
  return words.split(" ").length < FEWEST_WORDS_BEFORE_A_COLON ? "" : words.replace(/:$/, ".");
}

/** The first sentence of a text's opening paragraph, without its formatting but for backticks. It may have none. */
export function firstSentence(source: MarkdownText): string {
  const paragraph = openingParagraph(parse(source.text, source));
  return paragraph ? firstSentenceOf(wordsOf(paragraph).trim()) : "";
}
