import { writeFileSync } from "node:fs";
import path from "node:path";
import { RESULTS_VARIABLE } from "../common/formats/results";
import type { Command } from "./command";
import { splitCommandLine } from "./command-line";
import { Files } from "./files";
import { WorkspaceFolder } from "./folder";
import { findProgram, launch, type Launch } from "./launch";
import type { Channel } from "./output";
import { readProject, type Project } from "./project/project";
import { ResultsFile } from "./results-file";
import { changeSettings, DEFAULT_SETTINGS, positive, type WorkspaceSettings } from "./settings";
import { SpawnedCommand } from "./spawned-command";
import { WorkspaceError } from "./workspace-error";

export interface StartOptions {
  /** Gives both streams one pipe: their order is then exact, but neither can be read alone. */
  readonly mergeStreams?: boolean;
  /** Keeps the command out of `commands`, and so out of "the output" and the report. For set-up in your own steps. */
  readonly quiet?: boolean;
}

export interface RunOptions extends StartOptions {
  /** In seconds. Default: the `exitTimeout` setting. */
  readonly timeout?: number;
}

export interface ScriptOptions extends RunOptions {
  /** A command line that takes the script's file. Default: its `#!` line, or else `bash`, or else `sh`. */
  readonly interpreter?: string;
}

export interface WorkspaceOptions extends Partial<WorkspaceSettings> {
  /** Lets Node programs import the project's own package, and its dependencies, by name. Default: false. */
  readonly project?: boolean;
  /** Where the project's `package.json`, programs and fixtures are looked for. Default: the working directory. */
  readonly projectFolder?: string;
  /** Turns every timeout off, and shows the commands' output on stderr as it comes. Default: false. */
  readonly debug?: boolean;
}

/**
 * A temporary folder with its own environment and processes. It changes nothing in the process that made it.
 *
 * @example
 * const workspace = new Workspace({ exitTimeout: 5 });
 * workspace.files.write("list.txt", "b\na\n");
 * const { stdout } = await workspace.run("sort list.txt");
 * await workspace.close();
 */
export class Workspace {
  /** The folder's absolute path. It is also `HOME`. */
  readonly root: string;
  readonly files: Files;
  /** The environment of commands that start from now on. Change it freely. */
  readonly env: Record<string, string | undefined>;
  /** @internal */
  readonly spawned: SpawnedCommand[] = [];
  /** @internal */
  settings: WorkspaceSettings;
  /** @internal */
  readonly project: Project;
  /** @internal */
  readonly folder: WorkspaceFolder;
  /** @internal */
  readonly debug: boolean;
  private readonly launches: Promise<SpawnedCommand>[] = [];
  private closing: Promise<void> | undefined;

  constructor({ project = false, projectFolder = ".", debug = false, ...settings }: WorkspaceOptions = {}) {
    this.settings = changeSettings(DEFAULT_SETTINGS, settings);
    this.debug = debug;
    this.project = readProject(path.resolve(projectFolder));
    this.folder = new WorkspaceFolder(this.project, { linksPackages: project });
    this.root = this.folder.root;
    this.files = new Files(this.root, this.project.folder);
    this.env = this.folder.env;
  }

  /** The commands so far, oldest first. */
  get commands(): readonly Command[] {
    return this.spawned;
  }

  /** Changes some settings from now on. */
  configure(changes: Partial<WorkspaceSettings>): void {
    this.settings = changeSettings(this.settings, changes);
  }

  /** Runs a command to its end, with no shell and an empty input. Any exit status resolves; a timeout rejects. */
  async run(line: string, options: RunOptions = {}): Promise<Command> {
    return this.runWords(line, splitCommandLine(line), options);
  }

  /** Runs a script as `run` runs a command. */
  async runScript(script: string, options: ScriptOptions = {}): Promise<Command> {
    this.refuseIfClosed();
    const named = options.interpreter ?? /^#!(.+)/.exec(script)?.[1]?.trim();
    const interpreter = named ?? (findProgram("bash", { directory: this.root, env: this.env }) ? "bash" : "/bin/sh");
    const file = path.join(this.folder.base, `script-${this.launches.length}`);
    writeFileSync(file, `${script}\n`);
    const line = named === undefined && /^.+$/.test(script) ? script : `${interpreter} (script)`;
    return this.runWords(line, [...splitCommandLine(interpreter), file], options);
  }

  /** Starts a command with its input open, and leaves it running. */
  async start(line: string, options: StartOptions = {}): Promise<Command> {
    return this.spawn(line, { ...options, words: splitCommandLine(line), openInput: true });
  }

  /** Ends every process and, unless `keep` is set, removes the folder. Rejects with a fault that nothing has reported. */
  close({ keep = false }: { keep?: boolean } = {}): Promise<void> {
    return (this.closing ??= this.cleanUp(keep));
  }

  /** @internal */
  textOf(commands: readonly SpawnedCommand[], channel: Channel): string {
    return SpawnedCommand.text(commands, channel);
  }

  private async cleanUp(keep: boolean): Promise<void> {
    const launches = await Promise.allSettled(this.launches);
    const started = launches.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
    await Promise.all(started.map((command) => command.close()));
    this.folder.remove({ keep });
    for (const command of started) if (!command.awaited) command.throwIfFaulty();
  }

  private async runWords(line: string, words: Launch["words"], options: RunOptions): Promise<Command> {
    const timeout = positive("A timeout", options.timeout ?? this.settings.exitTimeout);
    const command = await this.spawn(line, { ...options, words, openInput: false });
    await command.wait(timeout);
    return command;
  }

  private spawn(line: string, request: StartOptions & Pick<Launch, "words" | "openInput">): Promise<SpawnedCommand> {
    this.refuseIfClosed();
    const { directory } = this.files;
    const { words, openInput, mergeStreams = false, quiet } = request;
    this.folder.refuseBroken(words[0], () => findProgram(words[0], { directory, env: this.env }));
    const results = new ResultsFile(path.join(this.folder.base, `results-${this.launches.length}`));
    const env = { ...this.env, [RESULTS_VARIABLE]: results.path };
    const started = launch({ words, openInput, mergeStreams, directory, env }).then((launched) => {
      const command = new SpawnedCommand(line, directory, launched, () => this.settings, results);
      if (!quiet) this.spawned.push(command);
      return command;
    });
    this.launches.push(started);
    return started;
  }

  private refuseIfClosed(): void {
    if (this.closing) throw new WorkspaceError("The workspace is closed, and runs no more commands.");
  }
}
