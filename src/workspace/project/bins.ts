import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { shellWord } from "../../common/text";
import type { Words } from "../command-line";
import { oncePerProject, OWN_FOLDER, type Project } from "./project";

const IS_WINDOWS = process.platform === "win32";
const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
const JAVASCRIPT = /\.[cm]?js$/;
/** Runs a TypeScript file with the spec runner's loader. */
const RUN_TYPESCRIPT = path.join(OWN_FOLDER, "dist", "program.js");

const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();
const isExecutable = (file: string): boolean => isFile(file) && (statSync(file).mode & 0o111) !== 0;

/** The words of a file's `#!` line, without a leading `env`. */
function shebangOf(file: string): string[] | undefined {
  const [descriptor, start] = [openSync(file, "r"), Buffer.alloc(256)];
  try {
    const line = /^\ufeff?#!(.+)/.exec(start.toString("utf8", 0, readSync(descriptor, start)))?.[1];
    return line
      ?.replace(/^\s*(?:\S*\/env\s+(?:-S\s*)?)?/, "")
      .trim()
      .split(/\s+/);
  } finally {
    closeSync(descriptor);
  }
}

/** The words that go before `file` to run it. None for a compiled program. */
function interpreterOf(file: string): string[] {
  const words = shebangOf(file) ?? (TYPESCRIPT.test(file) || JAVASCRIPT.test(file) ? ["node"] : []);
  return TYPESCRIPT.test(file) && path.basename(words[0] ?? "") === "node" ? [...words, RUN_TYPESCRIPT] : words;
}

/** `cmd.exe` expands `%` even between quotes. */
const cmdWord = (text: string): string => `"${text.replaceAll("%", "%%")}"`;

function writeLauncher(launcher: string, words: readonly string[]): void {
  mkdirSync(path.dirname(launcher), { recursive: true });
  if (IS_WINDOWS) writeFileSync(`${launcher}.cmd`, `@${words.map(cmdWord).join(" ")} %*\r\n`);
  else writeFileSync(launcher, `#!/bin/sh\nexec ${words.map(shellWord).join(" ")} "$@"\n`, { mode: 0o755 });
}

/** As npm installs it, a program is started through a link, from which it learns the name to show in its usage. */
function linkNamed(name: string, file: string, folder: string): string {
  if (IS_WINDOWS) return file;
  const link = path.join(folder, ".links", name);
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(file, link);
  return link;
}

/** A launcher that only says why it cannot run, so that a script's shell does not go on to another program of its name. */
function writeRefusal(launcher: string, reason: string, status: 126 | 127): void {
  const complain = `console.error(process.argv[1]); process.exitCode = ${status}`;
  writeLauncher(launcher, [process.execPath, "-e", complain, `Cannot run ${path.basename(launcher)}: ${reason}`]);
}

/** The files in `bin` and `exe` that have the name of a program further along `PATH`. */
const namesakesOf = oncePerProject(({ programFolders, packageProgramFolders }) => {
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
  const refuse = (name: string, refusal: string, status: 126 | 127): void => {
    launchers.set(name, { refusal });
    writeRefusal(path.join(folder, name), refusal, status);
  };
  // A launcher that the project keeps for itself comes first.
  const hasOwnLauncher = (name: string): boolean =>
    project.programFolders.some((own) => isExecutable(path.join(own, name)));

  for (const [name, file] of project.bins) {
    if (hasOwnLauncher(name)) continue;
    if (isFile(file)) {
      const [link, [interpreter, ...flags]] = [linkNamed(name, file, folder), interpreterOf(file)];
      const words: Words = interpreter === undefined ? [link] : [interpreter, ...flags, link];
      launchers.set(name, { words });
      writeLauncher(path.join(folder, name), words);
    } else {
      const shown = path.relative(project.packageFolder, file).replaceAll("\\", "/");
      const remedy = "Build the project first, or set build in worldParameters.dillspec.";
      refuse(name, `its file, ${shown}, does not exist. ${remedy}`, 127);
    }
  }
  for (const file of IS_WINDOWS ? [] : namesakesOf(project)) {
    const name = path.basename(file);
    if (project.bins.has(name) || hasOwnLauncher(name)) continue;
    refuse(name, `${file} is not executable. Run chmod +x on it.`, 126);
  }
  return launchers;
}
