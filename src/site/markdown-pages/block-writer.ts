import { indent } from "../../common/text";
import {
  attribute,
  elementsIn,
  hasClass,
  isElement,
  textContent,
  type HtmlElement,
  type HtmlNode,
} from "../markup/html-tree";
import { uniqueNames } from "../names";
import { escapeBlockStart, portableAnchor } from "./escaping";
import { writeFigure, writePreformatted } from "./figures";
import { anchorFor, startTag, writeInline, writeLink, type InlineContext } from "./inline";

const HEADING = /^h[1-6]$/;
const BLOCK =
  /^(?:blockquote|caption|d[dlt]|details|div|figure|footer|h[1-6r]|header|li|nav|ol|p|pre|section|summary|t[dhr]|table|tbody|tfoot|thead|ul)$/;
/** What only Markdown can write, so that a generator resolves it, highlights it or lists it. */
const NEEDS_MARKDOWN = /^(?:a|figure|h[1-6]|img|pre)$/;
/** The classes of what the generator provides itself, or what needs our style sheet or scripts. */
const LEFT_OUT = ["meter", "neighbours", "outline", "own-steps", "trail"];
const RULES: Readonly<Record<string, string>> = { center: ":---:", right: "---:" };

const childrenOf = ({ childNodes }: HtmlElement): HtmlElement[] => childNodes.filter(isElement);
const holds = ({ childNodes }: HtmlElement, tag: RegExp): boolean =>
  elementsIn(childNodes).some(({ tagName }) => tag.test(tagName));
/** An element that holds a block is one too, such as a `b` that was never closed. */
const isBlock = (node: HtmlNode): node is HtmlElement =>
  isElement(node) && (BLOCK.test(node.tagName) || holds(node, BLOCK));

/** Writes the content of one of the site's pages as Markdown, so that both formats show the same things. */
export class BlockWriter {
  private readonly uniqueAnchor: (wanted: string) => string = uniqueNames();
  /** The id of the scenario or the rule whose heading comes next. */
  private sectionId: string | undefined;

  constructor(private readonly context: InlineContext) {}

  /** Some nodes as blocks of Markdown. Words that stand between blocks become a paragraph. */
  write(nodes: readonly HtmlNode[]): string[] {
    const groups: (HtmlElement | HtmlNode[])[] = [];
    for (const node of nodes.filter((each) => !isElement(each) || !LEFT_OUT.some((name) => hasClass(each, name)))) {
      const last = groups.at(-1);
      if (isBlock(node)) groups.push(node);
      else if (Array.isArray(last)) last.push(node);
      else groups.push([node]);
    }
    const blocks = groups.flatMap((group) => (Array.isArray(group) ? this.paragraph(group) : this.aligned(group)));
    return blocks.filter((block) => block !== "");
  }

  private paragraph(nodes: readonly HtmlNode[], context: InlineContext = this.context): string {
    return escapeBlockStart(writeInline(nodes, context).trim());
  }

  /** Markdown has no way to centre a block, or to set it from right to left. */
  private aligned(element: HtmlElement): string[] {
    const blocks = this.block(element);
    const attrs = element.attrs.filter(({ name }) => name === "align" || name === "dir");
    if (attrs.length === 0 || !/^(?:blockquote|div|ol|p|ul)$/.test(element.tagName)) return blocks;
    return [startTag({ ...element, tagName: "div", attrs }), ...blocks, "</div>"];
  }

  private block(element: HtmlElement): string[] {
    const { tagName, childNodes } = element;
    if (HEADING.test(tagName)) return this.heading(element);
    if (tagName === "figure") return writeFigure(element, this.context, (part) => this.write([part]));
    if (tagName === "pre") return writePreformatted(element, this.context);
    if (tagName === "hr") return ["***"];
    if (tagName === "section") this.sectionId = attribute(element, "id");
    const anchor = tagName === "section" ? "" : anchorFor(element);
    if (tagName === "p") {
      const keepsSpaces = hasClass(element, "step-line") || hasClass(element, "skip-reason");
      return [this.paragraph(childNodes, { ...this.context, keepsSpaces }) + anchor];
    }
    return [anchor, ...this.container(element)];
  }

