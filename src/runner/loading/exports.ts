import { fail } from "./failures";
import { expose } from "./namespace";
import { isTypeScript } from "./project";
import type { Binding, Dependency, SourceModule } from "./source-module";

type Resolution = Binding | "ambiguous" | undefined;

/** The module behind a dependency, if its names can be read from its text. */
const staticTarget = ({ target }: Dependency): SourceModule | undefined => (target?.isCommonJs ? undefined : target);

const starsOf = (module: SourceModule): Dependency[] =>
  [...module.dependencies.values()].filter(({ request }) => request.exportsAll);

function resolveThrough(dependency: Dependency, name: string, asked: Map<SourceModule, Set<string>>): Resolution {
  const target = staticTarget(dependency);
  if (target) return resolveExport(target, name, asked);
  const exists = dependency.loaded ? name in dependency.loaded : !dependency.request.exportsAll;
  return exists ? { get: () => dependency.loaded?.[name], isOpaque: true } : undefined;
}

/** The variable that a module exports under a name, found as the language's ResolveExport finds it. */
function resolveExport(module: SourceModule, name: string, asked: Map<SourceModule, Set<string>>): Resolution {
  if (module.bindings) return module.bindings.get(name);
  const askedNames = asked.get(module) ?? new Set();
  if (askedNames.has(name)) return undefined;
  asked.set(module, askedNames.add(name));

  const entry = module.compiled.exports.get(name);
  if (entry && "variable" in entry) return module.variables.get(entry.variable);
  const dependency = entry && module.dependencies.get(entry.request);
  if (dependency) {
    if (entry.name !== undefined) return resolveThrough(dependency, entry.name, asked);
    return { get: () => dependency.loaded ?? dependency.target?.namespace, isOpaque: true };
  }

  let found: Binding | undefined;
  for (const star of name === "default" ? [] : module.dependencies.values()) {
    const next = star.request.exportsAll ? resolveThrough(star, name, asked) : undefined;
    if (next === undefined) continue;
    if (next === "ambiguous") return next;
    found ??= next;
    if (found !== next && !(found.isOpaque && next.isOpaque && Object.is(found.get(), next.get()))) return "ambiguous";
  }
  return found;
}

/** The names that a module may export. Adds each module that it looks into to `visited`. */
function candidateNames(module: SourceModule, visited: Set<SourceModule>): string[] {
  if (visited.has(module)) return [];
  visited.add(module);
  if (module.bindings) return [...module.bindings.keys()];
  const starred = starsOf(module).flatMap((star) => {
    const target = staticTarget(star);
    return target ? candidateNames(target, visited) : Object.keys(star.loaded ?? {});
  });
  return [...module.compiled.exports.keys(), ...starred];
}

/** How many of the modules whose names this one passes on must still run before those names are known. */
function countUnknown(module: SourceModule, visited: Set<SourceModule>): number {
  if (module.bindings || visited.has(module)) return 0;
  visited.add(module);
  const sources = new Set(starsOf(module));
  for (const entry of module.compiled.exports.values()) {
    const dependency = "request" in entry && entry.name !== undefined && module.dependencies.get(entry.request);
    if (dependency) sources.add(dependency);
  }
  return [...sources].reduce((count, source) => {
    const target = staticTarget(source);
    return count + (target ? countUnknown(target, visited) : source.loaded ? 0 : 1);
  }, 0);
}

const unknownAtLastUpdate = new WeakMap<SourceModule, number>();

/** Gives a module's namespace the names that are known by now, in Node's order, and seals it when no more can come. */
export function updateNamespace(module: SourceModule): void {
  if (module.bindings) return;
  const unknown = countUnknown(module, new Set());
  if (unknownAtLastUpdate.get(module) === unknown) return;
  unknownAtLastUpdate.set(module, unknown);

  const { namespace } = module;
  const bindings = new Map<string, Binding | "ambiguous">();
  for (const name of [...new Set(candidateNames(module, new Set()))].sort()) {
    if (name === "__esModule") continue;
    const binding = resolveExport(module, name, new Map());
    if (name in namespace) delete namespace[name];
    if (binding !== undefined) bindings.set(name, binding);
    if (typeof binding === "object") expose(namespace, name, binding.get);
  }
  if (unknown > 0) return;
  module.bindings = bindings;
  if (!module.isCommonJs) Object.seal(namespace);
}

/** Whether a name that has no value in a module may be one of its types. */
function mayExportType({ target }: Dependency, name: string): boolean {
  // Without the source we cannot tell. The name is not passed on, so importing it is an error.
  if (!target || target.isCommonJs || !isTypeScript(target.file)) return true;
  const { source } = target.compiled;
  const word = new RegExp(`(?<![\\w$])${name.replace(/\W/g, "\\$&")}(?![\\w$])`);
  return word.test(source) || /\bexport\s*(?:type\s*)?\*/.test(source);
}

function missingExport({ compiled }: SourceModule, dependency: Dependency, name: string): string | undefined {
  const { request, target } = dependency;
  if (target?.bindings?.get(name) === "ambiguous") return `gets "${name}" from more than one export *.`;
  const mayBeType = mayExportType(dependency, name);
  if (mayBeType && compiled.mayBeType(request, name)) return undefined;
  const advice =
    mayBeType && compiled.isVerbatim ? ' If it is a type, verbatimModuleSyntax needs "type" before it.' : "";
  return `has no export named "${name}".${advice}`;
}

/** Throws for a misspelt import or re-export, which would otherwise be `undefined` and might equal another. */
export function checkImports(module: SourceModule): void {
  for (const dependency of module.dependencies.values()) {
    if (dependency.isChecked) continue;
    const { request, loaded } = dependency;
    const target = staticTarget(dependency);
    if (target) updateNamespace(target);
    const namespace = target ? target.bindings && target.namespace : loaded;
    if (!namespace) continue;
    for (const name of request.names) {
      const problem = name in namespace ? undefined : missingExport(module, dependency, name);
      if (problem) fail(module, new SyntaxError(`The module "${request.specifier}" ${problem}`), dependency);
    }
    dependency.isChecked = true;
  }
}
