import type * as Oxc from "oxc-parser";
import { boundNames, isCallOf, type Node } from "./syntax";

function isRequire(node: Node | null): boolean {
  if (node?.type === "MemberExpression") return isRequire(node.object);
  return node !== null && isCallOf(node, "require");
}

function importOf(specifier: Oxc.ImportDeclarationSpecifier, declaration: Oxc.ImportDeclaration, code: string): string {
  const written = code.slice(specifier.start, specifier.end);
  const clause = specifier.type === "ImportSpecifier" ? `{ ${written} }` : written;
  const keyword = declaration.importKind === "type" ? "import type" : "import";
  return `${keyword} ${clause} from ${code.slice(declaration.source.start, declaration.end)};`;
}

/** For each name that a block gets by `import` or `require`, a statement that gets just that name. */
export function importsOf({ body }: Oxc.Program, code: string): [name: string, statement: string][] {
  return body.flatMap((node): [string, string][] => {
    if (node.type === "ImportDeclaration")
      return node.specifiers.map((each) => [each.local.name, importOf(each, node, code)]);
    const required = node.type === "VariableDeclaration" ? node.declarations.filter(({ init }) => isRequire(init)) : [];
    return required.flatMap(({ id, init }) => {
      const [pattern, source] = [id, init].map((part) => code.slice(part?.start, part?.end));
      return boundNames(id).map((name): [string, string] => [
        name,
        `const ${name} = ((${pattern} = ${source}) => ${name})();`,
      ]);
    });
  });
}

/** The names that a block declares at its top level. */
export const declaredNames = ({ body }: Oxc.Program): Set<string> => new Set(body.flatMap(boundNames));

/** The names that some code may take from around it: every identifier but the names of properties. */
export function usedNames(nodes: readonly Node[]): Set<string> {
  const properties = new Set<Node>();
  for (const node of nodes) {
    if (node.type === "MemberExpression" && !node.computed) properties.add(node.property);
    if (node.type === "Property" && !node.computed && !node.shorthand) properties.add(node.key);
  }
  return new Set(
    nodes.flatMap((node) =>
      (node.type === "Identifier" || node.type === "JSXIdentifier") && !properties.has(node) ? [node.name] : [],
    ),
  );
}
