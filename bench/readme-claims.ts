// A count of a README's claims that owes nothing to dillspec's own reader.
import MarkdownIt from "markdown-it";
import type * as Oxc from "oxc-parser";

const { parseSync } = require("oxc-parser") as typeof Oxc;

/** A claim that nobody would dispute: a one-line literal right after a top-level expression or declaration. */
export interface PlainClaim {
  readonly line: number;
  readonly text: string;
  /** A false claim to put in its place, if its value is a boolean, a number or a string. */
  readonly falsified: string | undefined;
}

const LEAD_IN = /^\s*(?:(?:=>|->|→|⇨)\s*)?(?:(?:returns|outputs?|prints|logs)\s*:?\s*)?/i;

function isLiteral(node: Oxc.Node | null): boolean {
  if (node?.type === "Identifier") return ["undefined", "NaN", "Infinity"].includes(node.name);
  if (node?.type === "UnaryExpression") return isLiteral(node.argument);
  if (node?.type === "ArrayExpression") return node.elements.every(isLiteral);
  if (node?.type === "ObjectExpression")
    return node.properties.every((each) => "value" in each && isLiteral(each.value));
  return node?.type === "Literal";
}

function literalIn(text: string): Oxc.Node | undefined {
  const { errors, program } = parseSync("a.js", `(${text.replace(/;\s*$/, "")}\n)`, { preserveParens: false });
  const [statement, other] = errors.length > 0 ? [] : program.body;
  return statement?.type === "ExpressionStatement" && !other && isLiteral(statement.expression)
    ? statement.expression
    : undefined;
}

function falsify(text: string, node: Oxc.Node): string | undefined {
  const value = node.type === "Literal" ? node.value : undefined;
  if (typeof value === "string") return `${text[0]}zq${text.slice(1)}`;
  return typeof value === "boolean" ? String(!value) : typeof value === "number" ? String(2 * value + 7) : undefined;
}

function claimsInBlock(code: string, fenceLine: number): PlainClaim[] {
  const { errors, program, comments } = parseSync("a.ts", code);
  return (errors.length > 0 ? [] : comments).flatMap(({ type, start, value }) => {
    const before = program.body.findLast(({ end }) => end <= start);
    const follows = before && /^[ \t]*\n?[ \t]*$/.test(code.slice(before.end, start));
    if (type !== "Line" || !follows || !["ExpressionStatement", "VariableDeclaration"].includes(before.type)) return [];
    const text = value.replace(LEAD_IN, "").trim();
    const node = text === "" ? undefined : literalIn(text);
    return node
      ? { line: fenceLine + code.slice(0, start).split("\n").length, text, falsified: falsify(text, node) }
      : [];
  });
}

/** The plain claims in the `js` and `ts` fences of some Markdown. */
export const plainClaims = (markdown: string): PlainClaim[] =>
  new MarkdownIt()
    .parse(markdown, {})
    .filter(({ type, info }) => type === "fence" && /^(?:js|javascript|ts|typescript)$/.test(info.trim()))
    .flatMap(({ content, map }) => claimsInBlock(content, Number(map?.[0]) + 1));
