import { parse, type AnyNode, type ObjectExpression, type Program } from "acorn";
import type { Need, Setting } from "./templates";

/** The lines that give a JavaScript configuration what it needs. */
export interface ScriptAdvice {
  /** For keys that the default profile does not have. */
  readonly added: readonly string[];
  /** For keys that it has. Each keeps what the key holds. */
  readonly replaced: readonly string[];
  /** Whether the profile is put together in a way that only running it would show, so that it may have any key. */
  readonly isOpaque: boolean;
}

/** A setting as JavaScript, on one line. */
function source(value: Setting): string {
  if (Array.isArray(value)) return `[${value.map(source).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const properties = Object.entries(value as Record<string, Setting>);
  return `{ ${properties.map(([key, inner]) => `${key}: ${source(inner)}`).join(", ")} }`;
}

/** A configuration file, read without running it. */
class Script {
  /** Whether something that was looked into could not be read. */
  isOpaque = false;

  constructor(
    private readonly text: string,
    private readonly program: Program,
  ) {}

  textOf(node: AnyNode): string {
    return this.text.slice(node.start, node.end);
  }

  /** What a name stands for, if it is declared at the top of the file; or else the node itself. */
  resolve(node: AnyNode): AnyNode {
    if (node.type !== "Identifier") return node;
    const declared = this.program.body
      .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []))
      .find(({ id }) => id.type === "Identifier" && id.name === node.name)?.init;
    return declared && declared.end < node.start ? this.resolve(declared) : node;
  }

  /** The value of an object's key, which may come from a spread. */
  valueOf(object: AnyNode, key: string): AnyNode | undefined {
    const literal = this.resolve(object);
    if (literal.type !== "ObjectExpression") return void (this.isOpaque = true);
    for (const property of literal.properties.toReversed()) {
      if (property.type === "SpreadElement") {
        const spread = this.valueOf(property.argument, key);
        if (spread) return spread;
      } else if (this.textOf(property.key).replace(/["']/g, "") === key) return property.value;
    }
    return undefined;
  }

  defaultProfile(): AnyNode | undefined {
    for (const statement of this.program.body) {
      if (statement.type === "ExportDefaultDeclaration") return statement.declaration;
      if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") continue;
      const { left, right } = statement.expression;
      if (this.textOf(left) === "module.exports") return this.valueOf(right, "default");
      if (/^(?:module\.)?exports\.default$/.test(this.textOf(left))) return right;
    }
    return undefined;
  }

  /** Whether the node is text, or an array that is joined into one. */
  isCommandLine(node: AnyNode): boolean {
    const value = this.resolve(node);
    return /Literal$|^BinaryExpression$/.test(value.type) || /\.join\(.*\)$/.test(this.textOf(value));
  }

  /** JavaScript for what `present` holds, with `value` added. */
  merged(present: AnyNode, value: Setting): string {
    if (typeof value !== "object") return this.textOf(present);
    if (Array.isArray(value)) {
      const items = present.type === "ArrayExpression" ? present.elements.flatMap((item) => item ?? []) : undefined;
      return `[${[...(items?.map((item) => this.textOf(item)) ?? [`...${this.textOf(present)}`]), ...value.map(source)].join(", ")}]`;
    }
    const added = Object.entries(value as Record<string, Setting>).map(([key, inner]) => {
      const old = this.valueOf(present, key);
      return `${key}: ${old ? this.merged(old, inner) : source(inner)}`;
    });
    const kept =
      present.type === "ObjectExpression" ? this.propertiesOtherThan(present, value) : [`...${this.textOf(present)}`];
    return `{ ${[...kept, ...added].join(", ")} }`;
  }

  private propertiesOtherThan({ properties }: ObjectExpression, keys: object): string[] {
    return properties
      .filter(
        (each) => each.type === "SpreadElement" || !Object.hasOwn(keys, this.textOf(each.key).replace(/["']/g, "")),
      )
      .map((each) => this.textOf(each));
  }
}

function read(name: string, text: string): Script {
  try {
    const options = {
      ecmaVersion: "latest",
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
    } as const;
    return new Script(text, parse(text, options));
  } catch (error) {
    throw new SyntaxError(`${name} is not valid: ${(error as Error).message}`, { cause: error });
  }
}

/** What to paste into a JavaScript configuration, so that its default profile has the needs and loses nothing. */
export function scriptAdvice(name: string, text: string, needs: readonly Need[]): ScriptAdvice {
  const script = read(name, text);
  const profile = script.defaultProfile();
  if (profile && script.isCommandLine(profile)) {
    const longer = `${script.textOf(profile)} + ${JSON.stringify(needs.map(({ flag }) => ` ${flag}`).join(""))}`;
    const isModule = /^\s*export default\b/m.test(text);
    return { added: [], replaced: [isModule ? `export default ${longer};` : `default: ${longer},`], isOpaque: false };
  }
  const [added, replaced]: [string[], string[]] = [[], []];
  for (const { key, value } of needs) {
    const present = profile && script.valueOf(profile, key);
    if (present) replaced.push(`${key}: ${script.merged(present, value)},`);
    else added.push(`${key}: ${source(value)},`);
  }
  return { added, replaced, isOpaque: script.isOpaque };
}
