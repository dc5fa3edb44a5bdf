import { readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type * as Tinyglobby from "tinyglobby";

const PAGE_NAME = /\.(?:md|markdown|mdx|feature|[cm]?[jt]s|[jt]sx)$/i;
const KINDS = "Markdown, a feature, TypeScript or JavaScript";

/** The name of the README in a folder, in whatever case it is spelt. */
export const findReadme = (folder: string): string | undefined =>
  readdirSync(folder).find((name) => /^readme\.(?:md|markdown|mdx)$/i.test(name));

/** Where paths are looked for, and what to do with the reason when one is wrong. */
export interface PageSearch {
  readonly folder: string;
  readonly refuse: (reason: string) => never;
}

function pagesNamed(name: string, { folder, refuse }: PageSearch): string[] {
  const { globSync, isDynamicPattern } = require("tinyglobby") as typeof Tinyglobby;
  const matching = (pattern: string, cwd: string): string[] => {
    const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
    return globSync(pattern, { cwd, ignore, absolute: true })
      .filter((file) => PAGE_NAME.test(file))
      .sort();
  };
  const target = path.resolve(folder, name);
  const isFolder = statSync(target, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder && !isDynamicPattern(name)) refuse(`no such file or folder: ${name}`);
  const files = isFolder ? matching("**", target) : matching(name, folder);
  if (files.length === 0)
    refuse(isFolder ? `the folder ${name} holds no ${KINDS}` : `no ${KINDS} file matches ${name}`);
  return files;
}

/** The real paths that files, folders, globs and `file:line`s stand for, each with its lines. With none, the README. */
export function findPages(args: readonly string[], search: PageSearch): Map<string, number[]> {
  const { folder, refuse } = search;
  const isFile = (name: string): boolean =>
    statSync(path.resolve(folder, name), { throwIfNoEntry: false })?.isFile() === true;
  const pages = new Map<string, number[]>();
  for (const arg of args.length > 0
    ? args
    : [findReadme(folder) ?? refuse("there is no README.md here. Name a file to run")]) {
    const name = isFile(arg) ? arg : arg.replace(/(?::\d+)+$/, "");
    const lines = arg.slice(name.length).split(":").slice(1).map(Number);
    if (isFile(name) && !PAGE_NAME.test(name)) refuse(`${name} is not ${KINDS}`);
    for (const each of isFile(name) ? [path.resolve(folder, name)] : pagesNamed(arg, search)) {
      const file = realpathSync.native(each);
      const known = pages.get(file);
      pages.set(file, !known ? lines : known.length > 0 && lines.length > 0 ? [...known, ...lines] : []);
    }
  }
  return pages;
}
