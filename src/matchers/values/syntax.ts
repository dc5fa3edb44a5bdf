import type * as Acorn from "acorn";
import { isNative, isObject, sourceOf } from "./kind";

/** The syntax tree of a function, a method or a class. */
export type FunctionNode = Acorn.FunctionExpression | Acorn.ArrowFunctionExpression | Acorn.ClassExpression;

// The text is cut from a larger program, so it may use what only its surroundings allow.
const OPTIONS: Acorn.Options = {
  ecmaVersion: "latest",
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/** Parses a function's source; `undefined` for a native or bound function, or for syntax that the parser lacks. */
export function parseFunction(fn: unknown): FunctionNode | undefined {
  if (isNative(fn)) return undefined;
  const { parseExpressionAt } = require("acorn") as typeof Acorn;
  for (const program of [`(${sourceOf(fn)})`, `({${sourceOf(fn)}})`]) {
    try {
      const node = parseExpressionAt(program, 0, OPTIONS);
      return (node.type === "ObjectExpression" ? (node.properties[0] as Acorn.Property).value : node) as FunctionNode;
    } catch {
      // A method is no expression on its own: try it inside an object.
    }
  }
  return undefined;
}

/** The nodes directly inside a node, in source order. */
export const childrenOf = (node: Acorn.AnyNode): Acorn.AnyNode[] =>
  Object.values(node)
    .flat()
    .filter((child): child is Acorn.AnyNode => isObject(child) && "type" in child);

/** The parameters of a function, or of a class's constructor if it declares one. */
export function parametersOf(node: FunctionNode): Acorn.Pattern[] | undefined {
  if (node.type !== "ClassExpression") return node.params;
  const method = node.body.body.find((member) => member.type === "MethodDefinition" && member.kind === "constructor");
  return method?.type === "MethodDefinition" ? method.value.params : undefined;
}

function returnsValue(node: Acorn.AnyNode): boolean {
  if (node.type === "ReturnStatement") return true;
  return !node.type.includes("Function") && childrenOf(node).some(returnsValue);
}

/** Whether a function's body is in braces and has no `return`, so that its `undefined` is no answer. */
export function returnsNothing(fn: unknown): boolean {
  const node = sourceOf(fn).endsWith("}") ? parseFunction(fn) : undefined;
  return node?.body.type === "BlockStatement" && !(node as Acorn.Function).generator && !returnsValue(node.body);
}
