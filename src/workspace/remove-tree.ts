import { chmodSync, lstatSync, readdirSync, rmdirSync, rmSync, unlinkSync } from "node:fs";
import path from "node:path";

/** With half the system calls of `rmSync`, as every scenario pays for this. */
function removeFolder(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) removeFolder(file);
    else unlinkSync(file);
  }
  rmdirSync(folder);
}

function unlock(folder: string): void {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(path.join(folder, entry.name));
  }
}

/** Removes a file or folder, read-only folders included. Links are not followed. */
export function removeTree(file: string): void {
  try {
    if (lstatSync(file).isDirectory()) removeFolder(file);
    else unlinkSync(file);
  } catch {
    unlock(file);
    // Windows holds a folder for a moment after the last process in it has ended.
    rmSync(file, { recursive: true, force: true, maxRetries: 5 });
  }
}
