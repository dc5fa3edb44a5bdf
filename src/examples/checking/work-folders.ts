import { cpSync, lstatSync, mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ownerId, removeLeftovers } from "../../common/leftovers";
import { removeTree } from "../../workspace/remove-tree";

const NAME = /^dillspec-pages-(\w+-\d+)-\w{6}$/;
const COPYING = { recursive: true, verbatimSymlinks: true, preserveTimestamps: true };

/** Whether a page has made or changed a file, of which `original` is the scenario's own. */
function isChanged(file: string, original: string): boolean {
  const [now, before] = [lstatSync(file), lstatSync(original, { throwIfNoEntry: false })];
  if (!now.isFile()) return now.isDirectory() ? before?.isDirectory() !== false : now.isSymbolicLink() && !before;
  return !before || (before.isFile() && (now.size !== before.size || Math.abs(now.mtimeMs - before.mtimeMs) >= 1));
}

/** The temporary folders of one run of pages. */
export class WorkFolders {
  private root: string | undefined;

  /** A new folder: empty, or with a copy of all that `seed` holds. */
  create(seed?: string): string {
    const folder = mkdtempSync(path.join((this.root ??= this.createRoot()), "page-"));
    if (seed !== undefined) cpSync(seed, folder, COPYING);
    return folder;
  }

  /** Copies to `seed` what pages have written in their copies of it. */
  copyBack(copies: readonly string[], seed: string): void {
    const changed = new Set<string>();
    // Every copy is compared before any is written, or an unchanged file would undo another page's change.
    const note = (file: string, original: string): boolean => {
      if (isChanged(file, original)) changed.add(file);
      return lstatSync(file).isDirectory();
    };
    for (const copy of copies) cpSync(copy, seed, { ...COPYING, filter: note });
    for (const copy of copies) cpSync(copy, seed, { ...COPYING, filter: (file) => changed.has(file) });
  }

  /** Removes them all. */
  remove(): void {
    if (this.root !== undefined) removeTree(this.root);
    this.root = undefined;
  }

  private createRoot(): string {
    const temporary = realpathSync.native(tmpdir());
    removeLeftovers(temporary, {
      name: NAME,
      ownerOf: (file) => NAME.exec(path.basename(file))?.[1],
      remove: removeTree,
    });
    return mkdtempSync(path.join(temporary, `dillspec-pages-${ownerId()}-`));
  }
}
