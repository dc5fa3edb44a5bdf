import Module from "node:module";

/** A CommonJS module, with the members that every loader hook relies on but Node's types leave out. */
export interface NodeModule extends NodeJS.Module {
  _compile(code: string, file: string, format?: "module"): unknown;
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

/** Node's own `import.meta.resolve()`, as if it were written beside `importer`. */
export function nativeResolve(specifier: string, importer: string): string {
  const module = new nodeModules(`${importer}.resolver.mjs`);
  module._compile("export const { resolve } = import.meta;", module.id, "module");
  return (module.exports as { resolve(specifier: string): string }).resolve(specifier);
}

/** Node's own `import()`, as if it were written in `importer`. */
export function nativeImport(specifier: string, importer: string): Promise<Record<string, unknown>> {
  const module = new nodeModules(importer);
  // The name keeps stack traces from taking this line for the importer's first.
  module._compile("module.exports = (name, options) => import(name, options);\n//# sourceURL=node:import", importer);
  const load = module.exports as (specifier: string, options?: object) => Promise<Record<string, unknown>>;
  return load(specifier, specifier.endsWith(".json") ? { with: { type: "json" } } : undefined);
}
