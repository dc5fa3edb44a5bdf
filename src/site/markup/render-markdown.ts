import { Html, isRightToLeft, markup, type Content } from "./html";
import { balanceTags } from "./html-tree";
import { fenceOf, wordsOf, type Fence, type SectionHeading } from "./markdown";
import { isRawHtml, parse, parser, withInlineTokens, type Token } from "./parser";
import { referenceOfToken, ReferenceWriter, type Resolve } from "./references";
import type { MarkdownText } from "../../common/markdown-text";

/** How each line of a user story starts. */
const STORY_LINE = /^(?:as (?:an?|the)|I(?: want| need| would like|'d like)|so (?:that|I|we)|in order to)\b/i;
const TASK = /^\[[ xX]\](?=\s)/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

export interface RenderSettings {
  readonly resolve: Resolve;
  renderFence(fence: Fence): Html;
  /** The level of the highest headings. */
  readonly topLevel: number;
  /** The text's headings, if they are to be links. */
  readonly headings?: readonly SectionHeading[];
}

function replaceWith(token: Token, html: Html): void {
  Object.assign(token, { type: "html_inline", content: html.markup, children: null });
}

/** Writes the links, the images and the author's own HTML. A table scrolls inside a box, however it was written. */
function writeReferences(tokens: readonly Token[], resolve: Resolve): void {
  const writer = new ReferenceWriter(resolve);
  for (const token of tokens) {
    if (token.type === "link_open") replaceWith(token, writer.openLink(referenceOfToken(token)));
    else if (token.type === "link_close") replaceWith(token, writer.closeLink());
    else if (token.type === "image") replaceWith(token, writer.image(referenceOfToken(token), wordsOf(token)));
    else if (isRawHtml(token)) {
      const html = writer.rawHtml(token.content);
      token.content = html.replace(/<table\b/g, '<div class="scroll">$&').replaceAll("</table>", "$&</div>");
    }
  }
}

/** GitHub's task lists: items that start with `[ ]` or `[x]`. */
function drawTasks(tokens: readonly Token[]): void {
  for (const [index, item] of tokens.entries()) {
    const [paragraph, inline] = [tokens[index + 1], tokens[index + 2]];
    if (item.type !== "list_item_open" || paragraph?.type !== "paragraph_open") continue;
    const [marker, first] = [TASK.exec(inline?.content ?? "")?.[0], inline?.children?.[0]];
    if (marker === undefined || first?.type !== "text" || !first.content.startsWith(marker)) continue;
    const state = marker === "[ ]" ? markup`aria-label="To do"` : markup`aria-label="Done" checked`;
    item.attrSet("class", "task");
    replaceWith(first, markup`<input type="checkbox" disabled ${state}>${first.content.slice(marker.length)}`);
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
    const holdsLink = inline.children?.some(
      ({ type, content }) => type === "footnote_ref" || (type === "html_inline" && /<(?:a|img) /.test(content)),
    );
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

/** Markdown as HTML. The author's own HTML is sanitised if the text allows it, and otherwise stays text. */
export function renderMarkdown(source: MarkdownText, settings: RenderSettings): Html {
  const tokens = parse(source.text, source);
  const all = withInlineTokens(tokens);
  const hasRawHtml = all.some(isRawHtml);
  setDirections(tokens);
  // From here on, an HTML token is safe as it stands.
  writeReferences(all, settings.resolve);
  drawAlerts(tokens);
  drawTasks(tokens);
  shiftHeadings(tokens, settings.topLevel);
  linkHeadings(tokens, settings.headings ?? []);
  for (const token of tokens) {
    if (token.type === "inline") {
      keepStoryLines(token);
      keepFlagsWhole(token);
    } else if (token.type === "fence" || token.type === "code_block") {
      replaceWith(token, settings.renderFence(fenceOf(token, source)));
    } else if (token.type === "table_open") {
      replaceWith(token, markup`<div class="scroll"${token.attrGet("dir") !== null && markup` dir="rtl"`}><table>`);
    } else if (token.type === "table_close") replaceWith(token, markup`</table></div>`);
  }
  const { renderer, options } = parser(source);
  // Each description of a feature numbers its own footnotes, so the line on which it starts keeps their ids apart.
  const html = renderer.render(tokens, options, { docId: String(source.lines[0] ?? 0) });
  return new Html(hasRawHtml ? balanceTags(html) : html);
}
