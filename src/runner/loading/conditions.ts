import path from "node:path";
import type * as PackageMaps from "resolve-pkg-maps";
import { installedManifest, manifestFor, type Manifest } from "./project";

/** How a module is asked for, which is also a condition in `exports` and `imports`. */
export type LoadMethod = "import" | "require";

function manifestOfPackage(name: string, importer: string): Manifest | undefined {
  const own = manifestFor(importer);
  return own?.name === name && own.exports ? own : installedManifest(name, importer);
}

/** The paths that TypeScript's `customConditions` choose in `exports` or `imports`, where Node would choose others. */
export function pathsByConditions(
  specifier: string,
  importer: string,
  method: LoadMethod,
  customConditions: readonly string[],
): string[] {
  if (customConditions.length === 0) return [];
  const { resolveExports, resolveImports } = require("resolve-pkg-maps") as typeof PackageMaps;
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  const isInternal = specifier.startsWith("#");
  const manifest = isInternal ? manifestFor(importer) : manifestOfPackage(name, importer);
  if (!manifest) return [];
  const { folder, imports = {}, exports = {} } = manifest;

  function targetsUnder(conditions: readonly string[]): string[] {
    try {
      const all = ["node", method, ...conditions];
      return isInternal ? resolveImports(imports, specifier, all) : resolveExports(exports, subpath, all);
    } catch {
      return []; // Node reports the error.
    }
  }
  const usual = targetsUnder([]);
  return targetsUnder(customConditions)
    .filter((target) => target.startsWith("./") && !usual.includes(target))
    .map((target) => path.join(folder, target));
}
