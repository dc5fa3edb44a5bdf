// The modules that running a page takes: its blocks, and the imports and declarations that they borrow.
import { existsSync } from "node:fs";
import path from "node:path";
import { transform } from "../../core";
import { freeNames } from "../reading/free-names";
import type { CodeBlock } from "../reading/page-blocks";
import { nodesIn, type Node } from "../reading/syntax";
import { assignedNames, isOnlyForTypes } from "./declarations";
import { generateCode, type GeneratedCode } from "./generated-code";
import { exposing, instrument } from "./instrument";
import type { Declaration, Origin, PageNames } from "./names";
import { PROBE, type NameSource, type OuterName, type Unit } from "./plan";

/** The loader gives every module these. */
const ALWAYS_THERE = new Set(["undefined", "require", "module", "exports", "__filename", "__dirname"]);

const isValue = (statement: Node): boolean => !isOnlyForTypes(statement);

function tryToTransform(file: string, source: string): Unit["transformed"] {
  try {
    return transform(file, source);
  } catch {
    return undefined;
  }
}

/** A unit whose code is not made yet, as a later block may still ask for more of its variables. */
interface Draft {
  readonly block: CodeBlock;
  readonly exposed: Set<string>;
  names: readonly OuterName[];
  generate(exposed: ReadonlySet<string>): GeneratedCode;
}

/** Gathers the units of one page. */
export class Units {
  private readonly drafts: Draft[] = [];
  private readonly indexes = new Map<object | string, number>();

  constructor(private readonly names: PageNames) {}

  /** The index of the unit of a block that runs. */
  ofBlock(block: CodeBlock): number {
    const generate = (exposed: ReadonlySet<string>): GeneratedCode => instrument(block, exposed);
    return this.add(block, { block, generate }, () => {
      const { program } = block.syntax;
      const used = freeNames(program).values;
      const declared = new Set(nodesIn(program).flatMap((node) => (node.type === "Identifier" ? node.name : [])));
      const inResults = new Set(block.results.flatMap(({ names = [] }) => [...names]));
      const isOuter = (name: string): boolean => used.has(name) || !declared.has(name);
      return this.outerNames([...new Set([...used, ...inResults])].filter(isOuter), { block, root: program, used });
    });
  }

  /** Every unit, with its code compiled as a file in `folder` would be. */
  all(folder: string): Unit[] {
    return this.drafts.map((draft) => {
      const { line, extension } = draft.block;
      const code = draft.generate(draft.exposed);
      const transformed = tryToTransform(path.join(folder, `dillspec-block.${extension}`), code.source);
      return { ...code, line, extension, names: draft.names, transformed };
    });
  }

  private add(key: object | string, draft: Pick<Draft, "block" | "generate">, findNames: () => OuterName[]): number {
    const known = this.indexes.get(key);
    if (known !== undefined) return known;
    const added: Draft = { ...draft, exposed: new Set(), names: [] };
    const index = this.drafts.push(added) - 1;
    // Two functions may need each other, so the index must be known before the names are.
    this.indexes.set(key, index);
    added.names = findNames();
    return index;
  }

  private outerNames(
    names: readonly string[],
    { block, root, used }: { block: CodeBlock; root: Node; used: ReadonlySet<string> },
  ): OuterName[] {
    const assigned = new Set(nodesIn(root).flatMap(assignedNames));
    return names
      .filter((name) => !ALWAYS_THERE.has(name))
      .map((name) => ({
        name,
        sources: this.originsFor(name, block, root).flatMap((origin) => this.sourceFor(name, origin)),
        isAssigned: assigned.has(name),
        isInResult: !used.has(name),
      }));
  }

  /** A declaration that runs without its block first looks among its neighbours. */
  private originsFor(name: string, block: CodeBlock, root: Node): Origin[] {
    const declared = root.type === "Program" ? [] : this.names.declarationsIn(block, name);
    const neighbours = declared.filter(({ statement }) => statement !== root && isValue(statement));
    const above = neighbours.filter(({ statement }) => statement.start < root.start).reverse();
    const own = above.length > 0 ? above : neighbours.filter(({ statement }) => assignedNames(statement).length === 0);
    const nearest = own.filter(({ asImport }, index) => index === 0 || asImport !== undefined);
    const origins = nearest.map((each): Origin => ({ kind: "declaration", ...each }));
    return [...origins, ...this.names.originsOf(name, block, isValue)];
  }

  private sourceFor(name: string, origin: Origin): NameSource[] {
    if (origin.kind === "export") {
      const { specifier, exported, evidence } = origin;
      // A `.d.ts` file may have no code beside it.
      if (path.isAbsolute(specifier) && !existsSync(specifier)) return [];
      return [{ kind: "export", specifier, exported, isListed: evidence !== "none" }];
    }
    if (origin.kind !== "declaration") return [origin];
    const { asImport, block } = origin;
    const unit =
      asImport !== undefined
        ? this.ofImport(origin, asImport)
        : block.runs
          ? this.ofBlock(block)
          : this.ofDeclaration(origin);
    this.drafts[unit]?.exposed.add(name);
    return [{ kind: asImport === undefined ? "variable" : "import", unit }];
  }

  private ofImport({ block, statement }: Declaration, text: string): number {
    const line = block.line + block.syntax.lineAt(statement.start);
    const generate = (exposed: ReadonlySet<string>): GeneratedCode => ({
      source: `${text}\n${exposing(exposed, { isReadOnly: true })}`,
      lines: [...text.split("\n"), ""].map(() => line),
    });
    return this.add(`${block.extension} ${text}`, { block, generate }, () => []);
  }

  private ofDeclaration({ block, statement }: Declaration): number {
    const generate = (exposed: ReadonlySet<string>): GeneratedCode =>
      generateCode(block, [{ start: statement.start, text: `${PROBE}.started();${exposing(exposed)}` }], statement);
    return this.add(statement, { block, generate }, () => {
      const used = freeNames(statement).values;
      return this.outerNames([...used], { block, root: statement, used });
    });
  }
}
