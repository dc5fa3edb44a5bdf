import { createRequire } from "node:module";
import { framesOf, isUsersFrame } from "../places/frames";
import { mark } from "../places/mark";
import { mapAllStacks } from "../places/source-maps";
import { compile, type Transformed } from "./compile";
import type { LoadMethod } from "./conditions";
import { mapCoverage } from "./coverage";
import { evaluateAsync, evaluateNow } from "./evaluate";
import { importExternal, loadedOnDemand, locate, type ExternalImport, type Importer } from "./external";
import { addFrame } from "./failures";
import { createImportMeta } from "./import-meta";
import { link } from "./link";
import { instantiate, needsCompiling, runsAsModule, type OuterScope } from "./module-body";
import { createNamespace, namespaceOf, type Namespace } from "./namespace";
import { createModule, nodeModules, runCommonJs, type NodeModule } from "./node-internals";
import { isEsModule, isSource } from "./project";
import { readSource } from "./read-source";
import { resolveFile, sourceBehind } from "./resolve";
import type { Dependency, SourceModule } from "./source-module";

/** By file and query. */
const modules = new Map<string, SourceModule>();

/** `./config.ts?2` asks for another instance of the module. */
const WITH_QUERY = /^((?:\.\.?\/|file:)[^?]*?)(\?.*|(?<=[jt]sx?)#.*)$/;
const COMMONJS_EXPORT = /\bmodule\.exports\b|(?<![.\w$/])exports(?:\.[\w$]+|\[.+\]) = |\bObject\.\w+\(exports,/;

/** What code that is in no file of its own may come with. */
export interface SourceExtras {
  readonly outer?: OuterScope;
  readonly transformed?: Transformed | undefined;
}

function createSourceModule(
  nodeModule: NodeModule,
  source: string,
  { outer, transformed }: SourceExtras = {},
): SourceModule {
  const { filename: file, id } = nodeModule;
  const compiled = compile(file, source, transformed);
  const namespace = createNamespace();
  const hasExports = compiled.exports.size > 0 || compiled.requests.some((request) => request.exportsAll);
  const isCommonJs = !runsAsModule(compiled) || COMMONJS_EXPORT.test(compiled.body);
  if (hasExports || !isCommonJs) nodeModule.exports = namespace;
  const importer = { file, require: createRequire(file) };
  const usesMeta = compiled.body.includes("__import_meta__");
  const body = instantiate(compiled, {
    // Code that is written for every kind of module checks this to detect its format.
    exports: isCommonJs ? nodeModule.exports : undefined,
    module: nodeModule,
    require: importer.require,
    importMeta: usesMeta ? createImportMeta(file, id.slice(file.length), nodeModule === importer.require.main) : {},
    dynamicImport: (specifier) => dynamicImport(specifier, importer),
    outer,
  });
  const dependencies = compiled.requests.map((request, index): Dependency => ({
    request,
    isChecked: false,
    bind: (value) => body.setters[index]?.(value),
  }));
  return {
    ...importer,
    nodeModule,
    compiled,
    body,
    namespace,
    isCommonJs,
    dependencies: new Map(dependencies.map((dependency) => [dependency.request, dependency])),
    variables: new Map([...body.getters].map(([name, get]) => [name, { get, isOpaque: false }])),
    status: "new",
  };
}

/** The module that we already have under an id, unless a spec has taken it out of `require.cache`. */
function knownModule(id: string, method: LoadMethod): SourceModule | undefined {
  const module = modules.get(id);
  // As CommonJS does, `require` tries again after a failure.
  if (module?.failure) return method === "require" && !isEsModule(module.file) ? undefined : module;
  return module?.status === "done" && nodeModules._cache[id] !== module.nodeModule ? undefined : module;
}

/** Compiles a file, unless it is plain CommonJS. */
function addModule(nodeModule: NodeModule): SourceModule | undefined {
  const { filename, id } = nodeModule;
  const source = readSource(filename);
  if (id === filename && !needsCompiling(filename, source)) return undefined;
  const module = createSourceModule(nodeModule, source);
  modules.set(id, module);
  return module;
}

/** The module for a file, or `undefined` if the file is Node's to load. */
function moduleFor(file: string | undefined, query: string, method: LoadMethod): SourceModule | undefined {
  if (file === undefined || !isSource(file)) return undefined;
  const id = file + query;
  return knownModule(id, method) ?? (nodeModules._cache[id] ? undefined : addModule(createModule(file, id)));
}

function splitQuery(specifier: string): [name: string, query: string] {
  const [, name = specifier, query = ""] = WITH_QUERY.exec(specifier) ?? [];
  return [name, query];
}

function connect(importer: SourceModule, dependency: Dependency, method: LoadMethod): void {
  const [specifier, query] = splitQuery(dependency.request.specifier);
  let file: string | undefined;
  try {
    file = locate(specifier, importer, method);
  } catch (error) {
    // In CommonJS, an earlier import may still register a resolver for `require`.
    if (isEsModule(importer.file)) throw error;
  }
  const target = moduleFor(file, query, method);
  if (target) {
    dependency.target = target;
    dependency.bind(target.namespace);
  } else {
    const location = (): string => importer.compiled.locationOf(dependency.request);
    dependency.external = { specifier, names: dependency.request.names, file, importer, location };
    dependency.bind(loadedOnDemand(dependency.external));
  }
}

async function importModule(module: SourceModule): Promise<void> {
  const linked = link(module, (importer, dependency) => connect(importer, dependency, "import"));
  const ready = linked.flatMap(({ body }) => (body.topLevelAwait ? [body.topLevelAwait.ready] : []));
  if (ready.length > 0) await Promise.all(ready);
  await evaluateAsync(module);
}

function requireModule(module: SourceModule): unknown {
  link(module, (importer, dependency) => connect(importer, dependency, "require"));
  evaluateNow(module);
  return module.nodeModule.exports;
}

async function importFrom(
  request: string,
  importer: Importer,
  location: ExternalImport["location"],
): Promise<Namespace> {
  const [specifier, query] = splitQuery(request);
  const file = locate(specifier, importer, "import");
  const module = moduleFor(file, query, "import");
  if (!module) return importExternal({ specifier, names: [], file, importer, location });
  await importModule(module);
  return namespaceOf(module.isCommonJs ? module.nodeModule.exports : module.namespace, []);
}

async function dynamicImport(specifier: unknown, importer: Importer): Promise<Namespace> {
  const call = mark(6);
  function location(): string | undefined {
    const caller = framesOf(call).find(isUsersFrame);
    return caller && `${caller.file}:${caller.line}:1`;
  }
  try {
    // The importer's remaining statements run first.
    return await importFrom(await Promise.resolve(String(specifier)), importer, location);
  } catch (thrown) {
    addFrame(thrown, location());
    throw thrown;
  }
}

/** Loads a file or a package as if the file `importer` had imported it. */
export function importSpecifier(specifier: string, importer: string): Promise<Namespace> {
  return importFrom(specifier, { file: importer, require: createRequire(importer) }, () => undefined);
}

/** Loads a source file once. `nodeModule` is the module object that it gets, if it has not been loaded. */
export async function importFile(file: string, nodeModule: NodeModule = createModule(file)): Promise<void> {
  const known = knownModule(file, "import");
  if (!known && nodeModules._cache[file]) return;
  const module = known ?? addModule(nodeModule);
  if (module) await importModule(module);
  else runCommonJs(nodeModule);
}

/** Runs `source` as if `file` held it. */
export async function importSource(file: string, source: string, extras: SourceExtras): Promise<void> {
  await importModule(createSourceModule(createModule(file), source, extras));
}

/** Hooks `require`, so that it resolves by our rules and runs TypeScript and ES modules. */
export function installLoader(): void {
  const { _resolveFilename: resolveNatively, _extensions: extensions } = nodeModules;
  nodeModules._resolveFilename = function (specifier, parent, ...rest) {
    const hasOwnPaths = (rest[1] as { paths?: unknown } | undefined)?.paths !== undefined;
    const file = parent?.filename && !hasOwnPaths ? resolveFile(specifier, parent.filename, "require") : undefined;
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
  extensions[".js"] = (nodeModule, file) => {
    if (!isSource(file)) return loadNatively?.(nodeModule, file);
    const module = knownModule(file, "require") ?? addModule(nodeModule);
    if (module) nodeModule.exports = requireModule(module);
    else nodeModule._compile(readSource(file), file);
  };

  mapAllStacks();
  mapCoverage();
}
