import type * as Oxc from "oxc-parser";
import { hasOpenBracket, readClaim, type Claim } from "./claim";
import { boundNames, childrenOf, type Node, type Syntax } from "./syntax";

/** What a result is about. */
export type Target =
  | { readonly kind: "expression"; readonly statement: Oxc.ExpressionStatement }
  | { readonly kind: "log"; readonly statement: Oxc.ExpressionStatement; readonly callee: Node }
  | { readonly kind: "declaration"; readonly statement: Node; readonly name: string };

/** One `//=>` comment, with the comment lines that continue it. Its lines are counted from 0 in its block. */
export interface Result {
  readonly firstLine: number;
  readonly lastLine: number;
  /** The offset of its `//`. */
  readonly start: number;
  /** After the arrow. Its further lines keep their indentation. */
  readonly text: string;
  readonly claim: Claim;
  /** Absent if it follows no statement that has a value. The results of one statement share one. */
  readonly target: Target | undefined;
  /** The statement, on one line. */
  readonly name: string;
  readonly statementLine: number;
}

const ARROW = /^\s*=>/;

function statementsOf(node: Node): readonly Node[] {
  if (node.type === "SwitchCase") return node.consequent;
  return node.type === "Program" || node.type === "BlockStatement" || node.type === "StaticBlock" ? node.body : [];
}

/** Where a statement's code ends. In a style without semicolons, its `;` may open the next line. */
export function endOfCode(statement: Node): number {
  if (statement.type === "ExpressionStatement") return statement.expression.end;
  return statement.type === "VariableDeclaration" ? Number(statement.declarations.at(-1)?.end) : statement.end;
}

/** The statement that ends just before `offset`, in the innermost list of statements around it. */
function statementBefore(node: Node, offset: number): Node | undefined {
  const around = childrenOf(node).find((child) => child.start <= offset && offset < endOfCode(child));
  if (around) return statementBefore(around, offset);
  return statementsOf(node).findLast((each) => each.start < offset && each.type !== "EmptyStatement");
}

function targetOf(statement: Node, code: string): Target | undefined {
  if (statement.type === "ExpressionStatement") {
    const { expression } = statement;
    const callee = expression.type === "CallExpression" ? expression.callee : undefined;
    const isLog = callee?.type === "MemberExpression" && code.slice(callee.start, callee.end) === "console.log";
    return isLog ? { kind: "log", statement, callee } : { kind: "expression", statement };
  }
  const [name, another] = statement.type === "ImportDeclaration" ? [] : boundNames(statement);
  return name !== undefined && another === undefined ? { kind: "declaration", statement, name } : undefined;
}

/** The results of a block that parses, in the order written. */
export function findResults(code: string, { comments, program, lineAt }: Syntax, extension: string): Result[] {
  const lineComments = comments.filter(({ type }) => type === "Line");
  const targets = new Map<Node, Target | undefined>();
  const results: Result[] = [];
  for (let index = 0; index < lineComments.length; index++) {
    const first = lineComments[index] as Oxc.Comment;
    if (!ARROW.test(first.value)) continue;
    let [last, text] = [first, first.value.replace(ARROW, "").trim()];
    for (let next; (next = lineComments[index + 1]); index++) {
      const isOnNextLine = /^\n[ \t]*$/.test(code.slice(last.end, next.start));
      if (!isOnNextLine || !hasOpenBracket(text)) break;
      [last, text] = [next, `${text}\n${next.value.replace(ARROW, "").trimEnd()}`];
    }
    const statement = statementBefore(program, first.start);
    if (statement && !targets.has(statement)) targets.set(statement, targetOf(statement, code));
    const named = statement ? code.slice(statement.start, endOfCode(statement)) : `//${first.value}`;
    results.push({
      firstLine: lineAt(first.start),
      lastLine: lineAt(last.start),
      start: first.start,
      text,
      claim: readClaim(text, extension),
      target: statement && targets.get(statement),
      name: named.replace(/\s+/g, " "),
      statementLine: lineAt((statement ?? first).start),
    });
  }
  return results;
}
