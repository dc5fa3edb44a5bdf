import { Html, isRightToLeft, markup, type Content } from "./html";
import {
  fenceOf,
  parse,
  parser,
  referenceOf,
  wordsOf,
  type Fence,
  type Reference,
  type SectionHeading,
  type Token,
} from "./markdown";
import type { MarkdownText } from "../../common/markdown-text";

/** How each line of a user story starts. */
const STORY_LINE = /^(?:as (?:an?|the)|I(?: want| need| would like|'d like)|so (?:that|I|we)|in order to)\b/i;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

export interface RenderSettings {
  /** Where a reference leads from the page. One that leads nowhere shows as its text. */
  resolve(reference: Reference): string | undefined;
  renderFence(fence: Fence): Html;
  /** The level of the highest headings. */
  readonly topLevel: number;
  /** The text's headings, if they are to be links. */
  readonly headings?: readonly SectionHeading[];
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

/** GitHub's alerts: a quotation whose first line is `[!WARNING]` or the like. */
function drawAlerts(tokens: readonly Token[]): void {
  for (const [index, quote] of tokens.entries()) {
    const [paragraph, inline] = [tokens[index + 1], tokens[index + 2]];
    if (quote.type !== "blockquote_open" || paragraph?.type !== "paragraph_open" || !inline?.children) continue;
    const kind = ALERT.exec(inline.content)?.[1]?.toLowerCase();
    const [marker] = inline.children;
    // Markdown may have read the marker as a link.
    if (kind === undefined || marker?.type !== "text") continue;
    quote.attrSet("data-alert", kind);
    replaceWith(marker, markup`<strong class="alert-title">${kind.charAt(0).toUpperCase()}${kind.slice(1)}</strong>`);
    if (inline.children[1]?.type === "hardbreak") inline.children[1].type = "softbreak";
  }
}

/** Gives each heading its anchor, and makes it a link to itself unless it holds a link. */
function linkHeadings(tokens: readonly Token[], headings: readonly SectionHeading[]): void {
  const starts = tokens.flatMap(({ type }, index) => (type === "heading_open" ? index : []));
  for (const [number, { anchor, legacyAnchor }] of headings.entries()) {
    const [open, inline, close] = tokens.slice(starts[number]) as [Token, Token, Token];
    const holdsLink = inline.children?.some(({ type }) => type === "link_open" || type === "image");
    const [before, after]: Content[] = holdsLink ? [] : [markup`<a class="heading" href="#${anchor}">`, markup`</a>`];
    const alias = legacyAnchor !== undefined && markup`<span id="${legacyAnchor}"></span>`;
    const direction = open.attrGet("dir") !== null && markup` dir="rtl"`;
    replaceWith(open, markup`${before}<${open.tag} id="${anchor}"${direction}>${alias}`);
    replaceWith(close, markup`</${close.tag}>${after}`);
  }
}

function shiftHeadings(tokens: readonly Token[], topLevel: number): void {
  const headings = tokens.filter(({ type }) => type.startsWith("heading_"));
  const levelOf = ({ tag }: Token): number => Number(tag[1]);
  const shift = topLevel - headings.reduce((least, each) => Math.min(least, levelOf(each)), 6);
  for (const heading of headings) heading.tag = `h${Math.min(levelOf(heading) + shift, 6)}`;
}

/** Markdown as HTML. Raw HTML in it stays text. */
export function renderMarkdown(source: MarkdownText, settings: RenderSettings): Html {
  const tokens = parse(source.text);
  setDirections(tokens);
  drawAlerts(tokens);
  shiftHeadings(tokens, settings.topLevel);
  linkHeadings(tokens, settings.headings ?? []);
  for (const token of tokens) {
    if (token.type === "inline") {
      keepStoryLines(token);
      keepFlagsWhole(token);
      resolveReferences(token.children ?? [], settings);
    } else if (token.type === "fence" || token.type === "code_block") {
      replaceWith(token, settings.renderFence(fenceOf(token, source)));
    } else if (token.type === "table_open") {
      replaceWith(token, markup`<div class="scroll"${token.attrGet("dir") !== null && markup` dir="rtl"`}><table>`);
    } else if (token.type === "table_close") replaceWith(token, markup`</table></div>`);
  }
  const { renderer, options } = parser();
  return new Html(renderer.render(tokens, options, {}));
}
