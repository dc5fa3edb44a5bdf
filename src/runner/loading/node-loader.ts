import Module, { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { needsImport } from "./external";
import { nativeImport, nativeResolve, nodeModules } from "./node-internals";
import { isEsModule } from "./project";
import { resolveOwnPackage } from "./resolve";

type Resolve = (specifier: string, context: object) => unknown;

const OWN_NAME = /^dillspec(?:\/|$)/;
let isRedirecting = false;

function resolvesToRunningCopy(importer: string): boolean {
  try {
    return nativeResolve("dillspec", importer) === pathToFileURL(path.join(__dirname, "index.mjs")).href;
  } catch {
    return false;
  }
}

/** Makes `import "dillspec"` give the running copy, by resolving the name as if one of our own files asked for it. */
function redirectSelfImports(importer: string): void {
  if (isRedirecting) return;
  const parentURL = pathToFileURL(__filename).href;
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
  // Hooks change how Node loads, and before 22.15 they take a thread, so an installed copy does without.
  if (resolvesToRunningCopy(importer)) return;
  isRedirecting = true;
  if (registerHooks) {
    registerHooks({
      resolve: (specifier: string, context: object, next: Resolve) =>
        next(specifier, OWN_NAME.test(specifier) ? { ...context, parentURL } : context),
    });
  } else {
    const hooks = `export const resolve = (specifier, context, next) =>
      next(specifier, ${String(OWN_NAME)}.test(specifier) ? { ...context, parentURL: ${JSON.stringify(parentURL)} } : context);`;
    Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`);
  }
}

/** Leaves loading to Node and to whatever the user registers, except that "dillspec" is the copy that is running. */
export function useNodeLoader(): void {
  const resolve = nodeModules._resolveFilename;
  nodeModules._resolveFilename = function (specifier, parent, ...rest) {
    const isOurs = parent?.filename !== __filename && OWN_NAME.test(specifier);
    return (isOurs ? resolveOwnPackage(specifier) : undefined) ?? resolve.call(this, specifier, parent, ...rest);
  };
}

/** Has Node load a file, or a package as if `importer` had asked for it: by `import` in an ESM project. */
export async function loadWithNode(specifier: string, importer: string): Promise<void> {
  const isFile = path.isAbsolute(specifier);
  const file = isFile ? createRequire(importer).resolve(specifier) : importer;
  // `require` may load an ES module too.
  redirectSelfImports(file);
  try {
    if (!isEsModule(file)) return void createRequire(importer)(specifier);
  } catch (error) {
    if (!needsImport(error)) throw error;
  }
  await nativeImport(isFile ? pathToFileURL(file).href : specifier, importer);
}
