import type * as Oxc from "oxc-parser";
import { LineIndex } from "../../runner/places/line-index";
import type { BlockProblem } from "./block";

export type Node = Oxc.Node;

/** Some code, parsed. Its offsets count UTF-16 code units. */
export interface Syntax {
  readonly program: Oxc.Program;
  readonly comments: readonly Oxc.Comment[];
  readonly module: Oxc.EcmaScriptModule;
  /** The first syntax error. With one, the rest may be incomplete. */
  readonly problem: BlockProblem | undefined;
  /** The index of the line that holds an offset. */
  lineAt(this: void, offset: number): number;
}

/** Parses code as the content of a file with this name. `isStrict` also refuses what only a scope analysis finds. */
export function parseCode(name: string, code: string, { isStrict = false }: { isStrict?: boolean } = {}): Syntax {
  const { parseSync } = require("oxc-parser") as typeof Oxc;
  const lang = /\.[cm]?jsx?$/.test(name) ? "jsx" : undefined;
  const parsed = parseSync(name, code, { lang, sourceType: "module", showSemanticErrors: isStrict });
  let lines: LineIndex | undefined;
  const lineAt = (offset: number): number => (lines ??= new LineIndex(code)).positionAt(offset)[0];
  const error = parsed.errors.find(({ severity }) => String(severity) === "Error");
  const offset = Math.max(0, ...(error?.labels ?? []).map(({ start }) => start));
  return {
    // Each part costs time to bring over from the parser, and a source file is read for its comments alone.
    get program() {
      return parsed.program;
    },
    get module() {
      return parsed.module;
    },
    comments: parsed.comments,
    problem: error && { message: error.message, index: lineAt(offset) },
    lineAt,
  };
}

/** A node's children, in no particular order. */
export function childrenOf(node: Node): Node[] {
  return (Object.values(node) as unknown[])
    .flat()
    .filter((value): value is Node => typeof value === "object" && value !== null && "type" in value);
}

/** A node and every node inside it. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** The names that a declaration, an import or a pattern binds. */
export function boundNames(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => boundNames(id));
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
      return boundNames(node.declaration);
    case "ExportDefaultDeclaration":
      return node.declaration.type === "Identifier" ? [] : boundNames(node.declaration);
    case "ObjectPattern":
      return node.properties.flatMap((each) => boundNames(each.type === "Property" ? each.value : each));
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    default:
      return node?.type.endsWith("Declaration") && "id" in node ? boundNames(node.id) : [];
  }
}

/** Whether a node calls the function of this name. */
export const isCallOf = (node: Node, name: string): node is Oxc.CallExpression =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === name;
