import { accessSync, constants, existsSync, statSync, type Stats } from "node:fs";
import path from "node:path";
import { isWithin } from "../../common/paths";
import type { Words } from "../command-line";
import { interpreterOf, shebangOf } from "../project/shebang";
import type { Environment } from "../variables";
import { WorkspaceError } from "../workspace-error";

/** Where a program is looked for. */
export interface ProgramLookup {
  readonly directory: string;
  readonly env: Environment;
  /** A file below these that cannot run is the user's mistake, so a program of the same name further along `PATH` is not tried. */
  readonly ownFolders: readonly string[];
}

const IS_WINDOWS = process.platform === "win32";
/** What a POSIX system searches if `PATH` is not set. */
const DEFAULT_PATH = "/bin:/usr/bin";
const DEFAULT_PATHEXT = ".COM;.EXE;.BAT;.CMD";

/** The error for a program that could not be started. */
export const cannotRun = (program: string, reason: string): WorkspaceError =>
  new WorkspaceError(`Cannot run "${program}": ${reason}`);

const isPath = (program: string): boolean => program.includes("/") || program.includes(path.sep);

function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether a path leads to a file. */
export const isFile = (file: string): boolean => statsOf(file)?.isFile() ?? false;

/** Whether a path leads to a file that this user may execute. Windows has no such permission. */
export function hasExecutePermission(file: string): boolean {
  if (IS_WINDOWS || !isFile(file)) return false;
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const extensionsIn = (env: Environment): string[] =>
  (env.PATHEXT ?? DEFAULT_PATHEXT).toLowerCase().split(";").filter(Boolean);

function isExecutable(file: string, env: Environment): boolean {
  if (!IS_WINDOWS) return hasExecutePermission(file);
  return extensionsIn(env).includes(path.extname(file).toLowerCase()) || shebangOf(file) !== undefined;
}

/** The files that `program` may name, in the order in which a shell tries them. */
function* filesNamed(program: string, { directory, env }: ProgramLookup): Generator<string> {
  const folders = isPath(program) ? [""] : (env.PATH ?? DEFAULT_PATH).split(path.delimiter);
  // The bare name comes last: beside each `x.cmd`, npm puts an `x` that needs a POSIX shell.
  const names = IS_WINDOWS ? [...extensionsIn(env).map((extension) => program + extension), program] : [program];
  for (const folder of folders) {
    for (const name of names) {
      const file = path.resolve(directory, IS_WINDOWS ? folder.replaceAll('"', "") : folder, name);
      if (isFile(file)) yield file;
    }
  }
}

function whyNotFound(program: string, { directory, env }: ProgramLookup): string {
  const local = path.resolve(directory, program);
  if (isPath(program)) return statsOf(local) ? `${local} is a directory` : `it was not found in ${directory}`;
  if (/^\w+=/.test(program)) return `commands run with no shell. Use the step "I set the environment variable"`;
  if (isFile(local)) return `it was not found on PATH. Did you mean ./${program}?`;
  return env.PATH === undefined ? "it was not found on PATH, which is not set" : "it was not found on PATH";
}

function whyNotExecutable(file: string): string {
  const advice = IS_WINDOWS ? "It needs a #! line, or an extension in PATHEXT" : "`chmod +x` makes it so";
  return `${file} is not executable. ${advice}.`;
}

/** A shell or a terminal would report a missing interpreter as an exit status, which `it should fail` would accept. */
function assertInterpreterExists(program: string, file: string, search: ProgramLookup): void {
  const [interpreter] = IS_WINDOWS ? interpreterOf(file) : (shebangOf(file)?.split(/[ \t]+/) ?? []);
  if (interpreter === undefined) return;
  if (IS_WINDOWS ? executableNamed(interpreter, search) : existsSync(path.resolve(search.directory, interpreter)))
    return;
  const detail = interpreter.endsWith("\r") ? "that line ends in CRLF" : interpreter;
  throw cannotRun(program, `the interpreter on its #! line was not found: ${detail}`);
}

/** The first executable file that `program` names. */
export function executableNamed(program: string, search: ProgramLookup): string | undefined {
  return [...filesNamed(program, search)].find((file) => isExecutable(file, search.env));
}

/** The file that runs as `program`. If there is none, the error says why. */
export function findProgram(program: string, search: ProgramLookup): string {
  let unusable: string | undefined;
  for (const file of filesNamed(program, search)) {
    if (isExecutable(file, search.env)) {
      assertInterpreterExists(program, file, search);
      return file;
    }
    if (search.ownFolders.some((folder) => isWithin(folder, file))) throw cannotRun(program, whyNotExecutable(file));
    unusable ??= file;
  }
  throw cannotRun(program, unusable ? whyNotExecutable(unusable) : whyNotFound(program, search));
}

/**
 * The file and arguments to spawn for a command. Windows does not read `#!` lines, and cross-spawn would take the line
 * `#!/bin/bash -e` for a program named "bash -e", so there the interpreter is spawned.
 */
export function findCommand(
  [program, ...args]: Words,
  search: ProgramLookup,
  platform: NodeJS.Platform = process.platform,
): { program: string; file: string; args: string[] } {
  const file = findProgram(program, search);
  const [interpreter, ...flags] = platform === "win32" ? interpreterOf(file, platform) : [];
  if (interpreter === undefined) return { program, file, args };
  return { program: interpreter, file: findProgram(interpreter, search), args: [...flags, file, ...args] };
}
