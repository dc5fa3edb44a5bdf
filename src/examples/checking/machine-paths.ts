import { realpathSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { foldersUpFrom } from "../../common/manifest";
import { escapeRegExp } from "../../common/text";

/** Finds the paths that mean nothing on another machine: those in and above the project, the home and the temporary folder. */
export function machinePaths(projectFolder: string): RegExp {
  const ownFolder = path.dirname(require.resolve("dillspec/package.json"));
  const folders = [
    ...foldersUpFrom(projectFolder),
    ownFolder,
    homedir(),
    tmpdir(),
    realpathSync.native(tmpdir()),
    process.execPath,
  ];
  const spellings = folders
    .filter((folder) => path.dirname(folder) !== folder)
    .map((folder) =>
      folder
        .split(path.sep)
        .map(escapeRegExp)
        .join(String.raw`[\\/]+`),
    );
  return new RegExp(String.raw`(?:file:/+|(?<![\w.\]/]))(?:${spellings.join("|")})(?![\w.-])[^\s"'\x60,;:()<>]*`, "g");
}
