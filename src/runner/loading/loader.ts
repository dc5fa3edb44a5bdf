import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isInPackage, isOwnFile } from "../places/frames";
import { isTypeScript } from "./compile";
import { needsCompiling, runModuleBody, type Linker } from "./module-body";
import { markNamespace, namespaceOf, requireExports, type Namespace } from "./namespace";
import { nativeImport, nodeModules, type NodeModule } from "./node-internals";
import { refuseNodeTests } from "./node-test";
import { isEsModule } from "./project";
import { readSource } from "./read-source";
import { resolveAsImport, resolveFile, sourceBehind } from "./resolve";

/** A module whose imports or top-level `await` are not done yet. */
interface Loading {
  done?: Promise<unknown>;
  /** The file that its current static import waits for. */
  waitsFor?: string | undefined;
}

const loading = new Map<string, Loading>();

/** `./config.ts?2` asks for another instance of the module. */
const WITH_QUERY = /^((?:\.\.?\/|file:)[^?]*)(\?.*)$/;

/** The errors of `require` that mean that only `import` can load a package. */
const NEEDS_IMPORT = /^ERR_(?:PACKAGE_PATH_NOT_EXPORTED|PACKAGE_IMPORT_NOT_DEFINED|REQUIRE_ESM|REQUIRE_ASYNC_MODULE)$/;
const needsImport = (error: unknown): boolean => NEEDS_IMPORT.test(String((error as { code?: string } | null)?.code));

/** Whether a file is ours to load: the project's own code, and TypeScript wherever it is. */
const isSource = (file: string): boolean =>
  isTypeScript(file) || (/\.(?:[cm]?js|jsx)$/.test(file) && !isInPackage(file) && !isOwnFile(file));

function leadsTo(file: string | undefined, importer: string): boolean {
  return file !== undefined && (file === importer || leadsTo(loading.get(file)?.waitsFor, importer));
}

/** The exports come wrapped, so that a `then` among them is not taken for a promise's. */
async function importPackage(
  specifier: string,
  importer: string,
  require: NodeJS.Require,
): Promise<{ exports: unknown }> {
  // Node's `import` does not know our rules for finding files.
  const file = resolveFile(specifier, importer);
  try {
    if (file !== undefined || !(isEsModule(importer) || URL.canParse(specifier)))
      return { exports: require(specifier) };
  } catch (error) {
    if (!needsImport(error)) throw error;
  }
  return { exports: await nativeImport(file === undefined ? specifier : pathToFileURL(file).href, importer) };
}

/** The source file that a linked package, or the project's own `imports`, gives to `import`. */
function sourceForImport(specifier: string, importer: string): string | undefined {
  const file = resolveFile(specifier, importer) ?? resolveAsImport(specifier, importer);
  return file !== undefined && isSource(file) ? file : undefined;
}

/** The file that a specifier names, unless only Node's `import` can load it. */
function locate(specifier: string, importer: string, require: NodeJS.Require): string | undefined {
  try {
    const file = require.resolve(specifier);
    const mayDiffer = !specifier.startsWith(".") && isSource(file) && isEsModule(importer);
    return (mayDiffer ? sourceForImport(specifier, importer) : undefined) ?? file;
  } catch (error) {
    const file = sourceForImport(specifier, importer);
    if (file !== undefined || needsImport(error) || URL.canParse(specifier)) return file;
    throw error;
  }
}

function linkerFor(importer: string, isRequired: boolean): Linker {
  const require = createRequire(importer);

  async function load(specifier: string, wanted: readonly string[], own?: Loading): Promise<Namespace> {
    const [, name = specifier, query = ""] = WITH_QUERY.exec(specifier) ?? [];
    const file = locate(name, importer, require);
    let exports: unknown;
    if (file !== undefined && isSource(file)) {
      // In a cycle the other module is still on its way, and its names fill in later.
      if (own && leadsTo(file, importer)) return namespaceOf(nodeModules._cache[file]?.exports);
      if (own) own.waitsFor = file;
      exports = (await importFile(file, query)).exports;
      if (own) own.waitsFor = undefined;
    } else if (file !== undefined && (isBuiltin(file) || isOwnFile(file) || file.endsWith(".json"))) {
      exports = require(file);
    } else exports = (await importPackage(name, importer, require)).exports;
    return requireExports(namespaceOf(exports, wanted), specifier, wanted);
  }

  function loadNow(specifier: string, wanted: readonly string[]): Namespace {
    const namespace = namespaceOf(require(specifier), wanted);
    const isPartial = nodeModules._cache[require.resolve(specifier)]?.loaded === false;
    return requireExports(namespace, specifier, isPartial ? [] : wanted);
  }

  return {
    require,
    link: isRequired ? loadNow : (specifier, wanted) => load(specifier, wanted, loading.get(importer)),
    importLater: (specifier) => load(specifier, []),
  };
}

async function evaluate(module: NodeModule): Promise<void> {
  const file = module.filename;
  try {
    const source = readSource(file);
    if (needsCompiling(file, source)) await runModuleBody(module, source, linkerFor(file, false), false);
    else module._compile(source, file);
    module.loaded = true;
  } catch (error) {
    // As `require` does: the next file that imports it meets the same error.
    delete nodeModules._cache[module.id];
    throw error;
  } finally {
    loading.delete(module.id);
  }
}

/** Loads a source file once, sharing Node's cache, so that `import` and `require` give one instance. */
export async function importFile(file: string, query = ""): Promise<NodeModule> {
  const id = file + query;
  let module = nodeModules._cache[id];
  let state = loading.get(id);
  if (!module) {
    const paths = nodeModules._nodeModulePaths(path.dirname(file));
    module = nodeModules._cache[id] = Object.assign(new nodeModules(id), { filename: file, paths });
    loading.set(id, (state = {}));
    state.done = evaluate(module);
  }
  await state?.done;
  return module;
}

/** Loads a file or a package as if `importer` had imported it. */
export const importFrom = (specifier: string, importer: string): Promise<unknown> =>
  linkerFor(importer, false).importLater(specifier);

/** Teaches `require` our rules for finding files, and how to run TypeScript and ES modules. */
export function installLoader(): void {
  const { _resolveFilename: resolveNatively, _extensions: extensions } = nodeModules;
  nodeModules._resolveFilename = function (specifier, parent, ...rest) {
    const hasOwnPaths = (rest[1] as { paths?: unknown } | undefined)?.paths !== undefined;
    const file = parent?.filename && !hasOwnPaths ? resolveFile(specifier, parent.filename) : undefined;
    try {
      return file ?? resolveNatively.call(this, specifier, parent, ...rest);
    } catch (error) {
      const source = sourceBehind(error);
      if (source === undefined) throw error;
      return source;
    }
  };

  // Node gives this hook every file whose extension it does not know, TypeScript included.
  const loadNatively = extensions[".js"];
  extensions[".js"] = (module, file) => {
    if (!isSource(file)) return loadNatively?.(module, file);
    const source = readSource(file);
    if (needsCompiling(file, source)) runModuleBody(module, source, linkerFor(file, true), true);
    else module._compile(source, file);
  };

  refuseNodeTests(isSource);

  // Used as it is, with no getters between a spec and `expect`.
  markNamespace(require(path.join(__dirname, "index.js")) as object);
}
