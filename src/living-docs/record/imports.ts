import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** The specifier of an `import`, an `export … from` or a `require`, with what comes before it. */
const SPECIFIER = /(\b(?:from|import)\s*|\b(?:import|require)\s*\(\s*)(["'])([^"'\n]+)\2/g;
const EXTENSIONS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs", "json"];

/** The real path of the file that an import of this path loads. */
export function fileAt(target: string): string | undefined {
  const stems = [target.replace(/\.[cm]?jsx?$/, ""), target, path.join(target, "index")];
  const candidates = [target, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`))];
  const isFile = (file: string): boolean => attempt(() => statSync(file).isFile()) === true;
  const file = candidates.find(isFile);
  return file && realpathSync.native(file);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The file that Node finds for a specifier, if any. */
export const resolvedByNode = (specifier: string, importer: string): string | undefined =>
  attempt(() => createRequire(importer).resolve(specifier));

/** The file that a path, a `#name` or one of TypeScript's `paths` leads to. A package's name leads to none. */
function localFile(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith("#")) return resolvedByNode(specifier, importer);
  if (/^\.\.?(?:\/|$)/.test(specifier) || path.isAbsolute(specifier)) {
    const target = path.resolve(path.dirname(importer), specifier);
    // As in Node, a package's folder stands for its `main`.
    const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
    return (
      (isFolder ? undefined : fileAt(target)) ??
      resolvedByNode(specifier, importer) ??
      fileAt(path.join(target, "index"))
    );
  }
  const { createPathsMatcher, getTsconfig } = require("get-tsconfig") as typeof import("get-tsconfig");
  const tsconfig = attempt(() => getTsconfig(importer));
  const aliased = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
  return aliased.map(fileAt).find(Boolean);
}

/** `code` with another specifier wherever `rename` has one for the local file that it imports. No line moves. */
export function renameImports(
  code: string,
  importer: string,
  rename: (file: string, specifier: string) => string | undefined,
): string {
  return code.replace(SPECIFIER, (whole, before: string, quote: string, specifier: string) => {
    const file = localFile(specifier, importer);
    const name = file && rename(file, specifier);
    return name ? before + quote + name + quote : whole;
  });
}
