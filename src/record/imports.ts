import { createRequire } from "node:module";

/** The specifier of an `import`, an `export … from` or a `require`, with what comes before it. */
const SPECIFIER = /(\b(?:from|import)\s*|\b(?:import|require)\s*\(\s*)(["'])([^"'\n]+)\2/g;

/** Finds the file that an import loads, as the runner does. */
export type Resolve = (specifier: string, importer: string) => string | undefined;

/** `code` with another specifier wherever `rename` has one. No line moves. */
export function renameImports(code: string, rename: (specifier: string) => string | undefined): string {
  return code.replace(SPECIFIER, (whole, before: string, quote: string, specifier: string) => {
    const name = rename(specifier);
    return name ? before + quote + name + quote : whole;
  });
}

/** The file that Node finds for a specifier, if any. */
export function resolvedByNode(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}
