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

/** Parses code as the content of a file with this name. A name may be declared twice, as it may be in a REPL. */
export function parseCode(name: string, code: string): Syntax {
  const { parseSync } = require("oxc-parser") as typeof Oxc;
  const lang = /\.[cm]?jsx?$/.test(name) ? "jsx" : undefined;
  const parsed = parseSync(name, code, { lang, sourceType: "module" });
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

const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "type" in value;

/** A node's children, in no particular order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
    if (isNode(value)) children.push(value);
  }
  return children;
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
    case "TSParameterProperty":
      return boundNames(node.parameter);
    case "TSDeclareFunction":
      return boundNames(node.id);
    case "RestElement":
      return boundNames(node.argument);
    default:
      return node?.type.endsWith("Declaration") && "id" in node ? boundNames(node.id) : [];
  }
}

/** Whether a node calls the function of this name. */
export const isCallOf = (node: Node, name: string): node is Oxc.CallExpression =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === name;

/** The name at the start of a chain such as `a.b.c`, or of a call of one. */
export function rootName(node: Node): string | undefined {
  if (node.type === "MemberExpression") return rootName(node.object);
  if (node.type === "CallExpression") return rootName(node.callee);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The declaration in an `export` statement, or else the statement itself. */
export const unexported = (statement: Node): Node =>
  (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;

/** Where a statement's code ends. In a style without semicolons, its `;` may open the next line. */
export function endOfCode(statement: Node): number {
  if (statement.type === "ExpressionStatement") return statement.expression.end;
  return statement.type === "VariableDeclaration" ? Number(statement.declarations.at(-1)?.end) : statement.end;
}

/** The statements directly inside a node, if it is a list of them. */
export function statementsIn(node: Node): readonly Node[] {
  if (node.type === "SwitchCase") return node.consequent;
  const isList = ["Program", "BlockStatement", "StaticBlock", "TSModuleBlock"].includes(node.type);
  return isList ? (node as Oxc.BlockStatement).body : [];
}

/** The index of the last of some nodes, in the order written, that starts before `offset`; -1 if none does. */
export function lastIndexBefore(nodes: readonly { readonly start: number }[], offset: number): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (Number(nodes[middle]?.start) < offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const sortedChildren = new WeakMap<Node, Node[]>();

/** The nodes around an offset, from `root` inwards. */
export function nodesAround(root: Node, offset: number): Node[] {
  const path = [root];
  for (const node of path) {
    const children = sortedChildren.get(node) ?? childrenOf(node).sort((a, b) => a.start - b.start);
    sortedChildren.set(node, children);
    const child = children[lastIndexBefore(children, offset + 1)];
    if (child && offset < endOfCode(child)) path.push(child);
  }
  return path;
}
