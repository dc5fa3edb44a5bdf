import { isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isOwnFile } from "../places/frames";
import type { LoadMethod } from "./conditions";
import { markNamespace, namespaceOf, type Namespace } from "./namespace";
import { nativeImport } from "./node-internals";
import { waitFor } from "./progress";
import { isEsModule, isSource, isTypeScript } from "./project";
import { isPath, resolveAsImport, resolveFile } from "./resolve";

/** The file that holds an import. */
export interface Importer {
  readonly file: string;
  readonly require: NodeJS.Require;
}

/** An import that Node loads: a package, a built-in module, JSON or plain CommonJS. */
export interface ExternalImport {
  readonly specifier: string;
  readonly names: readonly string[];
  /** What `locate` found. */
  readonly file: string | undefined;
  readonly importer: Importer;
  /** Where it is written, as `file:line:column`. */
  readonly location: () => string | undefined;
}

const NEEDS_IMPORT = /^ERR_(?:PACKAGE_PATH_NOT_EXPORTED|PACKAGE_IMPORT_NOT_DEFINED|REQUIRE_ESM|REQUIRE_ASYNC_MODULE)$/;
const codeOf = (error: unknown): string => String((error as { code?: string } | null)?.code);

/** Whether an error of `require` means that only `import` can load the module. */
export const needsImport = (error: unknown): boolean => NEEDS_IMPORT.test(codeOf(error));

/** `C:\jar.ts` also parses as one. */
const isUrl = (specifier: string): boolean => !path.isAbsolute(specifier) && URL.canParse(specifier);

/** The source file that a linked package, or the project's own `imports`, gives to `import`. */
function sourceForImport(specifier: string, importer: string): string | undefined {
  const file = resolveAsImport(specifier, importer);
  return file !== undefined && isSource(file) ? file : undefined;
}

/** The file that an import names, or `undefined` if only Node's `import` can load it. */
export function locate(
  specifier: string,
  { file: importer, require }: Importer,
  method: LoadMethod,
): string | undefined {
  if (isBuiltin(specifier)) return specifier;
  const prefersImport = method === "import" && isEsModule(importer);
  const ours = resolveFile(specifier, importer, prefersImport ? "import" : "require");
  if (ours !== undefined) return ours;
  try {
    const file = require.resolve(specifier);
    const mayDiffer = prefersImport && !isPath(specifier) && isSource(file);
    return (mayDiffer ? sourceForImport(specifier, importer) : undefined) ?? file;
  } catch (error) {
    const file = resolveFile(specifier, importer, "import") ?? sourceForImport(specifier, importer);
    if (file !== undefined || needsImport(error) || isUrl(specifier)) return file;
    // Code that tries an optional package looks for the code that `import` gives.
    const isNodesImport = method === "import" && (prefersImport || !isTypeScript(importer));
    if (isNodesImport && codeOf(error) === "MODULE_NOT_FOUND") {
      Object.assign(error as Error, { code: "ERR_MODULE_NOT_FOUND" });
    }
    throw error;
  }
}

/** Loads an import at once, by `require`. */
export function requireExternal({ specifier, names, file, importer }: ExternalImport): Namespace {
  const name = file ?? (isUrl(specifier) ? undefined : resolveAsImport(specifier, importer.file)) ?? specifier;
  const exports: unknown = importer.require(name);
  // Used as it is, with no getters between a spec and `expect`.
  if (specifier === "dillspec") markNamespace(exports as object);
  return namespaceOf(exports, names);
}

/** A placeholder for an import that has not been evaluated yet: in a cycle, a hoisted function may read it sooner. */
export function loadedOnDemand(external: ExternalImport): Namespace {
  return new Proxy(
    {},
    {
      get(_, name: string) {
        const nameInNode = nameForImport(external);
        const file = nameInNode === undefined ? undefined : resolveAsImport(nameInNode, external.importer.file);
        return requireExternal({ ...external, file: file ?? external.file })[name];
      },
    },
  );
}

/** What to hand to Node's `import`, if `require` might give something else. */
function nameForImport({ specifier, file, importer }: ExternalImport): string | undefined {
  if (file === undefined) return isUrl(specifier) || isEsModule(importer.file) ? specifier : undefined;
  if (isBuiltin(file) || isOwnFile(file) || file.endsWith(".json") || !isEsModule(importer.file)) return undefined;
  // JavaScript that Node could run as it is gets only the names that Node finds in CommonJS.
  if (isSource(file))
    return [importer.file, file].some(isTypeScript) || isEsModule(file) ? undefined : pathToFileURL(file).href;
  return resolveFile(specifier, importer.file, "import") === undefined ? specifier : undefined;
}

/** Loads an import as Node would: by `import` in an ESM project, and otherwise by `require` where that works. */
export function importExternal(external: ExternalImport): Namespace | Promise<Namespace> {
  const { specifier, names, file, importer, location } = external;
  let name = nameForImport(external);
  if (name === undefined) {
    try {
      return file === undefined ? namespaceOf(importer.require(specifier), names) : requireExternal(external);
    } catch (error) {
      if (!needsImport(error)) throw error;
      name = file === undefined ? specifier : pathToFileURL(file).href;
    }
  }
  return waitFor(nativeImport(name, importer.file), { specifier, location });
}
