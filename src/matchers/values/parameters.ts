import type * as Acorn from "acorn";
import { parametersOf, parseFunction } from "./syntax";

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
  const syntax = parseFunction(fn);
  const parameters = syntax && parametersOf(syntax);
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
