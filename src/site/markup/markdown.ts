import type MarkdownIt from "markdown-it";
import { uniqueNames } from "../names";
import type { MarkdownText } from "../../common/markdown-text";

type Parser = ReturnType<typeof MarkdownIt>;
export type Token = ReturnType<Parser["parse"]>[number];

/** A link or an image, as written. */
export interface Reference {
  readonly url: string;
  readonly isImage: boolean;
}

/** A heading of a Markdown text. */
export interface SectionHeading {
  readonly title: string;
  /** 1 for `#`, 2 for `##` and so on. */
  readonly level: number;
  /** The anchor that GitHub gives it. */
  readonly anchor: string;
  /** Released versions numbered a repeat from 2. Set if that gave another anchor, which no heading has now. */
  readonly legacyAnchor?: string;
}

/** A heading, and the words from there to the next one. The words before the first have no heading. */
export interface Section {
  readonly heading?: SectionHeading;
  readonly text: string;
}

/** A fenced block of code. */
export interface Fence {
  readonly language: string;
  /** The words after the language, such as `run` or `skip`. */
  readonly flags: readonly string[];
  /** From `title="…"` after the language. */
  readonly title?: string;
  /** With no final newline. */
  readonly code: string;
  /** The line of the file on which the code starts. */
  readonly line: number;
}

let loaded: Parser | undefined;

/** markdown-it, which loads on first use. Raw HTML stays text. */
export function parser(): Parser {
  if (loaded) return loaded;
  loaded = (require("markdown-it") as typeof MarkdownIt)({ html: false });
  // Any scheme that is not listed stays text. The URL is already normalised, so it hides no space or control character.
  loaded.validateLink = (url) => /^(?:https?|mailto):/i.test(url) || !/^[^/?#]*:/.test(url);
  return loaded;
}

/** A text's tokens. */
export const parse = (text: string): Token[] => (text === "" ? [] : parser().parse(text, {}));

/** What a `link_open` or `image` token points at. */
export const referenceOf = (token: Token): Reference => ({
  url: String(token.attrGet("href") ?? token.attrGet("src") ?? ""),
  isImage: token.type === "image",
});

/** A token's words without their formatting, but for backticks. */
export function wordsOf({ type, content, children }: Token): string {
  if (children) return children.map(wordsOf).join("");
  if (type === "code_inline") return `\`${content}\``;
  return type.endsWith("break") ? " " : content;
}

/** Reads a `fence` token of this text. */
export function fenceOf({ info, content, map }: Token, { lines }: MarkdownText): Fence {
  const [language = "", ...flags] = info.trim().toLowerCase().split(/\s+/);
  const title = /\stitle="([^"]+)"/.exec(info)?.[1];
  return { language, flags, title, code: content.replace(/\n$/, ""), line: (lines[map?.[0] ?? 0] ?? 0) + 1 };
}

/** A text's fenced blocks, in the order written. */
export function fencesIn(source: MarkdownText): Fence[] {
  if (!/```|~~~/.test(source.text)) return [];
  return parse(source.text).flatMap((token) => (token.type === "fence" ? fenceOf(token, source) : []));
}

/** A text's links and images, in the order written. */
export function referencesIn({ text }: MarkdownText): Reference[] {
  if (!text.includes("]")) return [];
  const inline = parse(text).flatMap(({ children }) => children ?? []);
  return inline.filter(({ type }) => type === "link_open" || type === "image").map(referenceOf);
}

/** The anchor that GitHub gives the first heading with these words. */
export function anchorOf(words: string): string {
  const kept = words.toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, "");
  return kept.replaceAll(" ", "-") || "untitled";
}

interface PageAnchors {
  /** Ids that other parts of the page have. */
  readonly taken?: readonly string[];
  /** The heading above the text, which GitHub counts when it numbers repeats. */
  readonly heading?: string;
}

/** A text's words without their formatting, by heading. */
export function sectionsOf({ text }: MarkdownText, { taken = [], heading }: PageAnchors = {}): Section[] {
  const sections: { heading?: SectionHeading; words: string[] }[] = [{ words: [] }];
  const unique = uniqueNames(heading === undefined ? taken : [anchorOf(heading), ...taken], { firstRepeat: 1 });
  const uniqueInReleases = uniqueNames(taken);
  const tokens = parse(text);
  for (const [index, token] of tokens.entries()) {
    const [words, previous] = [wordsOf(token), tokens[index - 1]];
    if (previous?.type === "heading_open") {
      const [anchor, legacyAnchor] = [unique(anchorOf(words)), uniqueInReleases(anchorOf(words))];
      sections.push({ heading: { title: words, level: Number(previous.tag[1]), anchor, legacyAnchor }, words: [] });
    } else if (words !== "") sections.at(-1)?.words.push(words.replace(/^\[![a-z]+\]/i, ""));
  }
  const anchors = new Set(sections.map((each) => each.heading?.anchor));
  return sections.map(({ heading: own, words }) => ({
    heading: own && anchors.has(own.legacyAnchor) ? { ...own, legacyAnchor: undefined } : own,
    text: words.join(" ").replaceAll("`", ""),
  }));
}

/** The words of the first-level heading that a text starts with, if it does, and the rest of the text. */
export function splitTitle(text: string): { title?: string; body: string } {
  const [, heading = "", body = ""] = /^\n*( {0,3}#[ \t].*|.+\n {0,3}=+[ \t]*$)?([^]*)/m.exec(text) ?? [];
  const [opening, inline] = parse(heading);
  return opening?.tag === "h1" && inline ? { title: wordsOf(inline), body } : { body: text };
}

/** The first sentence of a text's first paragraph without its formatting, but for backticks. */
export function firstSentence(source: MarkdownText): string {
  const tokens = parse(source.text);
  const paragraph = tokens.find(
    (_, index) => tokens[index - 1]?.type === "paragraph_open" && tokens[index - 1]?.level === 0,
  );
  const text = paragraph ? wordsOf(paragraph) : "";
  const end = text.replace(/`[^`]*`/g, (code) => "x".repeat(code.length)).search(/(?<!\b(?:e\.g|i\.e))[.!?](?:\s|$)/);
  return end < 0 ? text.replace(/:$/, ".") : text.slice(0, end + 1);
}
