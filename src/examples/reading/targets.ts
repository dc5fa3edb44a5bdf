import type * as Oxc from "oxc-parser";
import {
  boundNames,
  endOfCode,
  lastIndexBefore,
  nodesAround,
  nodesIn,
  rootName,
  statementsIn,
  unexported,
} from "./syntax";
import type { Node, Syntax } from "./syntax";

/** A statement, and where it stands. */
export interface PlacedStatement {
  readonly statement: Node;
  readonly siblings: readonly Node[];
  readonly index: number;
  readonly isTopLevel: boolean;
}

/** What a result is about. */
export type Target = PlacedStatement &
  (
    | { readonly kind: "expression" }
    | { readonly kind: "log"; readonly callee: Node }
    /** The value that a name has after the statement. */
    | { readonly kind: "variable"; readonly name: string }
    /** What a loop, or another statement with no value, prints. */
    | { readonly kind: "output" }
    | { readonly kind: "type"; readonly id: Node }
  );

/** The statement that ends just before `offset`, in the innermost list of statements around it. */
export function statementBefore({ program }: Syntax, offset: number): PlacedStatement | undefined {
  const around = nodesAround(program, offset).at(-1) as Node;
  const siblings = statementsIn(around);
  let index = lastIndexBefore(siblings, offset);
  while (siblings[index]?.type === "EmptyStatement") index--;
  const statement = siblings[index];
  return statement && { statement, siblings, index, isTopLevel: around === program };
}

/** The call that a statement is, if it calls a method of `console`. */
export function consoleCall(statement: Node | undefined): Oxc.CallExpression | undefined {
  const call = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  const isMethod = call?.type === "CallExpression" && call.callee.type === "MemberExpression";
  return isMethod && rootName(call.callee) === "console" ? call : undefined;
}

/** The name of the type that a statement declares, or of the variable that it declares for the compiler alone. */
function declaredType(statement: Node): Node | undefined {
  const node = unexported(statement);
  if (node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration") return node.id;
  return node.type === "VariableDeclaration" && node.declare ? node.declarations.at(-1)?.id : undefined;
}

/** What a result after a statement is about; `undefined` if the statement gives nothing to compare. */
export function targetOf(placed: PlacedStatement, code: string): Target | undefined {
  const { statement } = placed;
  const callee = consoleCall(statement)?.callee;
  if (callee && /^console\.(?:log|info|warn|error|debug)$/.test(code.slice(callee.start, callee.end)))
    return { ...placed, kind: "log", callee };
  if (statement.type === "ExpressionStatement") return { ...placed, kind: "expression" };
  const id = declaredType(statement);
  if (id) return { ...placed, kind: "type", id };
  if (statement.type.endsWith("Statement"))
    return nodesIn(statement).some(consoleCall) ? { ...placed, kind: "output" } : undefined;
  const [name, another] = statement.type === "ImportDeclaration" ? [] : boundNames(statement);
  return name !== undefined && another === undefined ? { ...placed, kind: "variable", name } : undefined;
}

const isPath = (node: Node): boolean =>
  node.type === "Identifier" || (node.type === "MemberExpression" && isPath(node.object));

/** The name that a statement declares, assigns, prints or is. A result that only repeats it could not fail. */
export function ownNameOf(target: Target, code: string): string | undefined {
  if (target.kind === "variable") return target.name;
  const { statement } = target;
  if (statement.type !== "ExpressionStatement") return undefined;
  const value = consoleCall(statement)?.arguments[0] ?? statement.expression;
  const named = value.type === "AssignmentExpression" ? value.left : value;
  return isPath(named) ? code.slice(named.start, named.end) : undefined;
}

/** A statement's code on one line, which names its examples. */
export const nameOfStatement = (statement: Node, code: string): string =>
  code.slice(statement.start, endOfCode(statement)).replace(/\s+/g, " ");
