import type { Node, ParseError } from "jsonc-parser";

/** Says where a text stops being JSON. */
export class JsonError extends Error {
  override readonly name = "JsonError";

  constructor(
    /** Such as `no comma`. */
    readonly problem: string,
    /** Counted from 1. */
    readonly place: { readonly line: number; readonly column: number },
  ) {
    super(`${problem} at line ${place.line}, column ${place.column}`);
  }
}

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: "unexpected text",
  InvalidNumberFormat: "a malformed number",
  PropertyNameExpected: "no key in double quotes",
  ValueExpected: "no value",
  ColonExpected: "no colon",
  CommaExpected: "no comma",
  CloseBraceExpected: "no closing }",
  CloseBracketExpected: "no closing ]",
  EndOfFileExpected: "more text after the value",
  InvalidCommentToken: "a comment",
  UnexpectedEndOfComment: "a comment",
  UnexpectedEndOfString: "a string that does not end",
  UnexpectedEndOfNumber: "a malformed number",
  InvalidUnicode: "a malformed \\u escape",
  InvalidEscapeCharacter: "an unknown escape",
  InvalidCharacter: "a control character in a string",
};

function errorAt(text: string, offset: number, problem: string): JsonError {
  const lines = text.slice(0, offset).split("\n");
  return new JsonError(problem, { line: lines.length, column: Number(lines.at(-1)?.length) + 1 });
}

/** Integers with more digits than this are rounded, so that `1e999999999` cannot exhaust the memory. */
const MOST_DIGITS = 10_000;

/** An integer that a number cannot hold exactly becomes a bigint, however it is spelled. */
function readNumber(written: string): number | bigint {
  const rounded = Number(written);
  if (Math.abs(rounded) <= Number.MAX_SAFE_INTEGER) return rounded === 0 ? 0 : rounded;
  const [, whole = "", fraction = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(written) ?? [];
  const shift = Number(exponent) - fraction.length;
  if (Math.abs(shift) > MOST_DIGITS) return rounded;
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : rounded;
}

function valueOf(node: Node, text: string): unknown {
  const { type, offset, length, children = [] } = node;
  if (type === "number") return readNumber(text.slice(offset, offset + length));
  if (type === "array") return children.map((child) => valueOf(child, text));
  if (type !== "object") return node.value;
  const entries = new Map<string, unknown>();
  for (const property of children) {
    const [key, value] = property.children as [Node, Node];
    const name = String(key.value);
    // Parsers disagree on which of the two counts.
    if (entries.has(name)) throw errorAt(text, key.offset, `a second key ${JSON.stringify(name)}`);
    entries.set(name, valueOf(value, text));
  }
  return Object.fromEntries(entries);
}

/** The syntax tree of strict JSON. Throws a `JsonError` for any other text. */
export function parseJsonTree(text: string): Node {
  const { parseTree, printParseErrorCode } = require("jsonc-parser") as typeof import("jsonc-parser");
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  if (first) throw errorAt(text, first.offset, PROBLEMS[printParseErrorCode(first.error)] ?? "unexpected text");
  return tree as Node;
}

/** Reads strict JSON, with large integers as exact bigints. Throws a `JsonError` for other text, or a repeated key. */
export function readJson(text: string): unknown {
  const json = text.replace(/^\ufeff/, "");
  try {
    return valueOf(parseJsonTree(json), json);
  } catch (error) {
    throw error instanceof RangeError ? errorAt(json, 0, "values nested too deeply to read") : error;
  }
}
