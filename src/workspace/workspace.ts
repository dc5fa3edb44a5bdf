import { writeFileSync } from "node:fs";
import path from "node:path";
import { RESULTS_VARIABLE } from "../common/formats/results";
import { readJson } from "../common/json";
import { looksLike } from "../common/patterns/text-pattern";
import type { Command, TerminalCommand } from "./command";
import { splitCommandLine, type Words } from "./command-line";
import { FileHistory } from "./file-history";
import { Files } from "./files";
import { WorkspaceFolder } from "./folder";
import { includesNothing, jsonMismatch } from "./json-pattern";
import { log } from "./live-output";
import { inOrder, type Channel } from "./output";
import { freePort, waitForPort } from "./ports";
import { executableNamed, type ProgramLookup } from "./processes/find-program";
import { pipeBackEnd, startProcess, type StartRequest } from "./processes/start";
import { startInTerminal } from "./processes/terminal";
import { readProject, type Project } from "./project/project";
import { ResultsFile } from "./results-file";
import { planScript } from "./script";
import { changeSettings, DEFAULT_SETTINGS, outputTimeoutOf, requireSeconds, type WorkspaceSettings } from "./settings";
import { SpawnedCommand, type CommandContext } from "./spawned-command";
import { terminalSize } from "./terminal/screen";
import { SpawnedTerminalCommand } from "./terminal/terminal-command";
import { TerminalVariables } from "./terminal/terminal-variables";
import { copyOfEnvironment } from "./variables";
import { withCause, WorkspaceError } from "./workspace-error";

export interface StartOptions {
  /** Gives both streams one pipe: their order is then exact, but neither can be read alone. */
  readonly mergeStreams?: boolean;
  /** Keeps the command out of `commands`, and so out of "the output" and the report. For set-up in your own steps. */
  readonly quiet?: boolean;
}

export interface RunOptions extends StartOptions {
  /** In seconds. Default: the `exitTimeout` setting. */
  readonly timeout?: number;
  /** @internal All that the command gets to read. */
  readonly input?: string;
}

export interface ScriptOptions extends RunOptions {
  /** A command line that takes the script's file. Default: its `#!` line, or else `bash`, or else `sh`. */
  readonly interpreter?: string;
}

export interface TerminalOptions extends Pick<StartOptions, "quiet"> {
  /** Default: 80. */
  readonly columns?: number;
  /** Default: 24. */
  readonly rows?: number;
}

export interface WorkspaceOptions extends Partial<WorkspaceSettings> {
  /** Lets Node programs import the project's own package, and its dependencies, by name. Default: false. */
  readonly project?: boolean;
  /** Where the project's `package.json`, programs and fixtures are looked for. Default: the working directory. */
  readonly projectFolder?: string;
  /** Turns every timeout off, and shows the commands' output on stderr as it comes. Default: false. */
  readonly debug?: boolean;
}

/** A command that is about to start. */
interface Invocation extends StartOptions {
  readonly line: string;
  readonly words: Words;
  readonly openInput: boolean;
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
  /** @internal */
  readonly history: FileHistory;
  private readonly terminalVariables: TerminalVariables;
  private readonly starts: Promise<SpawnedCommand>[] = [];
  private closing: Promise<void> | undefined;

  constructor({ project = false, projectFolder = ".", debug = false, ...settings }: WorkspaceOptions = {}) {
    this.settings = changeSettings(DEFAULT_SETTINGS, settings);
    this.debug = debug;
    this.project = readProject(path.resolve(projectFolder));
    this.folder = new WorkspaceFolder(this.project, { linksPackages: project });
    this.root = this.folder.root;
    this.files = new Files(this.root, this.project.folder);
    this.history = new FileHistory(this.root);
    this.env = this.folder.env;
    this.terminalVariables = new TerminalVariables(this.env);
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
    const { line, interpreter, extension } = planScript(script, options.interpreter, this.search);
    const file = path.join(this.folder.base, `script-${this.starts.length}${extension}`);
    withCause(`write the script to ${file}`, () => writeFileSync(file, `${script}\n`));
    return this.runWords(line, [...interpreter, file], options);
  }

  /** @internal Runs a script in the default shell, with its streams merged. Reports show it as `line`. */
  runInShell({ line, script }: { line: string; script: string }): Promise<Command> {
    const { interpreter } = planScript("", undefined, this.search);
    return this.runWords(line, [...interpreter, "-c", script], { mergeStreams: true });
  }

  /** Starts a command with its input open, and leaves it running. */
  async start(line: string, options: StartOptions = {}): Promise<Command> {
    return this.startWithPipes({ ...options, line, words: splitCommandLine(line), openInput: true });
  }

