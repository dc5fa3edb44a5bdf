// Changes only the stale parts of a result that is an expression.
import type * as Oxc from "oxc-parser";
import { keepingWildcards } from "../../common/patterns/revise";
import { ANY_PART } from "../../common/patterns/text-pattern";
import { SkippedUpdate } from "../../common/replace-file";
import { isObject } from "../../core";
import { fitsValue } from "../judging/judge";
import { isOrdinary, placesOfItems } from "../judging/parts";
import { isDigits, isGap, isLiteral, isTime, parseShownValue, type ShownValue } from "../reading/shown-value";
import { nodesIn, type Node } from "../reading/syntax";
import { hasLiteral, keyOf, literalOf, type Style } from "./literal";

/** A date in the notation of the text that it replaces. */
export function dateLike(old: string, date: Date): string {
  const isInWords = /^[A-Z][a-z]{2} [A-Z]/.test(old) && date.getMilliseconds() === 0;
  return isInWords && !old.includes("GMT") ? date.toString().slice(0, 24) : date.toISOString();
}

/** A number in the notation of the one that it replaces: hexadecimal, in groups, or before a full stop. */
function numberLike(old: string, value: number): string {
  const plain = Object.is(value, -0) ? "-0" : String(value);
  if (!Number.isSafeInteger(value) || value < 0) return plain;
  if (/^0x/.test(old)) return `0x${/[A-F]/.test(old) ? value.toString(16).toUpperCase() : value.toString(16)}`;
  return (old.includes("_") ? plain.replace(/\B(?=(?:\d{3})+$)/g, "_") : plain) + (old.endsWith(".") ? "." : "");
}

/** An item of a list or a property of an object, after the update. Without `node`, it is new. */
interface Part {
  readonly node?: Node;
  readonly text: string;
}

const COMMENT = /\/\/|\/\*/;

class Reviser {
  constructor(
    private readonly text: string,
    private readonly shown: ShownValue,
    private readonly style: Style,
  ) {}

  /** The text of a node, changed as little as it takes to show `actual`. `wanted` is what the node gives now. */
  revise(node: Node, wanted: unknown, actual: unknown): string {
    const old = this.textOf(node);
    if (fitsValue(wanted, actual)) return old;
    if (
      node.type === "ArrayExpression" &&
      Array.isArray(actual) &&
      node.elements.every((each) => each && each.type !== "SpreadElement")
    )
      return this.reviseList(node, wanted as unknown[], actual);
    if (
      node.type === "ObjectExpression" &&
      isObject(actual) &&
      (isOrdinary(actual) || node.properties.some(isGap)) &&
      !Array.isArray(actual)
    )
      return this.reviseObject(node, wanted as Record<string, unknown>, actual as Record<string, unknown>);
    const [items] = node.type === "NewExpression" ? node.arguments : [];
    if (items && [Map, Set].some((kind) => wanted instanceof kind && actual instanceof kind)) {
      const revised = this.revise(items, [...(wanted as Set<unknown>)], [...(actual as Set<unknown>)]);
      return this.between(node.start, items.start) + revised + this.between(items.end, node.end);
    }
    return this.replace(node, wanted, actual);
  }

  private textOf(node: Node): string {
    return this.between(node.start, node.end);
  }

  private between(from: number, to: number): string {
    const { start, end } = this.shown.rangeOf({ start: from, end: to });
    return this.text.slice(start, end);
  }

