import { cpSync, existsSync, lstatSync, mkdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../common/manifest";
import { isWithin } from "../../common/paths";
import { DEBUG_VARIABLE, isOn } from "../../common/variables";
import { writeFile } from "../../common/write-file";
import type * as WorkspaceModule from "../../workspace";
import { executableNamed } from "../../workspace/processes/find-program";
import type { PageJob, PlannedCommand, PlannedFile, PlannedSession } from "../planning/plan";
import { runSessionCommand, type CommandOutcome } from "../sessions/run-session";
import { Shell } from "../sessions/shell";

/** Writes a block's file. A session may have made a link on its way, which must not lead the file out of the folder. */
function writeInside(root: string, { name, text, line }: PlannedFile): void {
  const file = path.join(root, name);
  const nearest = foldersUpFrom(file).find((each) => lstatSync(each, { throwIfNoEntry: false })) ?? root;
  if (!existsSync(nearest) || !isWithin(root, realpathSync.native(nearest)))
    throw new Error(`The file "${name}" at line ${line} is not written, as a link leads it out of the page's folder.`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFile(file, text);
}

/** The folder of one page's sessions and files. They share it, as a reader who follows the page has one terminal. */
export class PageFolder {
  private readonly outcomes = new Map<PlannedCommand, CommandOutcome>();
  private readonly sessions: PlannedSession[];
  private readonly unwritten: PlannedFile[];
  private readonly startFolder: string;
  private openShell: Shell | undefined;

  constructor(private readonly job: PageJob) {
    const { plan, setting, onlyComment } = job;
    this.sessions = plan.blocks
      .filter((block) => block.kind === "session")
      .filter(({ comment }) => (onlyComment ?? comment) === comment);
    this.unwritten = [...plan.files];
    this.startFolder = setting.workFolder ?? process.cwd();
  }

  private get shell(): Shell {
    return (this.openShell ??= this.open());
  }

  /** Gets ready for a block of code, which in a temporary folder sees the same files as the sessions. */
  prepareForCode(line: number): void {
    if (!this.job.setting.sharesFolder || this.sessions.length + this.job.plan.files.length === 0) return;
    if (process.cwd() === this.startFolder) process.chdir(this.shell.workspace.root);
    this.writeFilesAbove(line);
  }

  /** The first of the programs that a session requires which is not on its `PATH`. */
  missingProgram({ requires }: PlannedSession): string | undefined {
    return requires.find((program) => !executableNamed(program, this.shell.workspace.search));
  }

  /** Runs a command after those above it, so that no filter or order changes what it does. Gives its block's so far. */
  async runUpTo(session: PlannedSession, command: PlannedCommand): Promise<CommandOutcome[]> {
    const above = session.isTeardown
      ? []
      : this.sessions.filter((each) => each.line < session.line && !each.isTeardown);
    const own = session.commands.slice(0, session.commands.indexOf(command) + 1);
    for (const each of [
      ...above.filter((block) => !this.missingProgram(block)).flatMap(({ commands }) => commands),
      ...own,
    ]) {
      if (this.outcomes.has(each)) continue;
      this.writeFilesAbove(each.line);
      this.outcomes.set(each, await runSessionCommand(this.shell, each, this.job.setting));
    }
    return own.map((each) => this.outcomes.get(each) as CommandOutcome);
  }

  /** Ends what the commands left running, and removes their folder. */
  async close(): Promise<void> {
    if (!this.openShell) return;
    if (this.job.setting.sharesFolder) process.chdir(this.startFolder);
    await this.openShell.workspace.close();
  }

  private writeFilesAbove(line: number): void {
    // A block with a title may be the very file that it is about to run as.
    while (Number(this.unwritten[0]?.line) <= line)
      writeInside(this.shell.workspace.root, this.unwritten.shift() as PlannedFile);
  }

  private open(): Shell {
    const { Workspace } = require("../../workspace") as typeof WorkspaceModule;
    const { workspace: settings, projectFolder, copiesFolder } = this.job.setting;
    const workspace = new Workspace({
      ...settings,
      project: true,
      projectFolder,
      debug: isOn(process.env, DEBUG_VARIABLE),
    });
    if (copiesFolder) cpSync(this.startFolder, workspace.root, { recursive: true, verbatimSymlinks: true });
    return new Shell(workspace);
  }
}
