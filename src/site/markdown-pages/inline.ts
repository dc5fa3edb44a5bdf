import { posix } from "node:path";
import { attribute, hasClass, isElement, textContent, type HtmlElement, type HtmlNode } from "../markup/html-tree";
import { splitUrl } from "../order";
import { escapeHtml, escapeMarkdown, escapeUrl, fitsInBackticks, portableAnchor } from "./escaping";

/** Where some words stand. */
export interface InlineContext {
  /** Whether a relative URL leads to one of the site's pages. */
  readonly isPage: (path: string) => boolean;
  /** Inside a block of raw HTML, where Markdown is not read. */
  readonly isRaw?: boolean;
  /** In a step or its table, where spaces and line breaks are data. */
  readonly keepsSpaces?: boolean;
}

const SIGNS: Readonly<Record<string, string>> = {
  passed: "✓",
  failed: "✗",
  ambiguous: "✗",
  skipped: "–",
  "not run": "–",
};
const EMPHASIS: Readonly<Record<string, string>> = { b: "**", strong: "**", i: "*", em: "*", s: "~~", del: "~~" };
const KEPT_ATTRIBUTES = /^(?:align|colspan|dir|download|height|lang|open|rowspan|start|title|width)$/;

/** The sign of an element's status. */
export const signOf = (element: HtmlElement): string => SIGNS[attribute(element, "data-status") ?? ""] ?? "⚠";

/** An empty element that stands for an element's id, if it has one. */
export function anchorFor(element: HtmlElement): string {
  const id = attribute(element, "id");
  return id === undefined ? "" : `<a id="${portableAnchor(id)}"></a>`;
}

/** An element's start tag, without the attributes that only our own style sheet and scripts use. */
export function startTag({ tagName, attrs }: HtmlElement, more = ""): string {
  const kept = attrs.filter(({ name }) => KEPT_ATTRIBUTES.test(name));
  return `<${tagName}${more}${kept.map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`).join("")}>`;
}

/** Some text, escaped for where it stands. */
export function writeText(text: string, { isRaw, keepsSpaces }: InlineContext): string {
  const escape = isRaw ? escapeHtml : escapeMarkdown;
  if (!keepsSpaces) return escape(text.replace(/[ \t\n]+/g, " "));
  const lines = text.split("\n").map((line) => escape(line).replace(/ {2,}/g, (gap) => "&nbsp;".repeat(gap.length)));
  return lines.join("<br />");
}

/** Some code within a line. */
export function writeCode(code: string, context: InlineContext): string {
  if (!context.isRaw && fitsInBackticks(code)) return `\`${code}\``;
  return `<code>${writeText(code, { ...context, keepsSpaces: true })}</code>`;
}

/** A page's URL becomes that of its Markdown file, which both generators then check and resolve. */
function urlInMarkdown(url: string, { isPage }: InlineContext): string {
  if (/^(?:[a-z]+:|\/)/i.test(url)) return url;
  const { path, fragment } = splitUrl(url);
  if (path !== "" && !isPage(path)) return url.startsWith(".") ? url : `./${url}`;
  const file =
    path === ""
      ? ""
      : posix
          .normalize(path)
          .replace(/^(?!\.)/, "./")
          .replace(/\.html$/, ".md");
  return fragment === "" ? file : `${file}#${portableAnchor(fragment)}`;
}

/** A link whose words are Markdown already. */
export function writeLink(element: HtmlElement, words: string, context: InlineContext): string {
  const url = urlInMarkdown(attribute(element, "href") ?? "", context);
  // Both generators stumble over a URL that a browser could not follow either.
  if (!URL.canParse(url, "file:///")) return words;
  // VitePress refuses a Markdown link to localhost or to a data URL.
  const needsTag = /^(?:data:|(?:https?:)?\/\/localhost)/i.test(url);
  return needsTag ? `${startTag(element, ` href="${escapeHtml(url)}"`)}${words}</a>` : `[${words}](${escapeUrl(url)})`;
}

/** The generators copy only the files of Markdown's own images, which have no width. */
function writeImage(element: HtmlElement, context: InlineContext): string {
  const [url = "", words = "", width = ""] = ["src", "alt", "width"].map((name) => attribute(element, name));
  if (url.startsWith("data:")) {
    return startTag(element, ` src="${escapeHtml(url)}" alt="${escapeHtml(words)}"`).replace(/>$/, " />");
  }
  const image = `![${writeText(words, context)}](${escapeUrl(urlInMarkdown(url, context))})`;
  return /^\d+$/.test(width) ? `<span style="display:inline-block;max-width:${width}px">${image}</span>` : image;
}

function writeElement(element: HtmlElement, context: InlineContext): string {
  const { tagName, childNodes } = element;
  const keepsSpaces = context.keepsSpaces || ["step-line", "data", "skip-reason"].some((it) => hasClass(element, it));
  const inner = (): string => writeInline(childNodes, { ...context, keepsSpaces });
  if (hasClass(element, "badge")) return ` ${signOf(element)} ${inner()} `;
  if (hasClass(element, "support")) return ` ${writeLink(element, "†", context)}`;
  if (hasClass(element, "alert-title")) return `**${inner()}**<br />`;
  if (hasClass(element, "above")) return `<em>${inner()}</em>`;
  if (hasClass(element, "tag") || hasClass(element, "source"))
    return ` ${writeCode(textContent(childNodes), context)} `;
  if (tagName === "code" && !childNodes.some(isElement)) return writeCode(textContent(childNodes), context);
  if (tagName === "a") return writeLink(element, inner(), context);
  if (tagName === "img") return writeImage(element, context);
  if (tagName === "input") return attribute(element, "checked") === undefined ? "☐" : "☑";
  if (["br", "hr", "wbr"].includes(tagName)) return `<${tagName} />`;
  if (["bdi", "div", "p", "span", "time"].includes(tagName)) return inner();
  const [words, marker] = [inner(), EMPHASIS[tagName]];
  // Beside a space or punctuation, a marker may not count.
  const takesMarker = marker !== undefined && !context.isRaw && /^[\p{L}\p{N}](?:.*[\p{L}\p{N}])?$/u.test(words);
  return takesMarker ? marker + words + marker : `${startTag(element)}${words}</${tagName}>`;
}

/** Some nodes as one line. */
export function writeInline(nodes: readonly HtmlNode[], context: InlineContext): string {
  const parts = nodes.map((node) =>
    isElement(node) ? anchorFor(node) + writeElement(node, context) : writeText(textContent([node]), context),
  );
  return parts.join("").replace(/ {2,}/g, " ");
}