  private replace(node: Node, wanted: unknown, actual: unknown): string {
    const old = this.textOf(node);
    if (isTime(node) && actual instanceof Date) return dateLike(old, actual);
    if (isDigits(node) && typeof actual === "number") {
      const decimals = /\.(\d+)(?:\.\.\.|…)$/.exec(old)?.[1]?.length ?? 0;
      const [whole = "", fraction = ""] = String(actual).split(".");
      return `${whole}${decimals > 0 && fraction ? `.${fraction.slice(0, decimals)}` : ""}...`;
    }
    if (typeof wanted === "string" && typeof actual === "string" && isLiteral(node)) {
      const kept = keepingWildcards(wanted, actual);
      if (wanted.includes(ANY_PART) && !kept.includes(ANY_PART))
        throw new SkippedUpdate(`an update would lose the ${ANY_PART} in it`);
      return literalOf(kept, { ...this.style, quote: /^["']/.exec(old)?.[0] ?? this.style.quote });
    }
    this.assertExpendable(node);
    return typeof wanted === "number" && typeof actual === "number" ? numberLike(old, actual) : this.write(actual);
  }

  private assertExpendable(node: Node): void {
    const value = node.type === "Property" ? node.value : node;
    if (!isLiteral(value) || nodesIn(value).some(isGap))
      throw new SkippedUpdate(
        `an update would replace ${this.textOf(value).replace(/\s+/g, " ")}, which is no plain literal`,
      );
    if (COMMENT.test(this.textOf(node).replace(/(["'`])(?:\\.|(?!\1).)*\1/g, "")))
      throw new SkippedUpdate("an update would lose the comments inside it");
  }

  private write(value: unknown): string {
    if (hasLiteral(value)) return literalOf(value, this.style);
    throw new SkippedUpdate("the new value has no literal. Write it by hand");
  }

  private reviseList(node: Oxc.ArrayExpression, wanted: unknown[], actual: unknown[]): string {
    const nodes = node.elements as Node[];
    const revised = (index: number, place: number): Part[] => {
      const item = nodes[index] as Node;
      if (isGap(item)) return [{ node: item, text: this.textOf(item) }];
      return place < actual.length ? [{ node: item, text: this.revise(item, wanted[index], actual[place]) }] : [];
    };
    if (nodes.some(isGap))
      return this.join(
        node,
        nodes,
        placesOfItems(wanted, actual, fitsValue).flatMap((place, index) => revised(index, place)),
      );

    // The items that still hold at the end stay, however many come or go before them.
    let tail = 0;
    const shared = Math.min(nodes.length, actual.length);
    const head = nodes.findIndex((_, index) => index >= shared || !fitsValue(wanted[index], actual[index]));
    while (head !== -1 && tail < shared - head && fitsValue(wanted.at(-1 - tail), actual.at(-1 - tail))) tail++;
    const parts = actual.flatMap((value, place): Part[] => {
      if (place >= actual.length - tail) return revised(place - actual.length + nodes.length, place);
      return place < nodes.length - tail ? revised(place, place) : [{ text: this.write(value) }];
    });
    return this.join(node, nodes, parts);
  }

  private reviseObject(
    node: Oxc.ObjectExpression,
    wanted: Record<string, unknown>,
    actual: Record<string, unknown>,
  ): string {
    const hasGap = node.properties.some(isGap);
    const parts = node.properties.flatMap((property): Part[] => {
      if (isGap(property)) return [{ node: property, text: this.textOf(property) }];
      if (property.type !== "Property" || property.computed)
        throw new SkippedUpdate("it has a key that is not written out");
      const { key, value } = property;
      const name = key.type === "Identifier" ? key.name : String((key as Oxc.StringLiteral).value);
      if (!(hasGap ? name in actual : Object.hasOwn(actual, name))) return [];
      return [
        {
          node: property,
          text: this.between(property.start, value.start) + this.revise(value, wanted[name], actual[name]),
        },
      ];
    });
    const added = hasGap ? [] : Object.keys(actual).filter((name) => !Object.hasOwn(wanted, name));
    if (added.length > 0 && ![null, Object.prototype].includes(Object.getPrototypeOf(actual) as object | null))
      throw new SkippedUpdate("it would show the insides of an instance. End the result with ... to leave them out");
    const quotesKeys =
      node.properties.length > 0 && node.properties.every((each) => /^["']\w+["']/.test(this.textOf(each)));
    const keyFor = (name: string): string => (quotesKeys ? literalOf(name, this.style) : keyOf(name, this.style));
    return this.join(node, node.properties, [
      ...parts,
      ...added.map((name) => ({ text: `${keyFor(name)}: ${this.write(actual[name])}` })),
    ]);
  }

  /** A list or an object with these parts. What stood between its old parts stays, and so does its layout. */
  private join(node: Node, old: readonly Node[], parts: readonly Part[]): string {
    const [open, close] = node.type === "ArrayExpression" ? ["[", "]"] : ["{", "}"];
    const padding = open === "{" && parts.length > 0 ? this.style.padding : "";
    /** What follows each old part, up to the next or to the closing bracket. The first is what precedes them all. */
    const gaps = [node.start + 1, ...old.map(({ end }) => end)].map((from, index) =>
      this.between(from, old[index]?.start ?? node.end - 1),
    );
    const kept = new Set(parts.map((part) => part.node));
    for (const each of old) if (!kept.has(each)) this.assertExpendable(each);
    const isSameShape = parts.length === old.length && parts.every((part, index) => part.node === old[index]);
    if (isSameShape) return open + gaps[0] + parts.map(({ text }, index) => text + gaps[index + 1]).join("") + close;
    const hasComments = gaps.some((gap) => COMMENT.test(gap));
    if (hasComments && old.some((each) => !kept.has(each)))
      throw new SkippedUpdate("an update would lose the comments inside it");
    if (old.length === 0 || parts.length === 0)
      return open + padding + parts.map(({ text }) => text).join(", ") + padding + close;

    const usual = old.length > 1 ? String(gaps[1]) : `,${gaps[0]?.includes("\n") ? gaps[0] : " "}`;
    const separator = usual.includes("\n")
      ? `,${usual.slice(usual.lastIndexOf("\n"))}`
      : COMMENT.test(usual)
        ? ", "
        : usual;
    const ending = String(gaps.at(-1));
    const places = new Map(old.map((each, index) => [each, index]));
    const gapAfter = (part: Part, isLast: boolean): string => {
      const index = part.node && places.get(part.node);
      const own = index === undefined ? undefined : String(gaps[index + 1]);
      if (isLast) return index === old.length - 1 ? ending : ending.replace(/[ \t]*\/\/.*|\/\*[^]*?\*\//g, "");
      if (index !== old.length - 1) return own ?? separator;
      // The comment after the old last part stays beside it.
      const comment = /[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/.exec(ending)?.[0] ?? "";
      return `,${comment}${comment.includes("//") && !separator.includes("\n") ? "\n" : ""}${separator.slice(1)}`;
    };
    return (
      open +
      gaps[0] +
      parts.map((part, index) => part.text + gapAfter(part, index === parts.length - 1)).join("") +
      close
    );
  }
}

/** The text of an expression that shows `actual`. Throws `SkippedUpdate` if that would lose something of the author's. */
export function reviseExpression(
  text: string,
  { wanted, actual, style }: { wanted: unknown; actual: unknown; style: Style },
): string {
  const shown = parseShownValue(text, "ts") ?? parseShownValue(text, "jsx");
  if (!shown) throw new SkippedUpdate("it does not parse");
  const own = { ...style, quote: /["']/.exec(text)?.[0] ?? style.quote };
  return (
    text.slice(0, shown.rangeOf(shown.node).start) + new Reviser(text, shown, own).revise(shown.node, wanted, actual)
  );
}
