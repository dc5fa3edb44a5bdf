import { checkImports, updateNamespace } from "./exports";
import { fail, throwIfFailed } from "./failures";
import type { Dependency, SourceModule } from "./source-module";

/** Finds the module that a dependency asks for. */
type Connect = (importer: SourceModule, dependency: Dependency) => void;

/** Calls `visit` for each of a module's dependencies. What that throws is the module's failure, at that import. */
function eachDependency(module: SourceModule, visit: (dependency: Dependency) => void): void {
  for (const dependency of module.dependencies.values()) {
    try {
      visit(dependency);
    } catch (thrown) {
      fail(module, thrown, dependency);
    }
  }
}

/** Compiles all that a module imports and connects their names, running nothing. Returns the modules that were new. */
export function link(root: SourceModule, connect: Connect): SourceModule[] {
  const unchecked = new Set<SourceModule>();
  function compileImports(module: SourceModule | undefined): void {
    if (module) throwIfFailed(module);
    if (module?.status !== "new") return;
    module.status = "linked";
    unchecked.add(module);
    eachDependency(module, (dependency) => {
      connect(module, dependency);
      compileImports(dependency.target);
    });
  }
  function checkNames(module: SourceModule | undefined): void {
    if (!module || !unchecked.delete(module)) return;
    eachDependency(module, ({ target }) => checkNames(target));
    updateNamespace(module);
    checkImports(module);
  }
  compileImports(root);
  const linked = [...unchecked];
  checkNames(root);
  return linked;
}
