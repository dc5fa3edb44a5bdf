import { cpSync } from "node:fs";
import { DEBUG_VARIABLE, isOn } from "../../common/variables";
import type * as WorkspaceModule from "../../workspace";
import { DEFAULT_SETTINGS } from "../../workspace/settings";
import type { SessionCommand } from "../reading/session";
import type { StepRequest } from "../request";
import { runSessionCommand, type CommandOutcome } from "../sessions/run-session";
import { Shell } from "../sessions/shell";

/** The sessions of one page. They share a workspace, as a reader who follows the page has one terminal. */
export class PageSessions {
  readonly outcomes: Map<SessionCommand, CommandOutcome> = new Map();
  private shell: Shell | undefined;
  private readonly startFolder = process.cwd();

  constructor(
    private readonly commands: readonly SessionCommand[],
    private readonly request: StepRequest | undefined,
    /** The runner's `--timeout`, which can give a command more time than a workspace does. */
    private readonly timeout: number,
  ) {}

  /** Runs a command after those above it, so that no filter or order changes what it does. */
  async run(command: SessionCommand): Promise<CommandOutcome> {
    for (const each of this.commands.slice(this.outcomes.size, this.commands.indexOf(command) + 1)) {
      this.outcomes.set(each, await runSessionCommand((this.shell ??= this.open()), each, this.request ?? {}));
    }
    return this.outcomes.get(command) as CommandOutcome;
  }

  /** Ends what the commands left running, and removes their folder. */
  async close(): Promise<void> {
    await this.shell?.workspace.close();
  }

  private open(): Shell {
    const { Workspace } = require("../../workspace") as typeof WorkspaceModule;
    const exitTimeout = Math.max(DEFAULT_SETTINGS.exitTimeout, this.timeout / 1000 || Infinity);
    const { projectFolder = this.startFolder, settings = { exitTimeout } } = this.request ?? {};
    const workspace = new Workspace({
      ...settings,
      project: true,
      projectFolder,
      debug: isOn(process.env, DEBUG_VARIABLE),
    });
    // The files that the scenario has set up.
    if (this.request) cpSync(this.startFolder, workspace.root, { recursive: true, verbatimSymlinks: true });
    return new Shell(workspace);
  }
}
