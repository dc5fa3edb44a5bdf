import fs from "node:fs";
import path from "node:path";
import { draftBeside } from "../../common/leftovers";
import { writeFile } from "../../common/write-file";
import { SiteError } from "../site-error";
import { IMAGE_FOLDER, isSealed, isSealedImage, seal } from "./seal";

/** Cucumber empties this file as it starts, if it is the formatter's target. */
export const FRONT_PAGE = "index.html";
const FRONT_PAGE_COPY = "assets/index.copy";

/** Texts and images, by their paths from the site's root. */
export type SiteFiles = ReadonlyMap<string, string | Buffer>;

const statOf = (file: string): fs.Stats | undefined => fs.lstatSync(file, { throwIfNoEntry: false });

function isOurs(folder: string, name: string): boolean {
  const file = path.join(folder, name);
  try {
    if (statOf(file)?.isFile() !== true) return false;
    const bytes = fs.readFileSync(file);
    return isSealedImage(name, bytes) || isSealed(name, bytes.toString());
  } catch {
    return false;
  }
}

function assertWritable(folder: string, name: string): void {
  const parts = name.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const file = path.join(folder, ...parts.slice(0, depth));
    const stat = statOf(file);
    if (!stat) return;
    const isEmptied = name === FRONT_PAGE && stat.isFile() && stat.size === 0;
    if (depth < parts.length ? stat.isDirectory() : isEmptied || isOurs(folder, name)) continue;
    throw new SiteError(
      `${file} is in the way: dillspec did not write it, or it has been edited. Move it, or choose another folder`,
    );
  }
}

/** Writes every file beside its place before it replaces any, so that a full disk leaves the old site. */
function replaceAll(folder: string, files: SiteFiles): void {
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
      if (file !== path.join(folder, FRONT_PAGE)) fs.renameSync(temporary, file);
      else {
        // Cucumber holds this file open. Windows then lets it be written to, but not replaced.
        fs.rmSync(temporary);
        writeFile(file, files.get(FRONT_PAGE) ?? "");
      }
    }
  } catch (error) {
    for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Removes our pages and images that the site no longer has, and the folders that this empties. Follows no link. */
function removeStale(folder: string, current: SiteFiles, within = ""): boolean {
  let removed = false;
  for (const entry of fs.readdirSync(path.join(folder, within), { withFileTypes: true })) {
    const name = within + entry.name;
    const file = path.join(folder, name);
    // Only names that a page, an image or a folder of them could have.
    if (current.has(name) || !/^[\p{L}\p{M}\p{N}-]+(?:\.\w+)?$/u.test(entry.name)) continue;
    const isPageOrImage = name.endsWith(".html") || within === IMAGE_FOLDER;
    if (entry.isDirectory() && isReadable(file)) {
      if (!removeStale(folder, current, `${name}/`) || fs.readdirSync(file).length > 0) continue;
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
export function writeSite(folder: string, unsealed: SiteFiles): void {
  const files = new Map(
    [...unsealed].map(([name, body]) => [name, typeof body === "string" ? seal(name, body) : body]),
  );
  files.set(FRONT_PAGE_COPY, seal(FRONT_PAGE_COPY, String(unsealed.get(FRONT_PAGE) ?? "")));
  try {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new SiteError(`${folder} is not a folder`);
    }
    for (const name of files.keys()) assertWritable(folder, name);
    replaceAll(folder, files);
    removeStale(folder, files);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new SiteError(`cannot write the site to ${folder}: ${error.message}`);
  }
}

/** Puts back the front page that Cucumber has just emptied, so that the site is whole while the run lasts. */
export function restoreFrontPage(folder: string): void {
  if (statOf(path.join(folder, FRONT_PAGE))?.size !== 0 || !isOurs(folder, FRONT_PAGE_COPY)) return;
  const copy = fs.readFileSync(path.join(folder, FRONT_PAGE_COPY), "utf8").trimEnd();
  replaceAll(folder, new Map([[FRONT_PAGE, seal(FRONT_PAGE, copy.slice(0, copy.lastIndexOf("\n")))]]));
}
