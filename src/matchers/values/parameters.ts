import type * as Acorn from "acorn";
import { isNative, sourceOf } from "./kind";

/** How many positional arguments a parameter list takes. */
export interface Arity {
  readonly min: number;
  readonly max: number;
}

/** What a function's parameter list accepts. */
export interface Signature extends Arity {
  /** Present when the last parameter is destructured; its arity is that of the parameters before it. */
  readonly keywords?: Arity & { readonly names: readonly string[]; readonly acceptsAny: boolean };
}

// The text is cut from a larger program, so it may use what only its surroundings allow.
const OPTIONS: Acorn.Options = {
  ecmaVersion: "latest",
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

function parametersIn(node: Acorn.Expression): Acorn.Pattern[] | undefined {
  if (node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression") return node.params;
  if (node.type === "ObjectExpression") {
    const [method] = node.properties;
    return method?.type === "Property" ? parametersIn(method.value) : undefined;
  }
  if (node.type !== "ClassExpression") return undefined;
  const method = node.body.body.find((member) => member.type === "MethodDefinition" && member.kind === "constructor");
  return method?.type === "MethodDefinition" ? method.value.params : undefined;
}

function parse(source: string): Acorn.Pattern[] | undefined {
  const { parseExpressionAt } = require("acorn") as typeof Acorn;
  for (const program of [`(${source})`, `({${source}})`]) {
    try {
      return parametersIn(parseExpressionAt(program, 0, OPTIONS));
    } catch {
      // A method is no expression on its own: try it inside an object.
    }
  }
  return undefined;
}

function arityOf(parameters: readonly Acorn.Pattern[]): Arity {
  return {
    min: parameters.findLastIndex(({ type }) => type !== "AssignmentPattern" && type !== "RestElement") + 1,
    max: parameters.at(-1)?.type === "RestElement" ? Infinity : parameters.length,
  };
}

function keywordName(property: Acorn.AssignmentProperty | Acorn.RestElement): string[] {
  if (property.type === "RestElement") return [];
  if (property.key.type === "Literal") return [String(property.key.value)];
  return property.key.type === "Identifier" && !property.computed ? [property.key.name] : [];
}

/** Reads a function's parameter list. A native or bound function takes exactly its `length`. */
export function signatureOf(fn: { readonly length: number }): Signature {
  const parameters = isNative(fn) ? undefined : parse(sourceOf(fn));
  if (!parameters) return { min: fn.length, max: fn.length };

  const last = parameters.at(-1);
  const pattern = last?.type === "AssignmentPattern" ? last.left : last;
  if (pattern?.type !== "ObjectPattern") return arityOf(parameters);
  return {
    ...arityOf(parameters),
    keywords: {
      ...arityOf(parameters.slice(0, -1)),
      names: pattern.properties.flatMap(keywordName),
      acceptsAny: pattern.properties.some(({ type }) => type === "RestElement"),
    },
  };
}
