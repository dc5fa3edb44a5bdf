import { chmodSync, lstatSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";

function unlock(folder: string): void {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(folder, 0o700);
  for (const name of readdirSync(folder)) unlock(path.join(folder, name));
}

/** Removes a file or folder, read-only folders included. Links are not followed. */
export function removeTree(file: string): void {
  try {
    rmSync(file, { recursive: true, force: true });
  } catch {
    unlock(file);
    rmSync(file, { recursive: true, force: true, maxRetries: 3 });
  }
}
