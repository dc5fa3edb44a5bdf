// What a module exports, as far as its source tells. Loading a module runs it, so it is loaded only for a name that it may have.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { boundNames, nodesIn, parseCode, statementsIn, type Node } from "../reading/syntax";
import { requiredBy } from "./declarations";

/** The exports of a module, and of those that it passes on. */
export interface ModuleExports {
  /** By the name that an example would use, the name that it is exported under. A default goes by its name in the file. */
  readonly names: ReadonlyMap<string, string>;
  /** In CommonJS, each property that its code defines. Any of them may be an export. */
  readonly properties: ReadonlySet<string>;
  /** Whether it may export names that are in neither list. */
  readonly isOpen: boolean;
}

/** One file's own exports, and the relative specifiers of the modules whose exports it may pass on. */
interface FileExports extends ModuleExports {
  readonly passedOn: readonly string[];
}

const ENDINGS = ["", ".js", ".ts", ".tsx", ".cjs", ".mjs", ".d.ts", "/index.js", "/index.ts", "/index.d.ts"];

function findSource(stem: string): string | undefined {
  const typed = [".$1ts", ".tsx", ".d.$1ts"].map((ending) => stem.replace(/\.([cm]?)js$/, ending));
  return [...ENDINGS.map((ending) => stem + ending), ...typed].find(
    (file) => /\.[cm]?[jt]sx?$/.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
}

function defaultExportNames(node: Node): string[] {
  if (node.type === "TSExportAssignment") return boundNames(node.expression);
  if (node.type === "ExportDefaultDeclaration") return boundNames(node.declaration);
  const assignment = node.type === "ExpressionStatement" ? node.expression : undefined;
  if (assignment?.type !== "AssignmentExpression" || assignment.left.type !== "MemberExpression") return [];
  const [owner, key] = [assignment.left.object, assignment.left.property].flatMap(boundNames);
  const value = assignment.right;
  return owner === "module" && key === "exports" ? boundNames("id" in value ? value.id : value) : [];
}

function propertyDefinedBy(node: Node): Node | undefined {
  if (node.type === "Property" || node.type === "MethodDefinition") return node.key;
  if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression") return node.left.property;
  // As in `Object.defineProperty(exports, "name", …)`.
  return node.type === "CallExpression" && node.arguments[1]?.type === "Literal" ? node.arguments[1] : undefined;
}

function readExports(file: string): FileExports {
  const syntax = parseCode(file, readFileSync(file, "utf8"));
  const entries = syntax.module.staticExports.flatMap((each) => each.entries);
  const isCommonJs = entries.length === 0;
  const hasDefault = entries.some(({ exportName }) => String(exportName.kind) === "Default");
  const defaults = isCommonJs || hasDefault ? syntax.program.body.flatMap(defaultExportNames) : [];
  const named = entries.flatMap(({ exportName: { name }, localName }): [string, string][] =>
    name ? [[name === "default" ? (localName.name ?? name) : name, name]] : [],
  );
  // A `.d.ts` file with `export = jar` has the named exports in `namespace jar`.
  const members = (isCommonJs ? syntax.program.body : []).flatMap((node) =>
    node.type === "TSModuleDeclaration" && defaults.includes(boundNames(node)[0] ?? "") && node.body
      ? statementsIn(node.body).flatMap(boundNames)
      : [],
  );
  const nodes = isCommonJs ? nodesIn(syntax.program) : [];
  const keys = nodes.flatMap((node) => propertyDefinedBy(node) ?? []);
  const passedOn = isCommonJs
    ? nodes.flatMap((node) => (node.type === "CallExpression" && requiredBy(node)) || [])
    : entries.flatMap(
        ({ exportName, moduleRequest }) => (String(exportName.kind) === "None" && moduleRequest?.value) || [],
      );
  return {
    names: new Map([
      ...defaults.map((name): [string, string] => [name, "default"]),
      ...members.map((name) => [name, name] as const),
      ...named,
    ]),
    properties: new Set(keys.flatMap((key) => (key.type === "Literal" ? String(key.value) : boundNames(key)))),
    isOpen: isCommonJs || passedOn.length > 0,
    passedOn: passedOn.filter((specifier) => specifier.startsWith(".")),
  };
}

const byFile = new Map<string, FileExports>();
const byEntries = new Map<string, ModuleExports>();

function gather(entries: readonly string[]): ModuleExports {
  const roots = entries.flatMap((entry) => findSource(entry) ?? []);
  const [files, names, properties] = [new Set(roots), new Map<string, string>(), new Set<string>()];
  for (const file of files) {
    const own = byFile.get(file) ?? readExports(file);
    byFile.set(file, own);
    for (const [name, exported] of own.names)
      if (exported !== "default" || roots.includes(file)) names.set(name, exported);
    for (const name of own.properties) properties.add(name);
    for (const specifier of own.passedOn) {
      const found = findSource(path.resolve(path.dirname(file), specifier));
      if (found) files.add(found);
    }
  }
  return { names, properties, isOpen: roots.length === 0 || roots.some((file) => byFile.get(file)?.isOpen) };
}

/** The exports of a module that may be any of these files. */
export function exportsOf(entries: readonly string[]): ModuleExports {
  const key = entries.join("\n");
  if (!byEntries.has(key)) byEntries.set(key, gather(entries));
  return byEntries.get(key) as ModuleExports;
}

/** The path by which a source file is imported: for `total.d.ts`, that is `total.js`. */
export const importPathOf = (file: string): string => file.replace(/\.d\.([cm]?)ts$/, ".$1js");
