// What the statements at the top level of a block declare.
import type * as Oxc from "oxc-parser";
import { boundNames, isCallOf, unexported, type Node } from "../reading/syntax";

/** Whether a statement declares something for the compiler alone. */
export function isOnlyForTypes(statement: Node): boolean {
  const node = unexported(statement);
  if ("declare" in node && node.declare) return true;
  if (node.type === "ImportDeclaration") return node.importKind === "type";
  return /^TS(?:TypeAliasDeclaration|InterfaceDeclaration|DeclareFunction)$/.test(node.type);
}

/** The variables that a statement declares when it runs. */
export const declaredVariables = (statement: Node): string[] =>
  isOnlyForTypes(statement) ? [] : boundNames(statement);

/** The names that a statement such as `x = 5` assigns. In a REPL, that declares them. */
export function assignedNames(node: Node): string[] {
  if (node.type === "ExpressionStatement") return assignedNames(node.expression);
  if (node.type === "SequenceExpression") return node.expressions.flatMap(assignedNames);
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return [];
  return [...boundNames(node.left), ...assignedNames(node.right)];
}

/** The variables that more than one of some statements declare. */
export function redeclaredVariables(statements: readonly Node[]): Set<string> {
  const [seen, again] = [new Set<string>(), new Set<string>()];
  // TypeScript merges a namespace or an enum with the other declarations of its name.
  for (const statement of statements.filter((each) => !unexported(each).type.startsWith("TS")))
    for (const name of declaredVariables(statement)) (seen.has(name) ? again : seen).add(name);
  return again;
}

/** Whether an import is of a URL that only a browser or Deno can load. */
export const importsUrl = ({ source }: Oxc.ImportDeclaration): boolean => /^(?:https?|npm|jsr):/.test(source.value);

/** The module that `require("…")`, or a property of it, loads. */
export function requiredBy(node: Node | null): string | undefined {
  if (node?.type === "MemberExpression") return requiredBy(node.object);
  const [specifier] = node && isCallOf(node, "require") ? node.arguments : [];
  return specifier && (specifier.type === "Literal" ? String(specifier.value) : "");
}

function importOf(specifier: Oxc.ImportDeclarationSpecifier, declaration: Oxc.ImportDeclaration, code: string): string {
  const written = code.slice(specifier.start, specifier.end);
  const clause = specifier.type === "ImportSpecifier" ? `{ ${written} }` : written;
  const keyword = declaration.importKind === "type" ? "import type" : "import";
  return `${keyword} ${clause} from ${code.slice(declaration.source.start, declaration.end).replace(/\s*;$/, "")};`;
}

/** For each name that a statement gets by `import` or `require`, a statement that gets that name. */
export function importsIn(statement: Node, code: string): Map<string, string> {
  if (statement.type === "ImportDeclaration")
    return new Map(statement.specifiers.map((each) => [each.local.name, importOf(each, statement, code)]));
  const declarators = statement.type === "VariableDeclaration" ? statement.declarations : [];
  return new Map(
    declarators
      .filter(({ init }) => requiredBy(init) !== undefined)
      .flatMap(({ id, start, end }) => boundNames(id).map((name) => [name, `const ${code.slice(start, end)};`])),
  );
}
