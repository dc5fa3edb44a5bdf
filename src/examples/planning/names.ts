// What a name means in a block that does not declare it. Running a block and compiling it follow this one order.
import path from "node:path";
import { isNameOfPackage } from "../reading/package";
import type { Page } from "../reading/page";
import type { CodeBlock } from "../reading/page-blocks";
import { boundNames, type Node } from "../reading/syntax";
import { assignedNames, importsIn, requiredBy } from "./declarations";
import { exportsOf, importPathOf } from "./module-exports";

/** A statement of a page that declares a name. */
export interface Declaration {
  readonly block: CodeBlock;
  readonly statement: Node;
  /** If the statement imports the name, one that imports it alone. */
  readonly asImport: string | undefined;
}

/** One place where a name may come from. */
export type Origin =
  | ({ readonly kind: "declaration" } & Declaration)
  | {
      readonly kind: "export";
      readonly specifier: string;
      readonly exported: string;
      /** `certain` if the source has such an export, and `listed` if it has such a property. */
      readonly evidence: "certain" | "listed" | "none";
    }
  | { readonly kind: "package"; readonly specifier: string }
  | { readonly kind: "global" };

/** The modules that a block imports or requires at its top level. */
function specifiersIn({ syntax }: CodeBlock): string[] {
  return syntax.program.body.flatMap((node) => {
    if (node.type === "ImportDeclaration") return node.source.value;
    return node.type === "VariableDeclaration" ? node.declarations.flatMap(({ init }) => requiredBy(init) ?? []) : [];
  });
}

function exportIn(specifier: string, entries: readonly string[], name: string): Origin[] {
  const { names, properties, isOpen } = exportsOf(entries);
  const evidence = names.has(name) ? "certain" : properties.has(name) ? "listed" : "none";
  return evidence === "none" && !isOpen
    ? []
    : [{ kind: "export", specifier, exported: names.get(name) ?? name, evidence }];
}

/** The names of one page. */
export class PageNames {
  private readonly declarations = new Map<string, Declaration[]>();
  private readonly importers = new Set<CodeBlock>();

  constructor(private readonly page: Page) {
    for (const block of page.blocks) {
      if (block.kind !== "code" || block.flags.includes("teardown")) continue;
      if (specifiersIn(block).some((specifier) => this.isOwnModule(specifier))) this.importers.add(block);
      for (const statement of block.syntax.program.body) {
        const imports = importsIn(statement, block.code);
        for (const name of [...boundNames(statement), ...assignedNames(statement)]) {
          const declaration = { block, statement, asImport: imports.get(name) };
          if (!this.declarations.get(name)?.push(declaration)) this.declarations.set(name, [declaration]);
        }
      }
    }
  }

  /** Whether a block imports the package, and so has said what it takes from it. */
  importsPackage(block: CodeBlock): boolean {
    return this.importers.has(block);
  }

  /** The statements of a block that declare a name, in the order written. */
  declarationsIn(block: CodeBlock, name: string): Declaration[] {
    return (this.declarations.get(name) ?? []).filter((each) => each.block === block);
  }

  /** The statements of earlier blocks that import a name, nearest first. */
  importsOf(name: string, block: CodeBlock): string[] {
    return this.declaredAbove(name, block).flatMap(({ asImport }) => asImport ?? []);
  }

  /** Where a name may come from, in the order in which a reader would look. `accepts` picks the statements that count. */
  originsOf(name: string, block: CodeBlock, accepts: (statement: Node) => boolean): Origin[] {
    const [first, nearest, seen] = [[] as Origin[], [] as Origin[], new Set<unknown>()];
    for (const each of this.declaredAbove(name, block).filter(({ statement }) => accepts(statement))) {
      const isShared = each.asImport !== undefined || each.block.flags.includes("setup");
      const key = isShared ? (each.asImport ?? "setup") : "nearest";
      // Each doc comment is read by itself. It may borrow another's import, but not in place of a global.
      const isOutOfSight =
        each.block.comment !== block.comment && (!isShared || (key !== "setup" && name in globalThis));
      if (seen.has(key) || isOutOfSight) continue;
      seen.add(key);
      (isShared ? first : nearest).push({ kind: "declaration", ...each });
    }

    const exported = this.exportsNamed(name);
    const specifier = this.page.package?.name;
    const byPackageName: Origin[] =
      specifier && isNameOfPackage(name, specifier) ? [{ kind: "package", specifier }] : [];
    // After `import Color from "color"` and `const color = Color("red")`, the page has said what `color` is.
    const isRenamed = nearest.length > 0 && [...this.importers].some(({ line }) => line < block.line);
    const ofPackage = [...exported, ...(isRenamed ? [] : byPackageName)];
    const global: Origin = { kind: "global" };
    return [...first, ...(this.importsPackage(block) ? [global, ...ofPackage] : [...ofPackage, global]), ...nearest];
  }

  /** Where names are looked for, in words. */
  describePlaces(): string {
    const { isSource, package: documented } = this.page;
    const modules = [isSource && "this file", documented?.name && `the package "${documented.name}"`].filter(Boolean);
    const exported = modules.length > 0 ? `the exports of ${modules.join(" and of ")}, ` : "";
    return `setup blocks, earlier imports, ${exported}the globals, and earlier blocks`;
  }

  private declaredAbove(name: string, block: CodeBlock): Declaration[] {
    return (this.declarations.get(name) ?? []).filter((each) => each.block.line < block.line).reverse();
  }

  private exportsNamed(name: string): Origin[] {
    const { file, isSource, package: documented } = this.page;
    return [
      ...(isSource ? exportIn(importPathOf(file), [file], name) : []),
      ...(documented?.name ? exportIn(documented.name, documented.entries, name) : []),
    ];
  }

  private isOwnModule(specifier: string): boolean {
    const { file, folder, package: documented } = this.page;
    const stem = (name: string): string => name.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
    if (!specifier.startsWith("."))
      return documented?.name !== undefined && `${specifier}/`.startsWith(`${documented.name}/`);
    return [file, documented?.folder ?? file, ...(documented?.entries ?? [])]
      .map(stem)
      .includes(stem(path.resolve(folder, specifier)));
  }
}
