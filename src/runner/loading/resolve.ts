import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isInPackage, isOwnFile } from "../places/frames";
import { nativeResolve } from "./node-internals";
import { isFile, tsconfigFor } from "./project";

const { realpathSync } = fs;

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".cjs", ".jsx", ".json"];

/** The file that a path names: itself, the TypeScript behind its `.js`, with an extension added, or a folder's index. */
function findFile(stem: string, prefersTypeScript: boolean): string | undefined {
  const sources = /\.[cm]?jsx?$/.test(stem) ? [stem.replace(/js(x?)$/, "ts$1"), stem.replace(/js$/, "tsx")] : [];
  const extensions = prefersTypeScript ? EXTENSIONS : [".js", ".json", ...EXTENSIONS];
  const found = [
    // A `.js` beside its `.ts` is a build's output, and may be stale.
    ...(prefersTypeScript ? [...sources, stem] : [stem, ...sources]),
    ...(stem.endsWith(path.sep) ? [] : extensions.map((extension) => stem + extension)),
    ...(isFile(path.join(stem, "package.json")) ? [] : extensions.map((end) => path.join(stem, `index${end}`))),
  ].find(isFile);
  return found && realpathSync(found);
}

function fromOwnPackage(specifier: string): boolean {
  return /^(?:dillspec(?:\/|$)|@oxc-project\/runtime\/helpers\/)/.test(specifier);
}

/**
 * The file for a specifier, where our rules differ from Node's; `undefined` leaves it to Node.
 * "dillspec" is always the copy that is running.
 */
export function resolveFile(specifier: string, importer: string): string | undefined {
  if (isOwnFile(importer) || isBuiltin(specifier)) return undefined;
  if (fromOwnPackage(specifier))
    return specifier === "dillspec" ? path.join(__dirname, "index.js") : require.resolve(specifier);
  const isFromTypeScript = /\.[cm]?tsx?$/.test(importer);
  if (isInPackage(importer) && !isFromTypeScript) return undefined;
  if (specifier.startsWith("file:")) return findFile(fileURLToPath(specifier), isFromTypeScript);
  if (/^\.\.?(?:[/\\]|$)/.test(specifier) || path.isAbsolute(specifier)) {
    const slash = /(?:^|[/\\])\.{0,2}$/.test(specifier) ? path.sep : "";
    return findFile(path.resolve(path.dirname(importer), specifier) + slash, isFromTypeScript);
  }
  for (const stem of tsconfigFor(importer)?.pathsFor?.(specifier) ?? []) {
    const file = stem.endsWith(".d.ts") ? undefined : findFile(stem, true);
    // As in tsc, `redis.json` under `baseUrl` does not stand in for the package `redis`.
    if (file && file.endsWith(".json") === stem.endsWith(".json")) return file;
  }
  return undefined;
}

/** The file that a package's `exports` or `imports` give to `import`, which may not be the one for `require`. */
export function resolveAsImport(specifier: string, importer: string): string | undefined {
  try {
    return findFile(fileURLToPath(nativeResolve(specifier, importer)), false);
  } catch {
    return undefined; // Loading it gives the reason.
  }
}

/** The TypeScript source of the missing `.js` file that a package's `imports` or `exports` led Node to. */
export function sourceBehind(error: unknown): string | undefined {
  const missing = /^Cannot find module '(.+\.[cm]?js)'$/.exec((error as Error).message)?.[1];
  return missing && path.isAbsolute(missing) && !isInPackage(missing) ? findFile(missing, true) : undefined;
}
