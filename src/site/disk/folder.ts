import fs from "node:fs";
import path from "node:path";
import { draftBeside } from "../../common/leftovers";
import { writeFile } from "../../common/write-file";
import { frontPageOf, PAGE_EXTENSIONS, type SiteFormat } from "../formats";
import { SiteError } from "../site-error";
import { IMAGE_FOLDER, isSealed, isSealedImage, seal } from "./seal";

const FRONT_PAGE_COPIES: Readonly<Record<SiteFormat, string>> = {
  html: "assets/index.copy",
  markdown: "assets/index.md.copy",
};

/** Texts and images, by their paths from the site's root. */
export type SiteFiles = ReadonlyMap<string, string | Buffer>;

const statOf = (file: string): fs.Stats | undefined => fs.lstatSync(file, { throwIfNoEntry: false });

/** Whether the site wrote a file of its folder, and nobody has edited it since. */
export function isOurs(folder: string, name: string): boolean {
  const file = path.join(folder, name);
  try {
    if (statOf(file)?.isFile() !== true) return false;
    const bytes = fs.readFileSync(file);
    return isSealedImage(name, bytes) || isSealed(name, bytes.toString());
  } catch {
    return false;
  }
}

function assertWritable(folder: string, name: string, frontPage: string): void {
  const parts = name.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const file = path.join(folder, ...parts.slice(0, depth));
    const stat = statOf(file);
    if (!stat) return;
    const isEmptied = name === frontPage && stat.isFile() && stat.size === 0;
    if (depth < parts.length ? stat.isDirectory() : isEmptied || isOurs(folder, name)) continue;
    throw new SiteError(
      `${file} is in the way: dillspec did not write it, or it has been edited. Move it, or choose another folder`,
    );
  }
}

/** Writes every file beside its place before it replaces any, so that a full disk leaves the old site. */
function replaceAll(folder: string, files: SiteFiles, frontPage: string): void {
  const staged = new Map<string, string>();
  try {
    for (const [name, text] of files) {
      const file = path.join(folder, name);
      const temporary = draftBeside(file);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      staged.set(temporary, file);
      writeFile(temporary, text, { flag: "wx" });
    }
    for (const [temporary, file] of staged) {
      if (file !== path.join(folder, frontPage)) fs.renameSync(temporary, file);
      else {
        // Cucumber holds this file open. Windows then lets it be written to, but not replaced.
        fs.rmSync(temporary);
        writeFile(file, files.get(frontPage) ?? "");
      }
    }
  } catch (error) {
    for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Removes our pages and images that the site no longer has, and the folders that this empties. Follows no link. */
function removeStale(folder: string, current: SiteFiles, format: SiteFormat, within = ""): boolean {
  let removed = false;
  for (const entry of fs.readdirSync(path.join(folder, within), { withFileTypes: true })) {
    const name = within + entry.name;
    const file = path.join(folder, name);
    // Only names that a page, an image or a folder of them could have.
    if (current.has(name) || !/^[\p{L}\p{M}\p{N}-]+(?:\.\w+)?$/u.test(entry.name)) continue;
    const isPageOrImage = name.endsWith(PAGE_EXTENSIONS[format]) || within === IMAGE_FOLDER;
    if (entry.isDirectory() && isReadable(file)) {
      if (!removeStale(folder, current, format, `${name}/`) || fs.readdirSync(file).length > 0) continue;
      fs.rmdirSync(file);
    } else if (isPageOrImage && isOurs(folder, name)) fs.rmSync(file, { force: true });
    else continue;
    removed = true;
  }
  return removed;
}

function isReadable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK | fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Makes these files, by their paths from `folder`, the site there. Touches no file that the site did not write. */
export function writeSite(folder: string, unsealed: SiteFiles, format: SiteFormat = "html"): void {
  const [frontPage, copy] = [frontPageOf(format), FRONT_PAGE_COPIES[format]];
  const files = new Map(
    [...unsealed].map(([name, body]) => [name, typeof body === "string" ? seal(name, body) : body]),
  );
  files.set(copy, seal(copy, String(unsealed.get(frontPage) ?? "")));
  try {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new SiteError(`${folder} is not a folder`);
    }
    for (const name of files.keys()) assertWritable(folder, name, frontPage);
    replaceAll(folder, files, frontPage);
    removeStale(folder, files, format);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new SiteError(`cannot write the site to ${folder}: ${error.message}`);
  }
}

/** Puts back the front page that Cucumber has just emptied, so that the site is whole while the run lasts. */
export function restoreFrontPage(folder: string, format: SiteFormat = "html"): void {
  const [frontPage, copy] = [frontPageOf(format), FRONT_PAGE_COPIES[format]];
  if (statOf(path.join(folder, frontPage))?.size !== 0 || !isOurs(folder, copy)) return;
  const text = fs.readFileSync(path.join(folder, copy), "utf8").trimEnd();
  replaceAll(folder, new Map([[frontPage, seal(frontPage, text.slice(0, text.lastIndexOf("\n")))]]), frontPage);
}
