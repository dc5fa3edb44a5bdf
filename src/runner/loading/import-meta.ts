import path from "node:path";
import { pathToFileURL } from "node:url";
import { nativeResolve } from "./node-internals";
import { isPath, resolveFile } from "./resolve";

/** A module's `import.meta`. */
export function createImportMeta(file: string, query: string, isMain: boolean): object {
  return {
    __proto__: null,
    dirname: path.dirname(file),
    filename: file,
    main: isMain,
    resolve(specifier: unknown): string {
      const name = String(specifier);
      const found = isPath(name) || URL.canParse(name) ? undefined : resolveFile(name, file, "import");
      return found === undefined ? nativeResolve(name, file) : pathToFileURL(found).href;
    },
    url: pathToFileURL(file).href + query,
  };
}
