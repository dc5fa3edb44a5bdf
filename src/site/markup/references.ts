import type { MarkdownText } from "../../common/markdown-text";
import { markup, type Content, type Html } from "./html";
import { attribute, type HtmlElement } from "./html-tree";
import { isRawHtml, isSafeUrl, parse, parser, withInlineTokens, type Token } from "./parser";
import { anchorOfElement, elementsInRawHtml, sanitize } from "./raw-html";

/** A link or an image, as written. */
export interface Reference {
  readonly url: string;
  readonly isImage: boolean;
}

/** Where a reference leads from the page. One that leads nowhere shows as its text. */
export type Resolve = (reference: Reference) => string | undefined;

/** What a `link_open` or `image` token points at. */
export const referenceOfToken = (token: Token): Reference => ({
  url: String(token.attrGet("href") ?? token.attrGet("src") ?? ""),
  isImage: token.type === "image",
});

/** What an `a` or `img` element points at, unless its URL is not allowed. */
function referenceOfElement(element: HtmlElement): Reference | undefined {
  const written = attribute(element, "href") ?? attribute(element, "src");
  if (written === undefined) return undefined;
  const url = parser().normalizeLink(written.trim());
  return isSafeUrl(url) ? { url, isImage: element.tagName === "img" } : undefined;
}

/** A text's links and images, in the order written. */
export function referencesIn(source: MarkdownText): Reference[] {
  if (!/[\]<]/.test(source.text)) return [];
  return withInlineTokens(parse(source.text, source)).flatMap((token) => {
    if (isRawHtml(token)) return elementsInRawHtml(token.content).flatMap((each) => referenceOfElement(each) ?? []);
    return token.type === "link_open" || token.type === "image" ? referenceOfToken(token) : [];
  });
}

/** Writes a text's links and images, which must come in the order written, since an image may be inside a link. */
export class ReferenceWriter {
  private isInLink = false;

  constructor(private readonly resolve: Resolve) {}

  /** The start tag of a link, if it leads anywhere. */
  openLink(reference: Reference | undefined): Html {
    const url = reference && this.resolve(reference);
    this.isInLink = url !== undefined;
    return markup`${this.isInLink && markup`<a href="${url}">`}`;
  }

  /** The end tag of the link that was opened last, if that led anywhere. */
  closeLink(): Html {
    const tag = markup`${this.isInLink && markup`</a>`}`;
    this.isInLink = false;
    return tag;
  }

  /** An image, or its words if it cannot be shown. */
  image(reference: Reference | undefined, words: string, attributes?: Content): Html {
    const url = reference && this.resolve(reference);
    const text = words || reference?.url;
    if (url === undefined) return markup`${text}`;
    if (!/^(?:https?:|mailto:|\/\/)/i.test(url)) return markup`<img src="${url}" alt="${words}"${attributes}>`;
    // A page fetches nothing from elsewhere, so such an image becomes a link to itself.
    return this.isInLink ? markup`${text}` : markup`<a href="${url}">${text}</a>`;
  }

  /** A piece of the author's own HTML, sanitised, with its links and images written like those of Markdown. */
  rawHtml(html: string): string {
    return sanitize(html).replace(/<(?:a|img)\b[^>]*>|<\/a>/g, (tag) => this.rawTag(tag).markup);
  }

  private rawTag(tag: string): Html {
    const [element] = elementsInRawHtml(tag);
    if (!element) return this.closeLink();
    const [reference, anchor] = [referenceOfElement(element), anchorOfElement(element)];
    const target = anchor !== undefined && markup`<span id="${anchor}"></span>`;
    if (element.tagName === "a") return markup`${target}${this.openLink(reference)}`;
    const others = element.attrs.filter(({ name }) => !["src", "alt", "id"].includes(name));
    const attributes = others.map(({ name, value }) => markup` ${name}="${value}"`);
    return markup`${target}${this.image(reference, attribute(element, "alt") ?? "", attributes)}`;
  }
}
