import type { Fields } from "./state";

/** The part of a DOM node that equality uses. */
export interface DomNode {
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly textContent: string | null;
  readonly outerHTML?: string;
  readonly childNodes: Iterable<DomNode>;
  querySelectorAll?(selectors: string): Iterable<DomNode>;
  isEqualNode(other: DomNode): boolean;
}

/** What elements hold that `isEqualNode` does not look at. */
const LIVE_PROPERTIES = new Map([
  ["INPUT", ["value", "checked"]],
  ["TEXTAREA", ["value"]],
  ["OPTION", ["selected"]],
  ["TEMPLATE", ["innerHTML"]],
]);

/** The HTML of an element, document or fragment, or the text of any other node. */
export function markupOf(node: DomNode): string {
  return node.outerHTML ?? node.nodeValue ?? [...node.childNodes].map(markupOf).join("");
}

/** What has been typed, ticked and chosen in a node and in those inside it. */
export function controlsOf(node: DomNode): Fields[] {
  const inside = node.querySelectorAll?.([...LIVE_PROPERTIES.keys()].join().toLowerCase()) ?? [];
  return [node, ...inside].flatMap((element) => {
    const keys = LIVE_PROPERTIES.get(element.nodeName.toUpperCase());
    return keys ? [Object.fromEntries(keys.map((key) => [key, Reflect.get(element, key)]))] : [];
  });
}
