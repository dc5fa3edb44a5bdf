import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import path from "node:path";
import { RESULTS_VARIABLE } from "../../common/formats/results";
import { shellWord } from "../../common/text";
import { MARK_VARIABLE } from "../../common/variables";
import { writeFile } from "../../common/write-file";
import type { Command, Workspace } from "../../workspace";
import { CLOCK_VARIABLE } from "../updating/elsewhen";

/** The workspace sets these anew for each command, and the shell keeps the rest of them itself. */
const NOT_CARRIED = [RESULTS_VARIABLE, MARK_VARIABLE, "PWD", "SHLVL", "_"];
const FOLDER_VARIABLE = "DILLSPEC_SESSION_FOLDER";

/** Runs each command in a shell of its own, which starts in the folder and with the variables that the last one left. */
export class Shell {
  private readonly stateFile: string;

  constructor(readonly workspace: Workspace) {
    this.stateFile = path.join(mkdtempSync(path.join(workspace.folder.base, "session-")), "state");
  }

  /** Runs a command to its end. Any exit status resolves; a timeout rejects. */
  run(command: string): Promise<Command> {
    const [state, start] = [this.stateFile, `${this.stateFile}.start`].map((file) =>
      shellWord(file.replaceAll("\\", "/")),
    );
    const save = `{ (set +x; export ${FOLDER_VARIABLE}="$PWD"; unset ${NOT_CARRIED.join(" ")}; export -p) >${state}; } 2>/dev/null`;
    const restore = existsSync(this.stateFile)
      ? [
          `. ${state}`,
          `cd -- "$${FOLDER_VARIABLE}"`,
          `unset ${[FOLDER_VARIABLE, ...this.removedVariables()].join(" ")}`,
        ]
      : [];
    writeFile(
      `${this.stateFile}.start`,
      [...restore, `trap ${shellWord(save)} EXIT`, "set -o pipefail", ...this.movedClock(), ""].join("\n"),
    );
    return this.workspace.runInShell({ line: command, script: `. ${start}; ${command}` });
  }

  /** In a run whose clock is moved, `date` is moved too. GNU's takes `-d`, and that of macOS `-v`. */
  private movedClock(): string[] {
    const seconds = Math.round(Number(this.workspace.env[CLOCK_VARIABLE]) / 1000);
    const tries = [`-d '${seconds} seconds'`, `-v+${seconds}S`].map((flag) => `command date ${flag} "$@" 2>/dev/null`);
    return seconds ? [`date() { ${tries.join(" || ")} || command date "$@"; }`] : [];
  }

  /** Those of the workspace's variables that an earlier command has unset. */
  private removedVariables(): string[] {
    const exported = new Set(readFileSync(this.stateFile, "utf8").match(/(?<=^(?:declare -\w+|export) )\w+/gm));
    return Object.keys(this.workspace.env).filter(
      (name) => /^[A-Za-z_]\w*$/.test(name) && !exported.has(name) && !NOT_CARRIED.includes(name),
    );
  }
}
