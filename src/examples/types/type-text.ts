// The text of a claim about a type, and of a type that the compiler has printed.
import { parseCode, type Node } from "../reading/syntax";

/** What a claim about a type says. */
export interface TypeText {
  /** What stands before the type, such as `const prices: `. */
  readonly prefix: string;
  /** The name in the prefix, if there is one. */
  readonly name: string | undefined;
  readonly type: string;
  /** The type, parsed. Absent if it is not valid TypeScript. */
  readonly node: Node | undefined;
  /** The comment or the remark after the type, with the space before it. */
  readonly remark: string;
}

const HEAD = "type T = ";
/** What an editor shows before the type of a variable, a property or an alias. */
const PREFIX =
  /^(?:(?:const|let|var|using|\((?:property|parameter|alias)\)) +(?:\S*\.)?([\w$]+)\??: *|type +([\w$]+) *= *|([\w$]+): +)/;
/** What an editor shows before the signature of a function. */
const FUNCTION = /^(?:function|\(method\)) +(?:\S*\.)?([\w$]+)(?=[(<])/;

function parseType(text: string): { node: Node; end: number } | undefined {
  const syntax = parseCode("type.ts", `${HEAD}${text}\n`);
  const [alias, other] = syntax.problem ? [] : syntax.program.body;
  return alias?.type === "TSTypeAliasDeclaration" && !other
    ? { node: alias.typeAnnotation, end: alias.typeAnnotation.end - HEAD.length }
    : undefined;
}

/** Reads the text of a claim. */
export function readTypeText(text: string): TypeText {
  const signature = FUNCTION.exec(text);
  const [prefix = "", ...names] = signature ? [""] : (PREFIX.exec(text) ?? []);
  const rest = signature ? `{ ${text.slice(signature[0].length)}\n}` : text.slice(prefix.length);
  const { node, end = rest.length } = parseType(rest) ?? parseType(rest.replace(/\s+\([^()]*\)$/, "")) ?? {};
  return {
    prefix,
    name: signature?.[1] ?? names.find(Boolean),
    type: rest.slice(0, end),
    node,
    remark: rest.slice(end),
  };
}

/** The lists whose order means nothing. */
const UNORDERED = new Set(["types", "members"]);

function canonical(value: unknown, key = ""): string {
  if (Array.isArray(value)) {
    const items = value.map((each) => canonical(each));
    // The order of overloads does matter.
    const isOrdered =
      !UNORDERED.has(key) || items.some((each) => /^\{type:"TS(?:Call|Construct|Method)Signature/.test(each));
    return `[${(isOrdered ? items : items.sort()).join()}]`;
  }
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  const node = value as Node;
  if (node.type === "TSParenthesizedType") return canonical(node.typeAnnotation);
  if (key === "key" && (node.type === "Identifier" || node.type === "Literal"))
    return String(node.type === "Literal" ? node.value : node.name);
  const fields = Object.entries(node).filter(([name]) => !["start", "end", "raw"].includes(name));
  return `{${fields.map(([name, field]) => `${name}:${canonical(field, name)}`).join()}}`;
}

/** Whether two types are printed alike, apart from layout, quotes, and the order of a union or of an object's keys. */
export function printAlike(left: string, right: string): boolean {
  const [first, second] = [left, right].map((text) => {
    const parsed = parseType(text);
    return parsed ? canonical(parsed.node) : text.replace(/\s+/g, " ");
  });
  return first === second;
}