  /** Starts a command on a pseudo-terminal, and leaves it running. */
  async startInTerminal(line: string, { quiet, ...wanted }: TerminalOptions = {}): Promise<TerminalCommand> {
    const size = terminalSize(wanted);
    return this.track({ line, words: splitCommandLine(line), openInput: true, quiet }, async (request, context) => {
      Object.assign(request.env, this.terminalVariables.changesTo(this.env));
      return new SpawnedTerminalCommand(await startProcess(request, (found) => startInTerminal(found, size)), context);
    });
  }

  /** A port that is free on 127.0.0.1, and that no other workspace is given while this process lives. */
  freePort(): Promise<number> {
    return freePort();
  }

  /** Waits until a port takes connections on 127.0.0.1. Rejects as soon as the commands in the background have ended. */
  async waitForPort(port: number): Promise<void> {
    const commands = (await this.started()).filter(({ inBackground, awaited }) => inBackground && !awaited);
    await waitForPort(port, { seconds: this.outputTimeout, commands });
  }

  /** Whether the whole of `text` fits a pattern: `[..]` is any part of a line, `...` any lines, and `[ROOT]` the root. */
  looksLike(text: string, pattern: string): boolean {
    return looksLike(text, pattern, { root: this.root });
  }

  /**
   * Whether `text` is the same data as `pattern`, in whose strings `[..]` stands for anything. With `including`, objects
   * may have more keys. Throws, with the place, if either is not JSON.
   */
  matchesJson(text: string, pattern: string, { including = false }: { including?: boolean } = {}): boolean {
    const expected = readJson(pattern);
    if (includesNothing(expected, including))
      throw new TypeError("Every object includes {}, so this would check nothing.");
    return !jsonMismatch(readJson(text), expected, { root: this.root, including });
  }

  /** Ends every process and, unless `keep` is set, removes the folder. Rejects with a fault that nothing has reported. */
  close({ keep = false }: { keep?: boolean } = {}): Promise<void> {
    return (this.closing ??= this.cleanUp(keep));
  }

  /** @internal One channel of several commands as checks read it, in the order written. */
  textOf(commands: readonly SpawnedCommand[], channel: Channel): string {
    return inOrder(commands.flatMap((command) => command.shownPieces(channel)));
  }

  /** @internal The seconds for which output is waited for. */
  get outputTimeout(): number {
    return this.debug ? Infinity : outputTimeoutOf(this.settings);
  }

  /** @internal Where programs are looked for. */
  get search(): ProgramLookup {
    const { programFolders, packageProgramFolders } = this.project;
    const ownFolders = [this.root, ...programFolders, ...packageProgramFolders];
    return { directory: this.files.directory, env: this.env, ownFolders };
  }

  /** Every command so far, quiet ones too. */
  private async started(): Promise<SpawnedCommand[]> {
    const starts = await Promise.allSettled(this.starts);
    return starts.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
  }

  private async cleanUp(keep: boolean): Promise<void> {
    const started = await this.started();
    await Promise.all(started.map((command) => command.close()));
    this.folder.remove({ keep });
    for (const command of started) if (!command.awaited) command.throwIfFaulty();
  }

  private async runWords(line: string, words: Words, { timeout, input, ...options }: RunOptions): Promise<Command> {
    requireSeconds("A timeout", timeout ?? 0);
    const command = await this.startWithPipes({ ...options, line, words, openInput: input !== undefined });
    if (input !== undefined) {
      command.write(input);
      command.closeInput();
    }
    await command.wait(timeout ?? this.settings.exitTimeout);
    return command;
  }

  private startWithPipes(invocation: Invocation): Promise<SpawnedCommand> {
    return this.track(invocation, async (request, context) => {
      return new SpawnedCommand(await startProcess(request, pipeBackEnd()), context);
    });
  }

  /** Has `start` make a command with the directory and environment of this moment, and keeps it for `close`. */
  private track<Started extends SpawnedCommand>(
    { line, words: written, openInput, mergeStreams = false, quiet = false }: Invocation,
    start: (request: StartRequest, context: CommandContext) => Promise<Started>,
  ): Promise<Started> {
    this.refuseIfClosed();
    const { search, debug } = this;
    const words = this.folder.wordsToStart(written, () => executableNamed(written[0], search));
    if (debug) log(`$ ${line}`);
    const results = new ResultsFile(path.join(this.folder.base, `results-${this.starts.length}`));
    const env = copyOfEnvironment(this.env);
    env.PWD = search.directory;
    env[RESULTS_VARIABLE] = results.path;
    const context: CommandContext = {
      line,
      directory: search.directory,
      results,
      debug,
      settings: () => this.settings,
      outputTimeout: () => this.outputTimeout,
    };
    const recordRun = this.history.recordStart();
    const started = start({ ...search, env, words, openInput, mergeStreams }, context).then((command) => {
      if (quiet) return command;
      this.spawned.push(command);
      recordRun(command);
      return command;
    });
    this.starts.push(started);
    return started;
  }

  private refuseIfClosed(): void {
    if (this.closing) throw new WorkspaceError("The workspace is closed, and runs no more commands.");
  }
}
