import path from "node:path";

/** Whether `file` is `folder` or lies below it. Links are not followed. */
export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The path from `folder` to `file`, with `/` between names on every system. */
export const portablePath = (folder: string, file: string): string =>
  path.relative(folder, file).replaceAll(path.sep, "/");
