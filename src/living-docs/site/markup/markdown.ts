import MarkdownIt from "markdown-it";
import { uniqueNames } from "../names";
import { highlight } from "./highlight";
import { Html, isRightToLeft, markup } from "./html";

const markdown = new MarkdownIt({ html: false, highlight: (code, language) => highlight(code, language).markup });

// Any scheme that is not listed stays text. The URL is already normalised, so it hides no space or control character.
markdown.validateLink = (url) => /^(?:https?|mailto):/i.test(url) || !/^[^/?#]*:/.test(url);

type Token = ReturnType<typeof markdown.parse>[number];

/** How each line of a user story starts. */
const STORY_LINE = /^(?:as (?:an?|the)|I(?: want| need| would like|'d like)|so (?:that|I|we)|in order to)\b/i;

/** A link or an image, as written. */
export interface Reference {
  readonly url: string;
  readonly isImage: boolean;
}

/** A heading, and the words from there to the next one. The words before the first have no heading. */
export interface Section {
  readonly heading?: { readonly title: string; readonly anchor: string };
  readonly text: string;
}

export interface RenderSettings {
  /** Where a reference leads from the page. One that leads nowhere shows as its text. */
  resolve(reference: Reference): string | undefined;
  /** The level of the highest headings. */
  readonly topLevel: number;
  /** The headings' ids, in order. */
  readonly anchors?: readonly string[];
}

const referenceOf = (token: Token): Reference => ({
  url: String(token.attrGet("href") ?? token.attrGet("src") ?? ""),
  isImage: token.type === "image",
});

function wordsOf({ type, content, children }: Token): string {
  if (children) return children.map(wordsOf).join("");
  if (type === "code_inline") return `\`${content}\``;
  return type.endsWith("break") ? " " : content;
}

function replaceWith(token: Token, html: Html): void {
  Object.assign(token, { type: "html_inline", content: html.markup, children: null });
}

function resolveReferences(inline: readonly Token[], settings: RenderSettings): void {
  let link: { readonly isDead: boolean } | undefined;
  for (const token of inline) {
    if (token.type === "link_open") {
      const url = settings.resolve(referenceOf(token));
      link = { isDead: url === undefined };
      replaceWith(token, markup`${url !== undefined && markup`<a href="${url}">`}`);
    } else if (token.type === "link_close") {
      if (link?.isDead) replaceWith(token, markup``);
      link = undefined;
    } else if (token.type === "image") {
      const reference = referenceOf(token);
      const [url, words] = [settings.resolve(reference), wordsOf(token)];
      const isElsewhere = url !== undefined && /^(?:https?:|mailto:|\/\/)/i.test(url);
      const text = words || reference.url;
      // A page fetches nothing from elsewhere, so such an image becomes a link to itself.
      if (isElsewhere && !link) replaceWith(token, markup`<a href="${url}">${text}</a>`);
      else
        replaceWith(
          token,
          url === undefined || isElsewhere ? markup`${text}` : markup`<img src="${url}" alt="${words}">`,
        );
    }
  }
}

/** "As a", "I want" and "So that" are read as three lines. */
function keepStoryLines({ content, children }: Token): void {
  const starts = content.split("\n").map((line) => STORY_LINE.test(line.replace(/^[\s*_]+/, "")));
  if (starts.filter(Boolean).length < 2) return;
  const breaks = (children ?? []).filter(({ type }) => type.endsWith("break"));
  for (const [index, token] of breaks.entries()) if (starts[index + 1]) token.type = "hardbreak";
}

/** A browser would break `--flag` after a dash. */
function keepFlagsWhole({ children }: Token): void {
  for (const token of children ?? []) {
    if (token.type === "code_inline" && /^-.{1,24}$/.test(token.content)) token.attrSet("class", "flag");
  }
}

/** Gives each outermost block the direction of its words. */
function setDirections(tokens: readonly Token[]): void {
  let [block, words]: [Token | undefined, string] = [undefined, ""];
  for (const token of tokens) {
    if (token.type === "inline") words += wordsOf(token);
    else if (token.level === 0 && token.nesting === 1) [block, words] = [token, ""];
    else if (token.level === 0 && token.nesting === -1 && isRightToLeft(words)) block?.attrSet("dir", "rtl");
  }
}

/** Markdown as HTML. Raw HTML in it stays text. */
export function renderMarkdown(text: string, settings: RenderSettings): Html {
  const tokens = markdown.parse(text, {});
  setDirections(tokens);
  const headings = tokens.filter(({ type }) => type.startsWith("heading_"));
  const levelOf = ({ tag }: Token): number => Number(tag[1]);
  const shift = settings.topLevel - headings.reduce((least, each) => Math.min(least, levelOf(each)), 6);
  for (const heading of headings) heading.tag = `h${Math.min(levelOf(heading) + shift, 6)}`;
  for (const [index, heading] of headings.filter(({ nesting }) => nesting === 1).entries()) {
    const anchor = settings.anchors?.[index];
    if (anchor !== undefined) heading.attrSet("id", anchor);
  }
  for (const token of tokens.filter(({ type }) => type === "inline")) {
    keepStoryLines(token);
    keepFlagsWhole(token);
    resolveReferences(token.children ?? [], settings);
  }
  return new Html(markdown.renderer.render(tokens, markdown.options, {}));
}

/** A text's links and images, in the order written. */
export function referencesIn(text: string): Reference[] {
  if (!text.includes("]")) return [];
  const inline = markdown.parse(text, {}).flatMap(({ children }) => children ?? []);
  return inline.filter(({ type }) => type === "link_open" || type === "image").map(referenceOf);
}

/** A text's words without their formatting, by heading. Anchors are GitHub's, but none is one of `taken`. */
export function sectionsOf(text: string, taken: readonly string[] = []): Section[] {
  const unique = uniqueNames(taken);
  const sections: { heading?: Section["heading"]; words: string[] }[] = [{ words: [] }];
  const tokens = markdown.parse(text, {});
  for (const [index, token] of tokens.entries()) {
    const words = wordsOf(token);
    if (tokens[index - 1]?.type === "heading_open") {
      const anchor = words
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
        .replaceAll(" ", "-");
      sections.push({ heading: { title: words, anchor: unique(anchor || "untitled") }, words: [] });
    } else if (words !== "") sections.at(-1)?.words.push(words);
  }
  return sections.map(({ heading, words }) => ({ heading, text: words.join(" ").replaceAll("`", "") }));
}

/** The words of the first-level heading that a text starts with, if it does, and the rest of the text. */
export function splitTitle(text: string): { title?: string; body: string } {
  const [, heading = "", body = ""] = /^\n*( {0,3}#[ \t].*|.+\n {0,3}=+[ \t]*$)?([^]*)/m.exec(text) ?? [];
  const [opening, inline] = markdown.parse(heading, {});
  return opening?.tag === "h1" && inline ? { title: wordsOf(inline), body } : { body: text };
}

/** The first sentence of a text's first paragraph without its formatting, but for backticks. */
export function firstSentence(markdownText: string): string {
  const tokens = markdown.parse(markdownText, {});
  const paragraph = tokens.find(
    (_, index) => tokens[index - 1]?.type === "paragraph_open" && tokens[index - 1]?.level === 0,
  );
  const text = paragraph ? wordsOf(paragraph) : "";
  const end = text.replace(/`[^`]*`/g, (code) => "x".repeat(code.length)).search(/(?<!\b(?:e\.g|i\.e))[.!?](?:\s|$)/);
  return end < 0 ? text.replace(/:$/, ".") : text.slice(0, end + 1);
}
