// Writes the blocks of a page as modules for the compiler, each of which imports the names that its block borrows.
import path from "node:path";
import { isOnlyForTypes } from "../planning/declarations";
import { generateCode, type GeneratedCode } from "../planning/generated-code";
import { PageNames, type Origin } from "../planning/names";
import { freeNames } from "../reading/free-names";
import type { Page } from "../reading/page";
import type { CodeBlock } from "../reading/page-blocks";
import { boundNames, parseCode, unexported, type Node } from "../reading/syntax";
import { PROBE_TYPES, probeClaim, type ProbedClaim } from "./probes";

/** A block as a module. A block that declares a name again is several, so that each declaration has its own type. */
export interface BlockModule extends GeneratedCode {
  readonly block: CodeBlock;
  /** Its file's name. All the files of a page go in one folder. */
  readonly name: string;
  readonly statements: readonly Node[];
  /** By their indexes in the block. */
  readonly claims: ReadonlyMap<number, ProbedClaim>;
  /** Each name that it borrows, in the order of its first lines, with the file that declares it if that is generated. */
  readonly borrowed: readonly { readonly name: string; readonly from?: string | undefined }[];
}

/** The statements of a block that make one module. */
interface Part {
  readonly block: CodeBlock;
  readonly name: string;
  readonly statements: Node[];
  readonly start: number;
  end: number;
}

const specifierOf = (file: string): string =>
  JSON.stringify(file.replaceAll("\\", "/").replace(/\.([cm]?)tsx?$/, ".$1js"));

/** The names that a statement may not share with another. Interfaces, namespaces and overloads merge. */
function exclusiveNames(statement: Node): string[] {
  const { type } = unexported(statement);
  if (type === "TSTypeAliasDeclaration") return boundNames(statement).map((name) => `type ${name}`);
  return type.startsWith("TS") ? [] : boundNames(statement);
}

function partsOf(block: CodeBlock): Part[] {
  const { line, code, extension, typeClaims, isCompiled, syntax } = block;
  // JavaScript that is only read for its names, or that has probes, needs TypeScript's syntax.
  const ending = isCompiled && typeClaims.length === 0 ? extension : extension.replace("js", "ts");
  const parts: Part[] = [];
  const open = (start: number): unknown =>
    parts.push({ block, name: `line-${line}-${parts.length}.${ending}`, statements: [], start, end: code.length });
  open(syntax.program.hashbang?.end ?? 0);
  const declared = new Set<string>();
  for (const statement of syntax.program.body) {
    const [names, current] = [exclusiveNames(statement), parts.at(-1) as Part];
    if (names.some((name) => declared.has(name))) {
      open((current.end = Number(current.statements.at(-1)?.end)));
      declared.clear();
    }
    for (const name of names) declared.add(name);
    parts.at(-1)?.statements.push(statement);
  }
  return parts;
}

/** The generated files lie elsewhere than the page, so each relative import becomes an absolute one. */
function withAbsoluteImports(source: string, name: string, folder: string): string {
  if (!/["']\.\.?["'/]/.test(source)) return source;
  const { staticImports, dynamicImports } = parseCode(name, source).module;
  return [...staticImports, ...dynamicImports]
    .map(({ moduleRequest: { start, end } }) => ({ start, end, value: source.slice(start + 1, end - 1) }))
    .filter(({ value }) => /^\.\.?(?:\/|$)/.test(value) && !value.startsWith("./line-"))
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, value }) => text.slice(0, start) + specifierOf(path.join(folder, value)) + text.slice(end),
      source,
    );
}

const declares = ({ statements }: Part, name: string): boolean =>
  statements.some((each) => boundNames(each).includes(name));

class PageModules {
  private readonly names: PageNames;
  private readonly parts = new Map<CodeBlock, Part[]>();
  /** It grows while it is read, as each module may need others. */
  readonly wanted = new Set<Part>();

  constructor(private readonly page: Page) {
    this.names = new PageNames(page);
  }

  partsOf(block: CodeBlock): Part[] {
    if (!this.parts.has(block)) this.parts.set(block, partsOf(block));
    return this.parts.get(block) as Part[];
  }

