import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isEmbedded } from "../places/embedded";
import { isInPackage, isOwnFile } from "../places/frames";
import { pathsByConditions, type LoadMethod } from "./conditions";
import { nativeResolve } from "./node-internals";
import { asScenarioFile, isFile, isTypeScript, manifestFor } from "./project";
import { tsconfigFor } from "./tsconfig";

const { realpathSync } = fs;

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".cjs", ".jsx", ".json"];

/** The file that a path names: itself, the TypeScript behind its `.js`, with an extension added, or a folder's index. */
function findFile(stem: string, prefersTypeScript: boolean): string | undefined {
  const sources = /\.[cm]?jsx?$/.test(stem) ? [stem.replace(/js(x?)$/, "ts$1"), stem.replace(/js$/, "tsx")] : [];
  const extensions = prefersTypeScript ? EXTENSIONS : [".js", ".json", ...EXTENSIONS];
  const found =
    [
      // A `.js` beside its `.ts` is a build's output, and may be stale.
      ...(prefersTypeScript ? [...sources, stem] : [stem, ...sources]),
      ...(stem.endsWith(".js") ? [`${stem}x`] : []),
      ...(stem.endsWith(path.sep) ? [] : extensions.map((extension) => stem + extension)),
    ].find(isFile) ??
    (isFile(path.join(stem, "package.json")) ? [] : extensions)
      .map((end) => path.join(stem, `index${end}`))
      .find(isFile);
  return found && realpathSync(found);
}

/** The file of the running copy of dillspec, for a specifier that names the package. */
export function resolveOwnPackage(specifier: string): string | undefined {
  if (specifier === "dillspec") return path.join(__dirname, "index.js");
  return specifier.startsWith("dillspec/") ? require.resolve(specifier) : undefined;
}

/** Whether a specifier is a path, rather than a name or a URL. */
export const isPath = (specifier: string): boolean => /^\.\.?(?:[/\\]|$)/.test(specifier) || path.isAbsolute(specifier);

/**
 * The file for a specifier, where our rules differ from Node's; `undefined` leaves it to Node.
 * "dillspec" is always the copy that is running.
 */
export function resolveFile(specifier: string, importer: string, method: LoadMethod): string | undefined {
  if (isOwnFile(importer) || isBuiltin(specifier)) return undefined;
  if (isOwnFile(specifier)) return specifier;
  if (specifier.startsWith("@oxc-project/runtime/helpers/")) return require.resolve(specifier);
  const ownFile = resolveOwnPackage(specifier);
  if (ownFile !== undefined) return ownFile;
  const isFromTypeScript = isTypeScript(importer);
  if (isInPackage(importer) && !isFromTypeScript) return undefined;
  if (specifier.startsWith("file:")) return findFile(fileURLToPath(specifier), isFromTypeScript);
  if (isPath(specifier)) {
    const slash = /(?:^|[/\\])\.{0,2}$/.test(specifier) ? path.sep : "";
    return findFile(path.resolve(path.dirname(importer), specifier) + slash, isFromTypeScript);
  }
  const inProject = asScenarioFile(importer)?.importer;
  // A scenario or a page tests the package's build, even if `paths` or `customConditions` map its name to the source.
  const {
    name,
    folder = "",
    exports,
  } = (inProject !== undefined || isEmbedded(importer) ? manifestFor(importer) : undefined) ?? {};
  if (name !== undefined && `${specifier}/`.startsWith(`${name}/`)) {
    // Node lets a package import itself by name only if it has `exports`.
    return exports || inProject
      ? undefined
      : resolveWithNode(folder + (specifier.slice(name.length) || "/"), importer, "require");
  }
  const file = resolveByTsconfig(specifier, importer, method);
  return file ?? (inProject && specifier.startsWith("#") ? resolveWithNode(specifier, inProject, method) : undefined);
}

function resolveWithNode(specifier: string, importer: string, method: LoadMethod): string | undefined {
  if (method === "import") return resolveAsImport(specifier, importer);
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined; // Loading it reports the error.
  }
}

function resolveByTsconfig(specifier: string, importer: string, method: LoadMethod): string | undefined {
  const tsconfig = tsconfigFor(importer);
  for (const stem of tsconfig?.pathsFor(specifier) ?? []) {
    const file = stem.endsWith(".d.ts") ? undefined : findFile(stem, true);
    // As in tsc, `redis.json` under `baseUrl` does not stand in for the package `redis`.
    if (file && file.endsWith(".json") === stem.endsWith(".json")) return file;
  }
  return pathsByConditions(specifier, importer, method, tsconfig?.options.customConditions ?? [])
    .map((stem) => findFile(stem, true))
    .find((file) => file !== undefined);
}

/** The file that a package's `exports` or `imports` give to `import`, which may not be the one for `require`. */
export function resolveAsImport(specifier: string, importer: string): string | undefined {
  try {
    return findFile(fileURLToPath(nativeResolve(specifier, importer)), false);
  } catch {
    return undefined; // Loading it reports the error.
  }
}

/** The TypeScript source of the missing `.js` file that a package's `imports` or `exports` led Node to. */
export function sourceBehind(error: unknown): string | undefined {
  const missing = /^Cannot find module '(.+\.[cm]?js)'$/.exec((error as Error).message)?.[1];
  return missing && path.isAbsolute(missing) && !isInPackage(missing) ? findFile(missing, true) : undefined;
}
