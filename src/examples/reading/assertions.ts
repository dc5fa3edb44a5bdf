import type * as Oxc from "oxc-parser";
import { boundNames, isCallOf, nodesAround, rootName, type Node, type Syntax } from "./syntax";

/** A call of `expect`, `assert` or `console.assert`. */
export interface Assertion {
  readonly call: Oxc.CallExpression;
  readonly kind: "expect" | "assert" | "console.assert";
  /** The name with which the call starts. */
  readonly name: string;
  /** The `try` block, or the call of `.catch()`, that must throw for it to run. */
  readonly guarded: Node | undefined;
}

/** What each name that asserts on a page stands for. It grows as the page's imports are read. */
export type Asserters = Map<string, "expect" | "assert">;

/** The names that assert on any page. */
export const usualAsserters = (): Asserters =>
  new Map([
    ["expect", "expect"],
    ["assert", "assert"],
  ]);

const isAssertModule = (node: Node | undefined): boolean =>
  node?.type === "Literal" && /^(?:node:)?assert(?:\/strict)?$/.test(String(node.value));

/** Notes the other names under which a statement imports `expect`, Node's `assert` or one of its functions. */
function noteAsserters(statement: Node, asserters: Asserters): void {
  for (const each of statement.type === "ImportDeclaration" ? statement.specifiers : []) {
    if (isAssertModule((statement as Oxc.ImportDeclaration).source)) asserters.set(each.local.name, "assert");
    if (each.type === "ImportSpecifier" && boundNames(each.imported)[0] === "expect")
      asserters.set(each.local.name, "expect");
  }
  for (const { id, init } of statement.type === "VariableDeclaration" ? statement.declarations : []) {
    const call = init?.type === "MemberExpression" ? init.object : init;
    if (call && isCallOf(call, "require") && isAssertModule(call.arguments[0]))
      for (const name of boundNames(id)) asserters.set(name, "assert");
  }
}

function asserterOf(
  { callee }: Oxc.CallExpression,
  code: string,
  asserters: Asserters,
): Pick<Assertion, "kind" | "name"> | undefined {
  const name =
    (callee.type === "Identifier" || callee.type === "MemberExpression" ? rootName(callee) : undefined) ?? "";
  const kind = asserters.get(name);
  const written = kind || name === "console" ? code.slice(callee.start, callee.end) : "";
  if (written === "console.assert") return { kind: written, name: written };
  // `assert.fail()` is meant not to be reached.
  const asserts = kind === "expect" ? written === name : /^[\w$.]+$/.test(written) && !/\bfail$/.test(written);
  return kind && asserts ? { kind, name } : undefined;
}

/** The innermost code whose error an offset handles. */
function guardedAt({ program }: Syntax, offset: number): Node | undefined {
  const path = nodesAround(program, offset);
  for (let index = path.length - 2; index >= 0; index--) {
    const [node, child] = [path[index] as Node, path[index + 1]];
    if (node.type === "TryStatement" && child === node.handler) return node.block;
    const method = node.type === "CallExpression" && node.callee.type === "MemberExpression" ? node.callee : undefined;
    if (method && method !== child && method.property.type === "Identifier" && method.property.name === "catch")
      return node;
  }
  return undefined;
}

/** The assertions among a block's nodes, in the order written. */
export function findAssertions(
  nodes: readonly Node[],
  { code, syntax }: { code: string; syntax: Syntax },
  asserters: Asserters,
): Assertion[] {
  for (const statement of syntax.program.body) noteAsserters(statement, asserters);
  return nodes
    .filter((node) => node.type === "CallExpression")
    .flatMap((call) => {
      const asserter = asserterOf(call, code, asserters);
      return asserter ? { call, ...asserter, guarded: guardedAt(syntax, call.start) } : [];
    })
    .sort((a, b) => a.call.start - b.call.start);
}
