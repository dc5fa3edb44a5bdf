import Module from "node:module";
import path from "node:path";

/** A CommonJS module, with the members that every loader hook relies on but Node's types leave out. */
export interface NodeModule extends NodeJS.Module {
  _compile(code: string, file: string, format?: "module"): unknown;
  load(file: string): void;
}

interface ModuleInternals {
  new (file: string): NodeModule;
  _cache: Record<string, NodeModule | undefined>;
  _extensions: Record<string, (module: NodeModule, file: string) => void>;
  _load: (specifier: string, parent: NodeModule | undefined, ...rest: unknown[]) => unknown;
  _nodeModulePaths(folder: string): string[];
  _resolveFilename: (specifier: string, parent: NodeModule | undefined, ...rest: unknown[]) => string;
}

export const nodeModules = Module as unknown as ModuleInternals;

/** A module object for a file, as `require` would make it. */
export const createModule = (file: string, id: string = file): NodeModule =>
  Object.assign(new nodeModules(id), { filename: file, paths: nodeModules._nodeModulePaths(path.dirname(file)) });

/** Has Node run a CommonJS file in a module object of our making. */
export function runCommonJs(module: NodeModule): void {
  nodeModules._cache[module.id] = module;
  try {
    module.load(module.filename);
  } catch (error) {
    delete nodeModules._cache[module.id];
    throw error;
  }
}

const RESOLVER_SUFFIX = ".resolver.mjs";
const resolvers = new Map<string, { resolve(specifier: string): string }>();

/** Node's own `import.meta.resolve()`, as if it were written beside `importer`. */
export function nativeResolve(specifier: string, importer: string): string {
  let resolver = resolvers.get(importer);
  if (!resolver) {
    const module = new nodeModules(importer + RESOLVER_SUFFIX);
    module._compile("export const { resolve } = import.meta;", module.id, "module");
    resolvers.set(importer, (resolver = module.exports as { resolve(specifier: string): string }));
  }
  try {
    return resolver.resolve(specifier);
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(RESOLVER_SUFFIX, "");
    throw error;
  }
}

/** Node's own `import()`, as if it were written in `importer`. */
export function nativeImport(specifier: string, importer: string): Promise<Record<string, unknown>> {
  const module = new nodeModules(importer);
  // The name keeps stack traces from taking this line for the importer's first.
  module._compile("module.exports = (name, options) => import(name, options);\n//# sourceURL=node:import", importer);
  const load = module.exports as (specifier: string, options?: object) => Promise<Record<string, unknown>>;
  return load(specifier, specifier.endsWith(".json") ? { with: { type: "json" } } : undefined);
}
