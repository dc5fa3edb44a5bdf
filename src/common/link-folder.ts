import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";

/** Links a folder. Windows lets anyone make a junction, and other systems ignore the type. */
export function linkFolder(target: string, link: string): void {
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(target, link, "junction");
}
