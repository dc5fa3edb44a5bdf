import { existsSync } from "node:fs";
import path from "node:path";
import type { Words } from "../command-line";
import { OWN_BIN } from "../environment";
import { WorkspaceError } from "../workspace-error";
import { cannotRun, findCommand, type ProgramLookup } from "./find-program";
import { startOnLinux } from "./linux";
import { startPortably } from "./portable";
import { hasProc } from "./proc";
import type { BackEnd, ProcessRequest, RunningProcess } from "./process";

/** What to start, before its program is found. */
export type StartRequest = ProgramLookup &
  Pick<ProcessRequest, "openInput" | "mergeStreams"> & { readonly words: Words };

/** Set to `portable`, it has Linux start commands as other systems do. */
export const BACK_END_VARIABLE = "DILLSPEC_PROCESSES";

/** The back end for commands that have no terminal. */
export function pipeBackEnd(): BackEnd {
  const chosen = process.env[BACK_END_VARIABLE];
  if (chosen === "portable") return startPortably;
  if (chosen) throw new WorkspaceError(`${BACK_END_VARIABLE} can only be "portable", not "${chosen}".`);
  return hasProc() ? startOnLinux : startPortably;
}

function locate(request: StartRequest): Pick<ProcessRequest, "program" | "file" | "args"> {
  const [program, ...args] = request.words;
  if (program !== "dillspec") return findCommand(request.words, request);
  return { program: process.execPath, file: process.execPath, args: [path.join(OWN_BIN, program), ...args] };
}

/** Finds a program and starts it. If that fails, the error says why. */
export async function startProcess<Started extends RunningProcess>(
  request: StartRequest,
  backEnd: (request: ProcessRequest) => Started | Promise<Started>,
): Promise<Started> {
  const { words, directory, env, openInput, mergeStreams } = request;
  if (!existsSync(directory)) throw cannotRun(words[0], `the current directory, ${directory}, no longer exists`);
  if (words.some((word) => word.includes("\0"))) throw cannotRun(words[0], "its command line has a NUL character");
  try {
    return await backEnd({ ...locate(request), directory, env, openInput, mergeStreams });
  } catch (error) {
    throw error instanceof WorkspaceError ? error : cannotRun(words[0], (error as Error).message);
  }
}
