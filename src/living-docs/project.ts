import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** The file called `name` in `folder`, or in the nearest folder above it that has one. */
export function findUp(name: string, folder: string): string | undefined {
  const file = path.join(folder, name);
  if (existsSync(file)) return file;
  return path.dirname(folder) === folder ? undefined : findUp(name, path.dirname(folder));
}

/** The fields of a `package.json`. Throws a `SyntaxError` that names the file if it holds no JSON object. */
export function readManifest(file: string): Record<string, unknown> {
  const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
  try {
    const fields: unknown = JSON.parse(text);
    if (typeof fields !== "object" || fields === null) throw new SyntaxError("it holds no object");
    return fields as Record<string, unknown>;
  } catch (error) {
    throw new SyntaxError(`${file} is not valid: ${(error as Error).message}`, { cause: error });
  }
}
