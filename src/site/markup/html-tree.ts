import type * as Parse5 from "parse5";

export type HtmlNode = Parse5.DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = Parse5.DefaultTreeAdapterTypes.Element;

const parse5 = (): typeof Parse5 => require("parse5") as typeof Parse5;

/** Reads HTML as a browser would. */
export const parseHtml = (html: string): HtmlNode[] => parse5().parseFragment(html).childNodes;

/** The same HTML with every element closed, and with no end tag that could close an element around it. */
export const balanceTags = (html: string): string => parse5().serialize(parse5().parseFragment(html));

/** Whether a node is an element, and not text or a comment. */
export const isElement = (node: HtmlNode): node is HtmlElement => "tagName" in node;

/** The elements among some nodes and inside them, in the order written. */
export function elementsIn(nodes: readonly HtmlNode[]): HtmlElement[] {
  return nodes.filter(isElement).flatMap((element) => [element, ...elementsIn(element.childNodes)]);
}

/** The text of some nodes, without their tags. */
export function textContent(nodes: readonly HtmlNode[]): string {
  return nodes
    .map((node) => (isElement(node) ? textContent(node.childNodes) : "value" in node ? node.value : ""))
    .join("");
}

/** The value of an element's attribute, if it has it. */
export function attribute({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.find((each) => each.name === name)?.value;
}

/** Whether an element has a class. */
export function hasClass(element: HtmlElement, name: string): boolean {
  return attribute(element, "class")?.split(" ").includes(name) ?? false;
}
