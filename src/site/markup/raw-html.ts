import type * as Xss from "xss";
import { anchorOf } from "../names";
import { attribute, elementsIn, parseHtml, textContent, type HtmlElement } from "./html-tree";

/** The tags that GitHub draws and that a README has a use for. Any other shows as text. */
const TAGS = `a abbr b bdo blockquote br caption cite code dd del details dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins
  kbd li mark ol p pre q rp rt ruby s samp small span strong sub summary sup table tbody td tfoot th thead tr ul var wbr`;
const ATTRIBUTES_OF_ALL = ["id", "align", "dir", "lang", "title"];
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  a: ["href", "name"],
  details: ["open"],
  img: ["src", "alt", "width", "height"],
  ol: ["start"],
  td: ["colspan", "rowspan", "valign", "width"],
  th: ["colspan", "rowspan", "valign", "width"],
};
/** What stands for the start and the end of these tags. With nothing, only their content shows. */
const REPLACEMENTS: ReadonlyMap<string, readonly [string, string]> = new Map<string, readonly [string, string]>([
  ["center", ['<div align="center">', "</div>"]],
  ["strike", ["<s>", "</s>"]],
  ["tt", ["<code>", "</code>"]],
  ...["article", "figcaption", "figure", "section"].map((tag) => [tag, ["<div>", "</div>"]] as const),
  ...["big", "col", "colgroup", "font", "picture", "source", "time", "u"].map((tag) => [tag, ["", ""]] as const),
]);

let filter: Xss.FilterXSS | undefined;

function createFilter(): Xss.FilterXSS {
  const { FilterXSS } = require("xss") as typeof Xss;
  const tags = TAGS.split(/\s+/).map((tag): [string, string[]] => [
    tag,
    [...ATTRIBUTES_OF_ALL, ...(ATTRIBUTES[tag] ?? [])],
  ]);
  return new FilterXSS({
    allowList: Object.fromEntries(tags),
    onIgnoreTag: (tag, _html, { isClosing }) => REPLACEMENTS.get(tag)?.[isClosing ? 1 : 0],
    // The default drops relative URLs. `ReferenceWriter` checks every URL instead, as it does those of Markdown.
    safeAttrValue: (_tag, _name, value) => value.replace(/["<>]/g, (each) => `&#${each.charCodeAt(0)};`),
  });
}

/** Gives a heading the anchor that GitHub would. The page's title is its only first-level heading. */
function withHeadingAnchors(html: string): string {
  return html
    .replace(
      /<(h[1-6])((?:(?! id=)[^>])*)>(?=([^]*?)<\/\1>)/g,
      (start, tag: string, attributes: string, inner: string) => {
        const words = textContent(parseHtml(inner)).trim();
        return words === "" ? start : `<${tag} id="${anchorOf(words)}"${attributes}>`;
      },
    )
    .replace(/(<\/?h)1\b/g, "$12");
}

/** A piece of an author's HTML with only the allowed tags and attributes. Its URLs are not checked yet. */
export function sanitize(html: string): string {
  return withHeadingAnchors((filter ??= createFilter()).process(html));
}

/** The elements that a piece of an author's HTML opens. */
export const elementsInRawHtml = (html: string): HtmlElement[] => elementsIn(parseHtml(sanitize(html)));

/** The words that a piece of an author's HTML shows. */
export const wordsInRawHtml = (html: string): string => textContent(parseHtml(sanitize(html)));

/** What a link can name an element by. */
export const anchorOfElement = (element: HtmlElement): string | undefined =>
  attribute(element, "id") ?? attribute(element, "name");