  generate(part: Part): BlockModule {
    const { block, name, statements, start, end } = part;
    const isOwn = ({ subject = 0 }: { subject: number | undefined }): boolean =>
      subject < end && (subject >= start || part === this.partsOf(block)[0]);
    const claims = new Map(
      block.typeClaims.flatMap((claim, index) =>
        isOwn(claim) ? [[index, probeClaim(block, claim, index)] as const] : [],
      ),
    );
    const { values, types } = freeNames({ ...block.syntax.program, body: statements as never });
    const inClaims = [...claims.values()].flatMap(({ text }) =>
      text.node ? [...freeNames(text.node).values, ...freeNames(text.node).types] : [],
    );
    const imports = [...new Set([...values, ...types, ...inClaims.filter((each) => !declares(part, each))])].flatMap(
      (each) => {
        const found = this.importOf(each, part, { isType: !values.has(each) });
        return found ? { name: each, ...found } : [];
      },
    );

    const exported = statements
      .filter((each) => unexported(each) === each && !/^(?:Import|Export)/.test(each.type))
      .flatMap(boundNames);
    const code = generateCode(
      block,
      [...claims.values()].flatMap(({ edits }) => edits),
      part,
    );
    const ending = `/*end of block*/ export { ${[...new Set(exported)].join(", ")} }; ${claims.size > 0 ? PROBE_TYPES : ""}`;
    const source = [...imports.map(({ statement }) => statement.replace(/\n/g, " ")), code.source, ending].join("\n");
    const lines = [...imports.map(() => block.line), ...code.lines];
    return {
      block,
      name,
      statements,
      claims,
      borrowed: imports,
      lines,
      source: withAbsoluteImports(source, name, this.page.folder),
    };
  }

  private importOf(
    name: string,
    part: Part,
    { isType }: { isType: boolean },
  ): { statement: string; from?: string } | undefined {
    const own = this.names.declarationsIn(part.block, name).filter(({ statement }) => statement.start < part.start);
    const origins: Origin[] = [
      ...own.reverse().map((each) => ({ kind: "declaration" as const, ...each })),
      ...this.names.originsOf(name, part.block, () => true),
    ];
    const keyword = isType ? "import type" : "import";
    // The compiler's own global types, such as `Record`, cannot be told from undefined names here.
    const mayBeGlobal = name in globalThis || (isType && this.names.importsPackage(part.block));
    for (const origin of origins) {
      if (origin.kind === "global" && name in globalThis) return undefined;
      if (origin.kind === "global" && name === "assert") return { statement: 'import assert from "node:assert";' };
      if (
        origin.kind === "export" &&
        origin.evidence === "certain" &&
        !(mayBeGlobal && this.names.importsPackage(part.block) && !path.isAbsolute(origin.specifier))
      )
        return { statement: `${keyword} { ${origin.exported} as ${name} } from ${specifierOf(origin.specifier)};` };
      if (origin.kind === "package" && !mayBeGlobal && !isType)
        return { statement: `import ${name} from ${specifierOf(origin.specifier)};` };
      if (origin.kind !== "declaration" || !boundNames(origin.statement).includes(name)) continue;
      const { asImport, block, statement } = origin;
      if (asImport !== undefined && /["'](?:https?|npm|jsr):/.test(asImport)) continue;
      if (asImport?.startsWith("import")) return { statement: asImport };
      const provider = this.partsOf(block).find(({ statements }) => statements.includes(statement)) as Part;
      this.wanted.add(provider);
      const from = specifierOf(`./${provider.name}`);
      const declaration = unexported(statement);
      // A variable may be assigned to, which an import may not.
      const isVariable =
        declaration.type === "VariableDeclaration" &&
        declaration.kind !== "const" &&
        !isOnlyForTypes(statement) &&
        part.name.includes("ts");
      const plain = `${part.name.includes("ts") ? keyword : "import"} { ${name} } from ${from};`;
      return {
        statement: isVariable
          ? `import { ${name} as ${name}$ } from ${from}; declare let ${name}: typeof ${name}$;`
          : plain,
        from: provider.name,
      };
    }
    return undefined;
  }
}

/** The modules for the blocks of a page that the compiler checks, and for the blocks that those borrow from. */
export function blockModules(page: Page): BlockModule[] {
  const modules = new PageModules(page);
  for (const block of page.blocks) {
    if (block.kind === "code" && (block.isCompiled || block.typeClaims.length > 0))
      for (const part of modules.partsOf(block)) modules.wanted.add(part);
  }
  const generated: BlockModule[] = [];
  for (const part of modules.wanted) generated.push(modules.generate(part));
  return generated;
}
