import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** `folder` and each folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const above = path.dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersUpFrom(above)];
}

/** The file called `name` in `folder`, or in the nearest folder above it that has one. */
export function findUp(name: string, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map((each) => path.join(each, name))
    .find((file) => existsSync(file));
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

/** The entries of a field of a `package.json` that maps names to text, such as `scripts`. */
export function entriesOf(field: unknown): [name: string, value: string][] {
  if (typeof field !== "object" || field === null) return [];
  return Object.entries(field).filter((entry): entry is [string, string] => typeof entry[1] === "string");
}
