import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import type { Words } from "../command-line";
import { hasExecutePermission, isFile } from "../processes/find-program";
import { writeLauncher, writeNodeLauncher } from "./launcher";
import { oncePerProject, OWN_FOLDER, type Project } from "./project";
import { interpreterOf } from "./shebang";

const IS_WINDOWS = process.platform === "win32";
const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
const JAVASCRIPT = /\.[cm]?js$/;
/** Runs a TypeScript file with the spec runner's loader. */
const RUN_TYPESCRIPT = path.join(OWN_FOLDER, "dist", "program.js");

/** As npm installs it, a program is started through a link, which gives it the name to show in its usage text. */
function linkNamed(name: string, file: string, folder: string): string {
  if (IS_WINDOWS) return file;
  const link = path.join(folder, ".links", name);
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(file, link);
  return link;
}

/** Writes the launcher for one `bin` entry, and returns the words that it runs. */
function installBin(name: string, file: string, folder: string): Words {
  const [launcher, link] = [path.join(folder, name), linkNamed(name, file, folder)];
  const [interpreter = TYPESCRIPT.test(file) || JAVASCRIPT.test(file) ? "node" : undefined, ...flags] =
    interpreterOf(file);
  if (interpreter !== undefined && path.basename(interpreter) === "node") {
    const args: Words = TYPESCRIPT.test(file) ? [RUN_TYPESCRIPT, link] : [link];
    writeNodeLauncher(launcher, { node: [interpreter, ...flags], args });
    return [interpreter, ...flags, ...args];
  }
  const words: Words = interpreter === undefined ? [link] : [interpreter, ...flags, link];
  if (hasExecutePermission(file)) symlinkSync(file, launcher);
  else writeLauncher(launcher, words);
  return words;
}

/** A launcher that only says why it cannot run, so that a script's shell does not go on to another program of its name. */
function writeFailingLauncher(launcher: string, reason: string, status: 126 | 127): void {
  const code = `console.error(process.argv[1]); process.exitCode = ${status}`;
  writeLauncher(launcher, [process.execPath, "-e", code, `Cannot run ${path.basename(launcher)}: ${reason}`]);
}

/** The files in `bin` and `exe` that have the name of a program further along `PATH`. */
const shadowingFilesOf = oncePerProject(({ programFolders, packageProgramFolders }) => {
  const later = [...packageProgramFolders, ...(process.env.PATH ?? "").split(path.delimiter)];
  return programFolders
    .filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((folder) => readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((file) => isFile(file) && later.some((folder) => existsSync(path.join(folder, path.basename(file)))));
});

/** What one of the project's commands runs, or why it cannot run. */
export type Launcher = { readonly words: Words } | { readonly refusal: string };

/** Writes into `folder` a launcher for each `bin` entry of the project's `package.json`, and returns them by name. */
export function installBins(project: Project, folder: string): Map<string, Launcher> {
  const launchers = new Map<string, Launcher>();
  const cannotRun = (name: string, refusal: string, status: 126 | 127): void => {
    launchers.set(name, { refusal });
    writeFailingLauncher(path.join(folder, name), refusal, status);
  };
  // An executable in the project's `bin` or `exe` folder wins.
  const ownLauncher = (name: string): string | undefined =>
    project.programFolders.map((own) => path.join(own, name)).find((file) => hasExecutePermission(file));

  for (const [name, file] of project.bins) {
    const own = ownLauncher(name);
    if (own !== undefined) {
      // `npx` looks here, and would otherwise download a package of that name.
      mkdirSync(folder, { recursive: true });
      if (!IS_WINDOWS) symlinkSync(own, path.join(folder, name));
    } else if (isFile(file)) {
      launchers.set(name, { words: installBin(name, file, folder) });
    } else {
      const shown = path.relative(project.packageFolder, file).replaceAll("\\", "/");
      const advice = "Build the project first, or set build in worldParameters.dillspec.";
      cannotRun(name, `its file, ${shown}, does not exist. ${advice}`, 127);
    }
  }
  for (const file of IS_WINDOWS ? [] : shadowingFilesOf(project)) {
    const name = path.basename(file);
    if (project.bins.has(name) || ownLauncher(name)) continue;
    cannotRun(name, `${file} is not executable. Run chmod +x on it.`, 126);
  }
  return launchers;
}
