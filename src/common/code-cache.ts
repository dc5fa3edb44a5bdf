import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Where V8's compiled code for a bundle is kept. */
export interface CodeCache {
  readonly bundle: string;
  readonly file: string;
  /** Identifies the bundle's present content. The cache's file starts with the stamp that it was made for, and a space. */
  readonly stamp: string;
}

/** The code cache for a bundle of the copy of dillspec in `packageFolder`, and for this build of Node. */
export function codeCacheOf(packageFolder: string, name: "core" | "page-loader" = "core"): CodeCache {
  const bundle = join(packageFolder, "dist", `${name}.js`);
  const isInstalled = basename(dirname(packageFolder)) === "node_modules";
  // Those who can write there can change the bundle too, which is not so in a temporary folder.
  const folder = join(packageFolder, isInstalled ? ".." : "node_modules", ".cache/dillspec");
  const { ino, size, ctimeMs } = statSync(bundle);
  const file = join(folder, `${name}-${process.version}-${process.platform}-${process.arch}`);
  return { bundle, file, stamp: [ino, size, ctimeMs].join() };
}

/** Whether the cache exists, and was made from the bundle as it is now. */
export function isCurrent({ file, stamp }: CodeCache): boolean {
  try {
    const [descriptor, start] = [openSync(file, "r"), Buffer.alloc(stamp.length + 1)];
    readSync(descriptor, start);
    closeSync(descriptor);
    return start.toString() === `${stamp} `;
  } catch {
    return false;
  }
}
