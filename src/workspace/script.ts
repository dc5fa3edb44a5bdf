import path from "node:path";
import { splitCommandLine, type Words } from "./command-line";
import { executableNamed, type ProgramLookup } from "./processes/find-program";
import { shebangCommand } from "./project/shebang";
import { WorkspaceError } from "./workspace-error";

/** These interpreters run a file only if its name ends so. */
const EXTENSIONS = new Map([
  ["cmd", ".cmd"],
  ["powershell", ".ps1"],
  ["pwsh", ".ps1"],
]);

/** How to run a script. */
export interface ScriptPlan {
  /** What a report shows in place of a command line. */
  readonly line: string;
  /** The command that takes the script's file. */
  readonly interpreter: Words;
  /** What the file's name must end in. */
  readonly extension: string;
}

function defaultShell(search: ProgramLookup): string {
  if (executableNamed("bash", search)) return "bash";
  if (process.platform !== "win32") return "/bin/sh";
  if (executableNamed("sh", search)) return "sh";
  throw new WorkspaceError(
    "A script that names no interpreter needs bash, which is not on PATH. Git for Windows has one. " +
      'Or name another: "I run the following script with `node`:".',
  );
}

/** Chooses the interpreter: the one given, or that of the `#!` line, or else a shell. */
export function planScript(script: string, given: string | undefined, search: ProgramLookup): ScriptPlan {
  const named = given ?? /^#!(.+)/.exec(script)?.[1]?.trim();
  const written = named ?? defaultShell(search);
  const interpreter = splitCommandLine(process.platform === "win32" ? shebangCommand(written) : written);
  return {
    line: named === undefined && /^.+$/.test(script) ? script : `${written} (script)`,
    interpreter,
    extension: EXTENSIONS.get(path.basename(interpreter[0].toLowerCase(), ".exe")) ?? "",
  };
}
