import { boundNames, type Node, type Syntax } from "./syntax";

/** What a source file exports, as far as its syntax tells. */
export interface Exports {
  /** By the name that an example would use, the name that it is exported under. */
  readonly names: ReadonlyMap<string, string>;
  /** Whether it may export more: by `export *`, or as CommonJS. */
  readonly isOpen: boolean;
}

function valueOfModuleExports(node: Node): Node | null {
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return null;
  const [owner, key] = [node.left.object, node.left.property].flatMap(boundNames);
  return owner === "module" && key === "exports" ? node.right : null;
}

/** The exports of a source file. Its default export goes by the name that it has in the file. */
export function exportsOf({ module, program }: Syntax): Exports {
  const entries = module.staticExports.flatMap((each) => each.entries);
  const defaults = program.body.flatMap((node) => {
    if (node.type === "ExpressionStatement") return boundNames(valueOfModuleExports(node.expression));
    if (node.type === "TSExportAssignment") return boundNames(node.expression);
    return node.type === "ExportDefaultDeclaration" ? boundNames(node.declaration) : [];
  });
  const named = entries.flatMap(({ exportName, localName }): [string, string][] =>
    exportName.name
      ? [[exportName.name === "default" ? (localName.name ?? "default") : exportName.name, exportName.name]]
      : [],
  );
  return {
    names: new Map([...defaults.map((name): [string, string] => [name, "default"]), ...named]),
    isOpen: entries.length === 0 || entries.some(({ exportName }) => String(exportName.kind) === "None"),
  };
}

/** The path by which a source file is imported: for `total.d.ts`, that is `total.js`. */
export const importPathOf = (file: string): string => file.replace(/\.d\.([cm]?)ts$/, ".$1js");
