import type * as Acorn from "acorn";
import { childrenOf, parametersOf, type FunctionNode } from "./syntax";

/** A variable and the properties that are read from it: `slots.get` is `["slots", "get"]`. */
export type Reference = readonly [variable: string, ...keys: string[]];

/** A call that is given the object that we follow. */
export interface Call {
  /** What the called function may be, or come from. */
  readonly callees: readonly Reference[];
  /** The positions of the arguments that are the object. */
  readonly positions: readonly number[];
}

/** What a function's code refers to outside itself. */
export interface References {
  readonly all: readonly Reference[];
  readonly calls: readonly Call[];
}

function referenceOf(node: Acorn.AnyNode): Reference | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "ThisExpression") return ["this"];
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const { type, name } = node.property as Acorn.Identifier | Acorn.PrivateIdentifier;
  const owner = referenceOf(node.object);
  return owner && [...owner, type === "Identifier" ? name : `#${name}`];
}

/** A node's children, without the names of properties, which are not variables. */
function operandsOf(node: Acorn.AnyNode): Acorn.AnyNode[] {
  const name = "computed" in node && !node.computed && ("key" in node ? node.key : node.property);
  return childrenOf(node).filter((child) => child !== name || ("shorthand" in node && node.shorthand));
}

function referencesIn(node: Acorn.AnyNode): Reference[] {
  const reference = referenceOf(node);
  return reference ? [reference] : operandsOf(node).flatMap(referencesIn);
}

const namesIn = (pattern: Acorn.AnyNode): string[] =>
  pattern.type === "AssignmentPattern" ? namesIn(pattern.left) : referencesIn(pattern).map(([name]) => name);

/** Each `node = isLeft ? node.left : node.right` would double them. */
const MAX_ORIGINS = 8;

/** Expressions whose value may be that of an operand. */
const PASS_THROUGH = /^(?:Logical|Conditional|Sequence|Assignment|Array)Expression$|^SpreadElement$/;

/** What a function refers to, and the calls to which it passes `this` or its arguments at `positions`. */
export function referencesOf(root: FunctionNode, positions: readonly number[]): References {
  const parameters = parametersOf(root) ?? [];
  const isGiven = ({ type }: Acorn.Pattern, index: number): boolean =>
    positions.some((position) => (type === "RestElement" ? position >= index : position === index));
  const aliases = new Set([...parameters.filter(isGiven).flatMap(namesIn), ...(positions.length ? ["arguments"] : [])]);
  const isFollowed = (node: Acorn.AnyNode): boolean =>
    node.type === "ThisExpression" ||
    (node.type === "Identifier" && aliases.has(node.name)) ||
    (PASS_THROUGH.test(node.type) && childrenOf(node).some(isFollowed));
  const calls: Call[] = [];

  /** `locals` has the variables in scope that the function declares, each with what its value came from. */
  function visit(node: Acorn.AnyNode, outer: Map<string, Reference[]>): Reference[] {
    const locals = "params" in node ? new Map(outer) : outer;
    if ("params" in node) for (const name of node.params.flatMap(namesIn)) locals.set(name, []);
    const reference = referenceOf(node);
    if (reference) {
      const [variable, ...keys] = reference;
      return locals.get(variable)?.map((origin): Reference => [...origin, ...keys]) ?? [reference];
    }
    if (node.type === "VariableDeclarator" || node.type === "AssignmentExpression") {
      const [target, value] = node.type === "VariableDeclarator" ? [node.id, node.init] : [node.left, node.right];
      const origins = value ? visit(value, locals) : [];
      if (target.type === "Identifier" && value && isFollowed(value)) aliases.add(target.name);
      const isLocal = target.type === "Identifier" && (node.type === "VariableDeclarator" || locals.has(target.name));
      if (isLocal) locals.set(target.name, origins.slice(0, MAX_ORIGINS));
      return isLocal ? origins : [...visit(target, locals), ...origins];
    }
    if (node.type !== "CallExpression" && node.type !== "NewExpression")
      return operandsOf(node).flatMap((operand) => visit(operand, locals));

    const callees = visit(node.callee, locals);
    const given = [...node.arguments.keys()].filter((index) => isFollowed(node.arguments[index] as Acorn.AnyNode));
    if (given.length > 0) calls.push({ callees, positions: given });
    return [...callees, ...node.arguments.flatMap((argument) => visit(argument, locals))];
  }

  return { all: visit(root, new Map()), calls };
}
