import type * as Oxc from "oxc-parser";
import { isCallOf, nodesAround, rootName, type Node, type Syntax } from "./syntax";

/** A call of `expect`, `assert` or `console.assert`. */
export interface Assertion {
  readonly call: Oxc.CallExpression;
  readonly kind: "expect" | "assert" | "console.assert";
  /** The `try` block, or the call of `.catch()`, that must throw for it to run. */
  readonly guarded: Node | undefined;
}

function kindOfCall(call: Oxc.CallExpression, code: string): Assertion["kind"] | undefined {
  if (isCallOf(call, "expect")) return "expect";
  const { callee } = call as Oxc.CallExpression;
  const name = callee.type === "Identifier" || callee.type === "MemberExpression" ? rootName(callee) : undefined;
  if (name !== "assert" && name !== "console") return undefined;
  const written = code.slice(callee.start, callee.end);
  if (written === "console.assert") return written;
  // `assert.fail()` is meant not to be reached.
  return /^assert(?:\.\w+)*$/.test(written) && !written.endsWith(".fail") ? "assert" : undefined;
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
export function findAssertions(nodes: readonly Node[], code: string, syntax: Syntax): Assertion[] {
  return nodes
    .filter((node) => node.type === "CallExpression")
    .flatMap((call) => {
      const kind = kindOfCall(call, code);
      return kind ? { call, kind, guarded: guardedAt(syntax, call.start) } : [];
    })
    .sort((a, b) => a.call.start - b.call.start);
}
