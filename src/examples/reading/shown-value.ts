// The text of a result as an expression. It may leave parts out with `...`, and write a date inside a list as plain text.
import type * as Oxc from "oxc-parser";
import { parseCode, type Node } from "./syntax";

/** A result's text, parsed. */
export interface ShownValue {
  readonly node: Node;
  /** Where a node of it starts and ends in the text. */
  rangeOf(this: void, node: { start: number; end: number }): { start: number; end: number };
}

// The parser knows neither `...` nor dates, so a name of the same length stands in for each, and no offset moves.
const [GAP, TIME] = ["ǂ", "ǁ"];
const STRING_OR_COMMENT = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\x60(?:\\.|[^\x60\\])*\x60|\/\/.*|\/\*[^]*?\*\/`;
/** Dots that end an item, and so spread nothing. The groups are what precedes them, and the dots. */
const ELLIPSIS = new RegExp(
  String.raw`${STRING_OR_COMMENT}|(\d|(?<=[\w'"\]})])\s)?(\.\.\.|…)(?=[ \t]*(?:[,\]})\n]|\/\/|\(|$))`,
  "g",
);
/** An item of a list, or the value of a key, that has a year in it. */
const DATE = new RegExp(
  String.raw`${STRING_OR_COMMENT}|(?<=[[,]\s*|[{,]\s*\w+:\s+)((?:[A-Z][a-z]{2}, )?(?!\w+:\s)[A-Z\d][\w :.+/()-]*[\w)])(?=\s*(?:[,\]}]|\/\/))`,
  "g",
);

function withStandIns(text: string): string {
  const isDate = (item: string): boolean =>
    /\d{4}-\d\d-\d\d|[A-Z][a-z]{2}.* \d{4}/.test(item) && !Number.isNaN(Date.parse(item));
  const dated = /\d{4}/.test(text)
    ? text.replace(DATE, (all, item?: string) => (item && isDate(item) ? TIME.repeat(item.length) : all))
    : text;
  return dated.replace(ELLIPSIS, (all, before: string | undefined, dots?: string) => {
    if (dots === undefined) return all;
    if (before === undefined) return GAP.repeat(dots.length);
    // `1.41...` becomes a product, and `1, 2 ...` gains its comma.
    if (/\d/.test(before)) return dots.length === 1 ? `*${GAP}` : `${before}*${GAP.repeat(2)}`;
    return `,${GAP.repeat(dots.length)}`;
  });
}

const isStandIn = (node: Node | null, letter: string): boolean =>
  node?.type === "Identifier" && node.name.startsWith(letter);

/** Whether a node is `...`: as a value, an item of a list or a property of an object. */
export const isGap = (node: Node | null): boolean =>
  node?.type === "Property" ? node.shorthand && isGap(node.value) : isStandIn(node, GAP);

/** Whether a node is a date, written as text. */
export const isTime = (node: Node): boolean => isStandIn(node, TIME);

/** Whether a node is the first digits of a number, as in `1.414...`. */
export const isDigits = (node: Node): node is Oxc.BinaryExpression =>
  node.type === "BinaryExpression" && isGap(node.right);

/** Whether an expression spells its value out, and so needs no name and calls nothing. */
export function isLiteral(node: Node | null): boolean {
  switch (node?.type) {
    case "Literal":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "Identifier":
      return /^(?:undefined|NaN|Infinity)$/.test(node.name) || isGap(node) || isTime(node);
    case "UnaryExpression":
      return /^[+-]$/.test(node.operator) && isLiteral(node.argument);
    case "ParenthesizedExpression":
      return isLiteral(node.expression);
    case "BinaryExpression":
      return isDigits(node) && isLiteral(node.left);
    case "ArrayExpression":
      return node.elements.every((item) => item === null || isLiteral(item));
    case "ObjectExpression":
      return node.properties.every(
        (each) => each.type === "Property" && (!each.computed || isLiteral(each.key)) && isLiteral(each.value),
      );
    default:
      return false;
  }
}

/** Whether an expression is `...`, or a list or an object with nothing else in it. */
export function showsNothing(node: Node): boolean {
  const parts =
    node.type === "ArrayExpression" ? node.elements : node.type === "ObjectExpression" ? node.properties : [node];
  return parts.length > 0 && parts.every(isGap);
}

const HEAD = "() => [";

/** The one expression that `text` is, but for comments after it. `extension` is that of its block's files. */
export function parseShownValue(text: string, extension: string): ShownValue | undefined {
  const code = `${HEAD}${withStandIns(text)}\n]`;
  const parsed = parseCode(`result.${extension}`, code);
  const [statement] = parsed.problem ? [] : parsed.program.body;
  const arrow = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  const list = arrow?.type === "ArrowFunctionExpression" && arrow.end === code.length ? arrow.body : undefined;
  const [node, second] = list?.type === "ArrayExpression" ? list.elements : [];
  // As code, `x = 5` would be 5.
  if (!node || second !== undefined || ["SpreadElement", "AssignmentExpression"].includes(node.type)) return undefined;
  return { node, rangeOf: ({ start, end }) => ({ start: start - HEAD.length, end: end - HEAD.length }) };
}
