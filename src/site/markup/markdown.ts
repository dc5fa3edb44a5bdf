import type { MarkdownText } from "../../common/markdown-text";
import { readFenceInfo } from "../../common/markdown/fence-info";
import { anchorOf, uniqueNames } from "../names";
import { namesDefinedAt } from "./definitions";
import { isRawHtml, parse, withInlineTokens, type Token } from "./parser";
import { anchorOfElement, elementsInRawHtml, wordsInRawHtml } from "./raw-html";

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
  /** The names that it defines, such as `--watch` in a table of flags. */
  readonly names: readonly string[];
}

/** A fenced block of code. */
export interface Fence {
  readonly language: string;
  /** The words after the language, such as `run` or `skip`. */
  readonly flags: readonly string[];
  /** From `title="…"` after the language. */
  readonly title?: string;
  /** Whether it is marked `output`, and so may be checked in any language or in none. */
  readonly showsOutput: boolean;
  /** With no final newline. */
  readonly code: string;
  /** The line of the file on which the code starts. */
  readonly line: number;
}

/** A token's words without their formatting, but for backticks. */
export function wordsOf(token: Token): string {
  const { type, content, children } = token;
  if (children) return children.map(wordsOf).join("");
  if (isRawHtml(token)) return /^<br\b/i.test(content) ? " " : wordsInRawHtml(content);
  if (type === "code_inline") return `\`${content}\``;
  return type.endsWith("break") ? " " : content;
}

/** GitHub makes a heading's anchor from its words with each emoji's name, and not its picture. */
const anchorOfHeading = ({ children }: Token): string =>
  anchorOf((children ?? []).map((each) => (each.type === "emoji" ? each.markup : wordsOf(each))).join(""));

/** Reads a `fence` token of this text. */
export function fenceOf({ info, content, map }: Token, { lines }: MarkdownText): Fence {
  const { language, flags, attributes } = readFenceInfo(info);
  const line = (lines[map?.[0] ?? 0] ?? 0) + 1;
  const showsOutput = flags.includes("output") || "output" in attributes;
  return { language, flags, showsOutput, title: attributes.title || undefined, code: content.replace(/\n$/, ""), line };
}

/** A text's fenced blocks, in the order written. */
export function fencesIn(source: MarkdownText): Fence[] {
  if (!/```|~~~/.test(source.text)) return [];
  return parse(source.text, source).flatMap((token) => (token.type === "fence" ? fenceOf(token, source) : []));
}

/** The anchors that a text's own HTML defines. */
export function rawAnchorsIn(source: MarkdownText): string[] {
  const pieces = source.allowsHtml ? withInlineTokens(parse(source.text, source)).filter(isRawHtml) : [];
  return pieces.flatMap(({ content }) => elementsInRawHtml(content)).flatMap((each) => anchorOfElement(each) ?? []);
}

interface PageAnchors {
  /** Ids that other parts of the page have. */
  readonly taken?: readonly string[];
  /** The heading above the text, which GitHub counts when it numbers repeats. */
  readonly heading?: string;
}

/** A text's words without their formatting, by heading. */
export function sectionsOf(source: MarkdownText, { taken = [], heading }: PageAnchors = {}): Section[] {
  const sections: { heading?: SectionHeading; words: string[]; names: string[] }[] = [{ words: [], names: [] }];
  const unique = uniqueNames(heading === undefined ? taken : [anchorOf(heading), ...taken], { firstRepeat: 1 });
  const uniqueInReleases = uniqueNames(taken);
  const tokens = parse(source.text, source);
  for (const [index, token] of tokens.entries()) {
    const [words, previous] = [wordsOf(token), tokens[index - 1]];
    if (previous?.type === "heading_open") {
      const [anchor, legacyAnchor] = [unique(anchorOfHeading(token)), uniqueInReleases(anchorOfHeading(token))];
      sections.push({
        heading: { title: words, level: Number(previous.tag[1]), anchor, legacyAnchor },
        words: [],
        names: [],
      });
    } else if (words !== "") sections.at(-1)?.words.push(words.replace(/^\[![a-z]+\]/i, ""));
    sections.at(-1)?.names.push(...namesDefinedAt(tokens, index));
  }
  const anchors = new Set(sections.map((each) => each.heading?.anchor));
  return sections.map(({ heading: own, words, names }) => ({
    heading: own && anchors.has(own.legacyAnchor) ? { ...own, legacyAnchor: undefined } : own,
    text: words.join(" ").replaceAll("`", ""),
    names,
  }));
}

/** The words of the first-level heading that a text starts with, if it does, and the rest of the text. */
export function splitTitle(text: string): { title?: string; body: string } {
  // A README centres its title with HTML. One that holds more than words, such as a logo, stays in the text.
  const [, words, rest = ""] = /^\s*<h1\b[^>]*>(\s*[^<\s][^<]*)<\/h1>([^]*)/i.exec(text) ?? [];
  if (words !== undefined) return { title: wordsInRawHtml(words).trim(), body: rest };
  const [, heading = "", body = ""] = /^\n*( {0,3}#[ \t].*|.+\n {0,3}=+[ \t]*$)?([^]*)/m.exec(text) ?? [];
  const [opening, inline] = parse(heading, { allowsHtml: true });
  return opening?.tag === "h1" && inline ? { title: wordsOf(inline).trim(), body } : { body: text };
}
