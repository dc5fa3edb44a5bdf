import { existsSync, readdirSync, statSync, type Dirent } from "node:fs";
import path from "node:path";
import { isWithin, portablePath } from "../../common/paths";
import { counted } from "../../common/text";
import { hasSeal } from "../disk/seal";
import { SiteError } from "../site-error";
import { parseDocument, type Document } from "./document";
import { parseNav, type Nav } from "./nav";
import { decodeText, readWithin } from "./project-files";

/** What the site takes from the project's folder, as a message stream holds only features. */
export interface Prose {
  readonly documents: readonly Document[];
  readonly navs: readonly Nav[];
  /** The feature files beside those of the run, whether or not the run loaded them. */
  readonly featureFiles: readonly string[];
  /** Each file that was left out, and why. */
  readonly warnings: readonly string[];
}

export const NO_PROSE: Prose = { documents: [], navs: [], featureFiles: [], warnings: [] };

export const FEATURE_FILE: RegExp = /\.feature(?:\.md)?$/;
const MARKDOWN_FILE = /\.(?:md|markdown)$/i;
const MDX_FILE = /\.mdx$/i;
/** Folders that hold what scenarios use. Their Markdown is no page, unless a feature is beside it. */
const NOT_FOR_READERS = /^(?:\..*|node_modules|fixtures|support|step[-_]definitions)$/;

/** Whether a file is of a kind that the site reads: Markdown, or a `.nav` file. */
export function isProseFile(file: string): boolean {
  const name = path.basename(file);
  return name.startsWith(".") ? name === ".nav" : MARKDOWN_FILE.test(name) && !FEATURE_FILE.test(name);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A folder and those below it. No link is followed. */
function foldersFrom(folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory() && !NOT_FOR_READERS.test(entry.name));
  return [folder, ...inner.flatMap(({ name }) => foldersFrom(path.join(folder, name)))];
}

/** Each feature's folder and those above it in the project, and everything in a folder named `features`. */
function foldersBeside(project: string, featureUris: readonly string[]): string[] {
  const present = featureUris.filter((uri) => existsSync(path.resolve(project, uri)));
  const roots = new Set<string>();
  const folders = new Set<string>();
  for (const own of new Set(present.map((uri) => path.posix.dirname(uri)))) {
    const root = /^(?:.*?\/)??features(?=\/|$)/.exec(own)?.[0];
    if (root !== undefined) roots.add(path.resolve(project, root));
    const top = path.resolve(project, root ?? ".");
    let folder = path.resolve(project, own);
    do folders.add(folder);
    while ((folder = path.dirname(folder)) !== top && isWithin(top, folder) && !folders.has(folder));
  }
  return [...folders, ...[...roots].flatMap(foldersFrom)];
}

const filesIn = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? [] : path.join(folder, entry.name)));

function namedFiles(project: string, name: string): string[] {
  const file = path.resolve(project, name);
  const stat = statSync(file, { throwIfNoEntry: false });
  if (stat?.isDirectory()) return foldersFrom(file).flatMap(filesIn);
  if (stat && (MARKDOWN_FILE.test(file) || MDX_FILE.test(file))) return [file];
  throw new SiteError(`cannot take pages from ${name}: there is no such folder or Markdown file`);
}

/** One warning for all the MDX files, as a project may have hundreds. */
function mdxWarnings([first, ...others]: readonly string[]): string[] {
  if (first === undefined) return [];
  const files = others.length === 0 ? `${first} is` : `${first} and ${counted(others.length, "more MDX file")} are`;
  return [
    `${files} left out: the site cannot run MDX. ` +
      "To add the features to the site that builds those pages, use dillspec site --format markdown",
  ];
}

/** Reads the Markdown and `.nav` files beside the features, and those of `pages`, which names folders and files. */
export function readProse(project: string, featureUris: readonly string[], pages: readonly string[]): Prose {
  const beside = foldersBeside(project, featureUris).flatMap(filesIn);
  const featureFiles = beside.filter((file) => FEATURE_FILE.test(file)).map((file) => portablePath(project, file));
  const found = [...new Set([...beside, ...pages.flatMap((name) => namedFiles(project, name))])].sort();
  const documents: Document[] = [];
  const navs: Nav[] = [];
  const warnings = mdxWarnings(found.filter((file) => MDX_FILE.test(file)).map((file) => portablePath(project, file)));
  for (const file of found.filter(isProseFile)) {
    const uri = portablePath(project, file);
    const read = readWithin([project, path.dirname(file)], file);
    const text = "bytes" in read ? decodeText(read.bytes) : undefined;
    // The Markdown format may have written into a folder of `pages`.
    if (text !== undefined && hasSeal(text)) continue;
    if ("problem" in read) warnings.push(`${uri} is left out: ${read.problem}`);
    else if (text === undefined) warnings.push(`${uri} is left out: it is not UTF-8, so save it as that`);
    else if (MARKDOWN_FILE.test(file)) documents.push(parseDocument(uri, text));
    else navs.push(parseNav(uri, text));
  }
  return { documents, navs, featureFiles, warnings };
}
