import { types } from "node:util";
import { syntaxErrorAt } from "./compile";
import type { LoadMethod } from "./conditions";
import { checkImports, updateNamespace } from "./exports";
import { importExternal, requireExternal } from "./external";
import { fail, throwIfFailed } from "./failures";
import { namespaceOf, type Namespace } from "./namespace";
import { nodeModules } from "./node-internals";
import { waitFor } from "./progress";
import type { Dependency, SourceModule } from "./source-module";

/** How many modules are waiting in a top-level `await`. */
let awaitingCount = 0;

const hasStarted = ({ status }: SourceModule): boolean => status === "running" || status === "done";

function setLoaded(dependency: Dependency, namespace: Namespace): void {
  dependency.loaded = namespace;
  dependency.bind(namespace);
}

/** Binds the imports of a module that have become known, and checks their names. */
function completeImports(module: SourceModule): void {
  for (const dependency of module.dependencies.values()) {
    const { target, request, loaded } = dependency;
    if (!target?.isCommonJs || loaded) continue;
    const namespace = namespaceOf(target.nodeModule.exports, request.names);
    // In a cycle the other module is still loading, and has only some of its names.
    if (target.status === "done") setLoaded(dependency, namespace);
    else dependency.bind(namespace);
  }
  updateNamespace(module);
  checkImports(module);
}

function finish(module: SourceModule): void {
  module.status = "done";
  module.nodeModule.loaded = true;
}

/** A module and the others of its cycle: those that it imports, directly or not, and that import it in turn. */
function cycleOf(module: SourceModule): Set<SourceModule> {
  const importers = new Map<SourceModule, SourceModule[]>([[module, []]]);
  for (const importer of importers.keys()) {
    for (const { target } of importer.dependencies.values()) {
      if (target) importers.set(target, [...(importers.get(target) ?? []), importer]);
    }
  }
  const cycle = new Set([module]);
  for (const member of cycle) for (const importer of importers.get(member) ?? []) cycle.add(importer);
  return cycle;
}

/** As in Node, those of its cycle that have run fail with it: their imports of it will never be set. */
function failToRun(module: SourceModule, thrown: unknown, dependency?: Dependency): never {
  try {
    return fail(module, thrown, dependency);
  } finally {
    for (const member of cycleOf(module)) {
      if (member !== module && member.status !== "done") continue;
      member.failure ??= module.failure;
      delete nodeModules._cache[member.nodeModule.id];
    }
  }
}

/** Runs a module's statements, and returns a promise if they await. */
function run(module: SourceModule): Promise<void> | undefined {
  try {
    completeImports(module);
    const result = module.body.run();
    if (!types.isPromise(result)) return void finish(module);
    awaitingCount++;
    return waitFor(result, {
      location: () => [module.file, ...(module.body.topLevelAwait?.position() ?? [])].join(":"),
    })
      .finally(() => awaitingCount--)
      .then(
        () => finish(module),
        (thrown: unknown) => failToRun(module, thrown),
      );
  } catch (thrown) {
    failToRun(module, thrown);
  }
}

/** The promises that must settle before a module's names can be used, its own or those of its cycle. */
function pendingIn(module: SourceModule | undefined, visited: Set<SourceModule>): Promise<void>[] {
  if (!module || !hasStarted(module) || visited.has(module)) return [];
  visited.add(module);
  if (module.pending) return [module.pending];
  if (awaitingCount === 0) return [];
  return [...module.dependencies.values()].flatMap(({ target }) => pendingIn(target, visited));
}

/** Runs a module now, or when the top-level `await`s below it are over. Its siblings do not wait for that. */
function start(module: SourceModule): void {
  const visited = new Set([module]);
  const waits = [...module.dependencies.values()].flatMap((dependency) =>
    pendingIn(dependency.target, visited).map((pending) =>
      pending.catch((thrown: unknown) => failToRun(module, thrown, dependency)),
    ),
  );
  module.status = "running";
  const result = waits.length === 0 ? run(module) : Promise.all(waits).then(() => run(module));
  module.pending = result?.finally(() => (module.pending = undefined));
  module.pending?.catch(() => {}); // Its importer may have failed for another reason first.
}

/**
 * Evaluates a linked module after its imports, in Node's order. It yields only for an external module that needs
 * `import`, so no promise job runs between two modules that do not await; by `require` it never yields.
 */
function* evaluate(
  module: SourceModule,
  method: LoadMethod,
  visited: Set<SourceModule>,
): Generator<Promise<Namespace>, void, Namespace> {
  throwIfFailed(module);
  // A second `import()` may find the first still waiting for a package, and then walks the same graph.
  const isInCycle = visited.has(module) || (method === "require" && module.status === "importing");
  if (isInCycle || hasStarted(module)) return;
  visited.add(module);
  module.status = "importing";
  // Node's cache holds it too, so that `import` and `require` give one instance.
  nodeModules._cache[module.nodeModule.id] = module.nodeModule;

  for (const dependency of module.dependencies.values()) {
    const { target, external, loaded } = dependency;
    try {
      if (target) yield* evaluate(target, method, visited);
      else if (external && !loaded) {
        const result = method === "require" ? requireExternal(external) : importExternal(external);
        setLoaded(dependency, types.isPromise(result) ? yield result : result);
      }
    } catch (thrown) {
      failToRun(module, thrown, dependency);
    }
  }
  throwIfFailed(module);
  if (hasStarted(module)) return;
  // A top-level `await` may have failed while a package was loading.
  for (const dependency of module.dependencies.values()) {
    if (dependency.target?.failure) failToRun(module, dependency.target.failure.thrown, dependency);
  }
  start(module);
}

/** Evaluates a linked module for `import`. */
export async function evaluateAsync(module: SourceModule): Promise<void> {
  const visited = new Set<SourceModule>();
  const evaluation = evaluate(module, "import", visited);
  for (let step = evaluation.next(); !step.done;) {
    const [result] = await Promise.allSettled([step.value]);
    step = result.status === "fulfilled" ? evaluation.next(result.value) : evaluation.throw(result.reason);
  }
  await module.pending;
  visited.forEach(completeImports);
}

function assertNoTopLevelAwait(module: SourceModule, visited: Set<SourceModule>): void {
  if (module.status === "done" || module.status === "importing" || visited.has(module)) return;
  if (module.status === "running" && !module.pending) return;
  visited.add(module);
  const position = module.body.topLevelAwait?.position();
  if (position) {
    const error = syntaxErrorAt(
      "A module with top-level await can be imported, but not required.",
      module.file,
      ...position,
    );
    throw Object.assign(error, { code: "ERR_REQUIRE_ASYNC_MODULE" });
  }
  for (const { target } of module.dependencies.values()) if (target) assertNoTopLevelAwait(target, visited);
}

/** Evaluates a linked module for `require`. */
export function evaluateNow(module: SourceModule): void {
  assertNoTopLevelAwait(module, new Set());
  const visited = new Set<SourceModule>();
  evaluate(module, "require", visited).next();
  visited.forEach(completeImports);
}
