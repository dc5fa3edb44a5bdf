import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/entries";
import { passed, run } from "../ecosystem/support";
import { scratchFolder, shared } from "./support";

const SETTINGS = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];

export const git = (folder: string, ...args: string[]) => passed(run(folder, ["git", ...SETTINGS, ...args]));

export function commitAll(folder: string) {
  for (const args of [["init"], ["add", "."], ["commit", "--quiet", "--message", "Snapshot"]]) git(folder, ...args);
}

/** A repository of the working tree as it is now, committed or not. */
export const repository = shared(() => {
  const folder = scratchFolder("repository");
  const files = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(path.join(root, name)))) {
    cpSync(path.join(root, file), path.join(folder, file));
  }
  commitAll(folder);
  return folder;
});

export const gitUrl = () => `git+${pathToFileURL(repository())}`;
