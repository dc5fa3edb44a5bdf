import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { originalPosition } from "../places/source-maps";
import { compile, isTypeScript, syntaxErrorAt, type Compiled } from "./compile";
import { exportAll, markNamespace, type Namespace } from "./namespace";

/** How a module's body reaches other modules. */
export interface Linker {
  /** A static import. It must not return a promise to a module that is being required. */
  link(specifier: string, wanted: readonly string[]): Namespace | Promise<Namespace>;
  importLater(specifier: string): Promise<Namespace>;
  require: NodeJS.Require;
}

const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"];
const LINKER_NAMES = ["exports", "import", "dynamic_import", "exportAll", "import_meta"].map(
  (name) => `__vite_ssr_${name}__`,
);
const AWAITED_IMPORT = /^(const \w+ = )await(?= __vite_ssr_import__\()/gm;

function isCommonJs(source: string): boolean {
  try {
    compileFunction(source, COMMONJS_NAMES);
    return true;
  } catch {
    return false;
  }
}

/** Whether a file needs compiling: all do but plain CommonJS, which Node runs as it is. */
export function needsCompiling(file: string, source: string): boolean {
  if (isTypeScript(file) || /\.(?:mjs|jsx)$/.test(file) || /\bimport\s*\(/.test(source)) return true;
  return /\b(?:import|export|await)\b/.test(source) && !isCommonJs(source);
}

/** V8 puts the place of a syntax error above its stack, in terms of the compiled code. */
function relocate(error: Error, file: string, isRequired: boolean): Error {
  const [, line = "1", code = "", pad = ""] = /^.*:(\d+)\n(.*)\n(\s*)/.exec(error.stack ?? "") ?? [];
  const message =
    isRequired && code.startsWith("await", pad.length)
      ? "A module with top-level await can be imported, but not required."
      : code.startsWith("@", pad.length)
        ? 'Decorators need "experimentalDecorators" in tsconfig.json.'
        : error.message;
  return syntaxErrorAt(message, file, ...originalPosition(file, Number(line), pad.length + 1));
}

function toFunction(file: string, compiled: Compiled, isRequired: boolean): (...args: unknown[]) => () => unknown {
  const code = isRequired ? compiled.code.replace(AWAITED_IMPORT, "$1     ") : compiled.code;
  const strictness = compiled.usesModuleSyntax || !/\.c?js$/.test(file) ? '"use strict";' : "";
  // The inner function lets an ES module declare a `require` or `__dirname` of its own.
  const wrapped = `return ${isRequired ? "" : "async "}function () {${strictness}\n${code}\n};`;
  try {
    const names = [...COMMONJS_NAMES, ...LINKER_NAMES];
    return compileFunction(wrapped, names, { filename: file, lineOffset: -1 }) as () => () => unknown;
  } catch (error) {
    throw relocate(error as Error, file, isRequired);
  }
}

/** Compiles a module and runs it: to its end if it is required, and as a promise if it is imported. */
export function runModuleBody(module: NodeJS.Module, source: string, linker: Linker, isRequired: boolean): unknown {
  const { filename } = module;
  const dirname = path.dirname(filename);
  const compiled = compile(filename, source);
  const exports = module.exports as Namespace;
  if (compiled.code.includes("__vite_ssr_export")) markNamespace(exports);
  const meta = {
    filename,
    dirname,
    main: false,
    get url(): string {
      return pathToFileURL(filename).href;
    },
    resolve(specifier: string): string {
      if (specifier.startsWith(".") || URL.canParse(specifier)) return new URL(specifier, meta.url).href;
      const found = linker.require.resolve(specifier);
      return path.isAbsolute(found) ? pathToFileURL(found).href : `node:${found}`;
    },
  };
  const body = toFunction(filename, compiled, isRequired)(
    ...[exports, linker.require, module, filename, dirname],
    exports,
    (specifier: string, { importedNames = [] }: { importedNames?: string[] } = {}) =>
      linker.link(
        specifier,
        importedNames.filter((name) => !compiled.mayBeTypes.has(name)),
      ),
    (specifier: unknown) => linker.importLater(String(specifier)),
    (namespace: Namespace) => exportAll(exports, namespace),
    meta,
  );
  return body.call(compiled.usesModuleSyntax ? undefined : exports);
}
