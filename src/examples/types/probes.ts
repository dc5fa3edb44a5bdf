// Has the compiler print a type. Every version puts the type in its error for `null! as [T] satisfies 0`.
import { wrap, type CodeEdit } from "../planning/generated-code";
import type { CodeBlock } from "../reading/page-blocks";
import type { TypeClaim } from "../reading/results";
import { boundNames, nodesAround, statementsIn, type Node } from "../reading/syntax";
import { readTypeText, type TypeText } from "./type-text";

/**
 * The types that each generated file starts with. `__Same` is the compiler's own test of identity. `__Open` spells out an
 * alias, and joins an intersection of objects into one. `__Members` makes a union anew, without its alias.
 */
export const PROBE_TYPES: string = [
  "type __Same<A, B> = (<G>() => G extends A ? 1 : 2) extends (<G>() => G extends B ? 1 : 2)",
  // That test overlooks what follows the `...` of a tuple, so each type must also fit the other.
  "? ([A, B] extends [B, A] ? true : false) : false;",
  "type __Open<T> = 0 extends 1 & T ? T : T extends string | number | boolean | bigint | symbol | Function ? T",
  ": [keyof T] extends [never] ? T : T extends object ? { [K in keyof T]: T[K] } : T;",
  "type __Members<T> = (T extends unknown ? [T] : never)[0];",
].join(" ");

/** What each probe of a claim asks: the type, the type spelt out, and whether either is the one claimed. */
export type ProbeKind = "type" | "open" | "same";

/** A claim about a type, as the compiler is asked about it. */
export interface ProbedClaim {
  readonly claim: TypeClaim;
  readonly text: TypeText;
  /** The name that it is about. */
  readonly name: string;
  /** Why the compiler cannot be asked, if it cannot. */
  readonly fault?: string;
  /** Whether that name is being declared as a type. */
  readonly isAlias?: boolean;
  readonly edits: readonly CodeEdit[];
}

/** Finds the probe on a line of generated code. Its groups are the claim's index and the probe's kind. */
export const PROBE_MARK: RegExp = /^\/\*probe (\d+) (type|open|same)\*\//;

/** The type in a probe's error. */
export const typeInMessage = (message: string): string | undefined =>
  /^TS1360: Type '\[(.*)\]' does not satisfy the expected type '0'\./.exec(message)?.[1];

const isFunction = (node: Node): node is Node & { params: Node[]; body: Node | null } =>
  "params" in node && "body" in node;

/** The type of the name at the end of a path of nodes, as code; `undefined` if no code names it. */
function typeOfName(path: readonly Node[], code: string): string | undefined {
  const [name, parent] = [path.at(-1) as Node & { name: string }, path.at(-2) as Node];
  const declaresType = parent.type === "TSTypeAliasDeclaration" || parent.type === "TSInterfaceDeclaration";
  if (declaresType && parent.id === name) return parent.typeParameters ? undefined : name.name;
  if (parent.type === "TSTypeReference") return code.slice(parent.start, parent.end).replace(/\n/g, " ");
  if (parent.type === "MemberExpression" && parent.property === name && !parent.computed) {
    const member = code.slice(parent.start, parent.end).replace(/\s+/g, "");
    return /^[\w$.]+$/.test(member) ? `typeof ${member}` : undefined;
  }
  const isKey = "key" in parent && parent.key === name && !("shorthand" in parent && parent.shorthand);
  return isKey || parent.type === "TSQualifiedName" ? undefined : `typeof ${name.name}`;
}

/** Puts some expressions where the name at the end of a path is in scope, and has the type that it has there. */
function placeProbes(path: readonly Node[], probes: string): CodeEdit[] {
  const { name, start } = path.at(-1) as Node & { name: string };
  for (let index = path.length - 2; index >= 0; index--) {
    const [node, child] = [path[index] as Node, path[index + 1] as Node];
    const isHead = isFunction(node)
      ? (node.params as Node[]).includes(child)
      : /^(?:For|Catch)/.test(node.type) && /Declaration|Identifier|Pattern/.test(child.type);
    const body = "body" in node ? (node.body as Node | null) : null;
    if (isHead && body?.type === "BlockStatement") return [{ start: body.start + 1, text: `${probes};` }];
    if (isHead && body?.type.endsWith("Statement")) return wrap(body, index, [`{ ${probes}; `, " }"]);
    if (node.type === "ArrowFunctionExpression" && node.expression)
      return wrap(node.body, index, [`(${probes}, `, ")"]);
    if (!statementsIn(node).includes(child)) continue;
    // Inside a function, a variable has the type that it is declared with, and not that of its first value.
    if (boundNames(child).includes(name))
      return [{ start: child.end, text: `;function __probe${start}() { ${probes}; }`, rank: -1 }];
    const goesOn = child.type === "ExpressionStatement" || child.type.endsWith("Declaration");
    return [goesOn ? { start: child.end, text: `;${probes};`, rank: -1 } : { start: child.start, text: `;${probes};` }];
  }
  return [];
}

/** Makes the edits that ask the compiler about a claim, which has this index in its block. */
export function probeClaim({ syntax, code }: CodeBlock, claim: TypeClaim, index: number): ProbedClaim {
  const text = readTypeText(claim.text);
  const path = claim.subject === undefined ? [] : nodesAround(syntax.program, claim.subject);
  const [subject, parent] = [path.at(-1), path.at(-2)];
  const isOnName = subject?.type === "Identifier" && Number(claim.subject) < subject.start + subject.name.length;
  const name = isOnName ? subject.name : "";
  const refused = (fault: string): ProbedClaim => ({ claim, text, name, fault, edits: [] });
  if (!isOnName) return refused("The caret of ^? must stand under a name on the line above.");
  const type = typeOfName(path, code);
  if (type === undefined)
    return refused(
      `The type of ${name} cannot be checked here. Give it to a variable, or to a type with no parameters.`,
    );
  if (text.name !== undefined && text.name !== name)
    return refused(`The claim names ${text.name}, but it is about ${name}.`);
  if (text.type === type && parent?.type !== "TSTypeReference")
    return refused(`The claim only repeats the name ${name}, so it could not fail.`);

  const claimed = text.node && text.type;
  const asked: [ProbeKind, string | undefined][] = [
    // The compiler would print an alias by its own name, so it is asked about what the alias stands for.
    [
      "type",
      parent?.type === "TSTypeAliasDeclaration"
        ? code.slice(parent.typeAnnotation.start, parent.typeAnnotation.end)
        : type,
    ],
    ["open", `__Members<__Open<${type}>>`],
    ["same", claimed && `__Same<${type}, ${claimed}> | __Same<__Open<${type}>, ${claimed}>`],
  ];
  const probes = asked.flatMap(([kind, each]) =>
    each ? `\n/*probe ${index} ${kind}*/ null! as [${each}] satisfies 0` : [],
  );
  return {
    claim,
    text,
    name,
    isAlias: /^TS(?:TypeAlias|Interface)Decl/.test(parent?.type ?? ""),
    edits: placeProbes(path, `void [${probes.join(",")}\n/*end of probes*/]`),
  };
}