  private container(element: HtmlElement): string[] {
    const { tagName, childNodes } = element;
    if (hasClass(element, "steps")) return childrenOf(element).flatMap((step) => this.write(step.childNodes));
    if (hasClass(element, "cards")) {
      const links = childrenOf(element).flatMap(childrenOf);
      return [links.map((link) => this.card(link)).join("\n")];
    }
    if (tagName === "ol" || tagName === "ul") return [this.list(element)];
    if (tagName === "blockquote") return [this.write(childNodes).join("\n\n").replace(/^/gm, "> ")];
    if (tagName === "a" && !holds(element, /^(?:figure|h[1-6])$/)) return [this.paragraph([element])];
    if (/^(?:div|header|li|section)$/.test(tagName) || !BLOCK.test(tagName)) return this.write(childNodes);
    return (tagName === "table" && this.table(element)) || this.html(element);
  }

  /** Every heading gets an anchor, since one that VitePress made up could clash with a later one, and fail the build. */
  private heading(element: HtmlElement): string[] {
    const id = attribute(element, "id") ?? this.sectionId ?? `heading ${textContent([element])}`;
    // The heading of a scenario is a link to itself.
    const words =
      this.sectionId === undefined ? element.childNodes : childrenOf(element).flatMap((it) => it.childNodes);
    this.sectionId = undefined;
    const marks = "#".repeat(Number(element.tagName[1]));
    // Docusaurus copies a heading's words into a link of its outline, which can hold no other anchor.
    const others = elementsIn(words)
      .map(anchorFor)
      .filter((anchor) => anchor !== "");
    const text = others.reduce((line, anchor) => line.replace(anchor, ""), writeInline(words, this.context));
    return [others.join(""), `${marks} ${text.trim()} {#${this.uniqueAnchor(portableAnchor(id))}}`];
  }

  private card(link: HtmlElement): string {
    const [title = "", ...rest] = childrenOf(link).map(({ childNodes }) =>
      writeInline(childNodes, this.context).trim(),
    );
    const [summary, totals] = rest;
    return `- ${writeLink(link, title, this.context)}${summary && `: ${summary}`}${totals ? ` (${totals})` : ""}`;
  }

  private list(element: HtmlElement): string {
    const start = Number(attribute(element, "start")) || 1;
    const items = childrenOf(element).map((item, index) => {
      const marker = element.tagName === "ol" ? `${start + index}. ` : "- ";
      const blocks = [anchorFor(item), ...this.write(item.childNodes)].filter((block) => block !== "");
      return (
        marker +
        indent(blocks.join(holds(item, /^(?:p|figure|div|details)$/) ? "\n\n" : "\n"), marker.length).trimStart()
      );
    });
    return items.join(items.some((item) => item.includes("\n\n")) ? "\n\n" : "\n");
  }

  /** A table as Markdown, if it has a header and is a plain grid of words. */
  private table(element: HtmlElement): string[] | undefined {
    const rows = childrenOf(element).flatMap(childrenOf).map(childrenOf);
    const [head = []] = rows;
    const isPlain = (cell: HtmlElement): boolean =>
      !holds(cell, BLOCK) && !cell.attrs.some(({ name }) => name.endsWith("span"));
    const isGrid = rows.every((cells) => cells.length === head.length && cells.every(isPlain));
    if (head.length === 0 || !head.every(({ tagName }) => tagName === "th") || !isGrid) return undefined;
    const context = { ...this.context, keepsSpaces: hasClass(element, "data") };
    const rule = head.map((cell) => RULES[attribute(cell, "style")?.replace("text-align:", "") ?? ""] ?? "---");
    const [top = [], ...body] = rows.map((cells) =>
      cells.map(({ childNodes }) => writeInline(childNodes, context).trim()),
    );
    return [[top, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n")];
  }

  /** An element that Markdown lacks. Between blank lines, its content is Markdown again. */
  private html(element: HtmlElement): string[] {
    const { tagName, childNodes } = element;
    if (tagName === "details" || holds(element, NEEDS_MARKDOWN)) {
      return [startTag(element), ...this.write(childNodes), `</${tagName}>`];
    }
    const context = { ...this.context, isRaw: true, keepsSpaces: hasClass(element, "data") };
    return [`${startTag(element)}${writeInline(childNodes, context).trim()}</${tagName}>`];
  }
}
