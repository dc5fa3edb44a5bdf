import type * as Acorn from "acorn";
import { nodesIn, parseCode, type Node } from "./syntax";

/** What the text after `//=>` says. */
export type Claim =
  | { readonly kind: "empty" }
  /** `remark` is the comment or the remark in parentheses that follows it, with the space before it. */
  | {
      readonly kind: "expression";
      readonly expression: string;
      readonly remark: string;
      readonly nodes: readonly Node[];
    }
  /** `error` is a class, a message or both. It is empty after a bare `throws`. */
  | { readonly kind: "throws"; readonly error: string }
  | { readonly kind: "text" };

const THROWS = /^(?:[Tt]hrows\b:?\s*|(?=(?:[A-Z]\w*)?(?:Error|Exception)(?: \[\w+\])?: ))/;

/** Whether some code has a comment in it. */
export function hasComment(code: string): boolean {
  return code.includes("/") && parseCode("result.ts", `(${code}\n)`).comments.length > 0;
}

/** Whether a text opens more brackets than it closes, outside of its strings and comments. */
export function hasOpenBracket(text: string): boolean {
  if (!/[([{]/.test(text)) return false;
  const { tokenizer } = require("acorn") as typeof Acorn;
  let depth = 0;
  try {
    for (const { type } of tokenizer(text, { ecmaVersion: "latest" })) {
      if (["(", "[", "{", "${"].includes(type.label)) depth++;
      if ([")", "]", "}"].includes(type.label)) depth--;
    }
  } catch {
    // Text that is not JavaScript, such as what `util.inspect` prints, is counted as plain characters.
    return (text.match(/[([{]/g)?.length ?? 0) > (text.match(/[)\]}]/g)?.length ?? 0);
  }
  return depth > 0;
}

const HEAD = "() => [";

/** The one expression that `text` is, but for comments after it. Its offsets count `HEAD` too. */
function parseExpression(text: string, extension: string): Node | undefined {
  const code = `${HEAD}${text}\n]`;
  const { problem, program } = parseCode(`result.${extension}`, code, { isStrict: true });
  const [statement] = problem ? [] : program.body;
  const arrow = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  const list = arrow?.type === "ArrowFunctionExpression" && arrow.end === code.length ? arrow.body : undefined;
  const [only, second] = list?.type === "ArrayExpression" ? list.elements : [];
  // As code, `x = 5` would be 5.
  const isValue = only && second === undefined && !["SpreadElement", "AssignmentExpression"].includes(only.type);
  return isValue ? only : undefined;
}

/** Reads a result's text, in a block whose files have this extension. */
export function readClaim(text: string, extension: string): Claim {
  if (text === "") return { kind: "empty" };
  if (THROWS.test(text)) return { kind: "throws", error: text.replace(THROWS, "") };
  const remarkStarts = text.endsWith(")") ? [...text.matchAll(/\s\(/g)].map(({ index }) => index) : [];
  for (const candidate of [...remarkStarts.map((end) => text.slice(0, end)), text.replace(/;$/, "")]) {
    const node = parseExpression(candidate, extension);
    if (!node) continue;
    const end = node.end - HEAD.length;
    return { kind: "expression", expression: text.slice(0, end), remark: text.slice(end), nodes: nodesIn(node) };
  }
  return { kind: "text" };
}
