import { DEBUG_VARIABLE, isOn } from "../../common/variables";
import { Workspace } from "../../workspace";
import { plainText } from "../../workspace/display";
import type { Channel } from "../../workspace/output";
import { readProject, type Project } from "../../workspace/project/project";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { checkExist } from "../checks/file-checks";
import { StepError } from "../checks/step-error";
import type { Origin, Subject } from "../checks/subject";
import { LAST_COMMAND, type CommandName } from "../language/expected";
import type { Reading } from "../language/parameters";
import { Variables } from "../language/variables";
import { unescapeLoosely } from "../../common/escapes";
import { withAdviceToNameOne } from "./name-one-command";
import { Plan } from "./plan";
import { Reporter, type Attach } from "./reporter";
import { readSettings, type Settings } from "./settings";
import { spansIn, type ShownOutput } from "./spans";
import { Updates } from "./updates";

/** What Cucumber's own World has. A host's class may have neither. */
interface World {
  readonly parameters?: unknown;
  readonly attach?: Attach;
}

/** Which output a step reads. */
export interface Source {
  readonly channel: Channel;
  readonly from?: CommandName | undefined;
}

/** A text that a step has waited for, and the command that printed it. */
export interface FinishedWait {
  readonly command: SpawnedCommand;
  readonly channel: Channel;
  readonly text: string;
}

/** One run of one scenario. A retry gets a new one. */
export class Scenario {
  tags: ReadonlySet<string> = new Set();
  /** Whether every step is ours and none reads `stdout` or `stderr` alone. */
  readsOnlyOutput: boolean = false;
  /** Seconds to wait after starting a command in the background. */
  startupWait: number = 0;
  plan: Plan = new Plan([], undefined);
  readonly finishedWaits: FinishedWait[] = [];
  /** The commands that were still running when a check of their output passed. */
  readonly leftRunning: Set<SpawnedCommand> = new Set();
  /** Those of `leftRunning` that no check of files has given a moment to end since. */
  readonly justLeftRunning: Set<SpawnedCommand> = new Set();
  /** The commands that a positive check followed before the next one started. */
  readonly checkedCommands: Set<SpawnedCommand> = new Set();
  readonly variables: Variables = new Variables();
  readonly reporter: Reporter;
  readonly updates: Updates;
  private opened: Workspace | undefined;
  private kept = false;
  private finished = false;
  private read: Settings | undefined;

  constructor(private readonly world: World) {
    const attach = typeof world.attach === "function" ? world.attach.bind(world) : undefined;
    this.reporter = new Reporter(attach);
    this.updates = new Updates(attach, this.variables);
  }

  get settings(): Settings {
    const { parameters } = this.world;
    return (this.read ??= readSettings(
      parameters && Object.hasOwn(parameters, "dillspec") ? parameters : run.parameters,
    ));
  }

  get reading(): Reading {
    return { arubaEscapes: this.settings.arubaEscapes, variables: this.variables };
  }

  /** Made on first use, so that a host's other scenarios cost nothing. */
  get workspace(): Workspace {
    if (this.finished) {
      throw new StepError(
        "The scenario's workspace is closed. After hooks run last to first, so load dillspec's steps before defining this one.",
      );
    }
    this.opened ??= new Workspace({
      ...this.settings.workspace,
      projectFolder: run.folder,
      debug: isOn(process.env, DEBUG_VARIABLE),
    });
    return this.opened;
  }

  /** The folder that Cucumber runs in. */
  get folder(): string {
    return run.folder ?? process.cwd();
  }

  /** Why the project's packages are not linked into the workspace, though they were to be. */
  get linkProblem(): string | undefined {
    return this.opened?.folder.linkProblem;
  }

  get project(): Project {
    return this.opened?.project ?? readProject(this.folder);
  }

  get commands(): readonly SpawnedCommand[] {
    return this.opened?.spawned ?? [];
  }

  /** Two pipes cannot tell which was written first, so a command gets two only if something may read them apart. */
  get startOptions(): { mergeStreams: boolean } {
    return { mergeStreams: this.readsOnlyOutput && this.settings.mergeStreams };
  }

  /** The latest command with this line, or the latest of all. */
  command(name?: CommandName): SpawnedCommand {
    const line = name === LAST_COMMAND ? undefined : name;
    const { commands } = this;
    if (commands.length === 0) throw new StepError("No command has run yet in this scenario.");
    // Quotes unescape and backticks do not, so one command can be spelled in two ways.
    const found =
      commands.findLast((each) => line === undefined || each.line === line) ??
      commands.findLast((each) => unescapeLoosely(each.line) === unescapeLoosely(line ?? ""));
    if (found) return found;
    const lines = commands.map((each) => `\n  ${each.line}`).join("");
    throw new StepError(`No command \`${line}\` has run in this scenario. These have:${lines}`);
  }

  /** A command, once it has ended. */
  async endedCommand(name?: CommandName): Promise<SpawnedCommand> {
    const command = this.command(name);
    await command.wait();
    return command;
  }

  /** The named command, or all of them. */
  commandsNamed(name: CommandName | undefined): readonly SpawnedCommand[] {
    const named = this.command(name);
    return name === undefined ? this.commands : [named];
  }

  /** One command, or all of them, once ended. */
  async endedCommands(name?: CommandName): Promise<readonly SpawnedCommand[]> {
    const commands = this.commandsNamed(name);
    for (const command of commands) {
      const isRunning = command.running;
      await command.wait().catch((error: Error) => {
        throw isRunning ? withAdviceToNameOne(error, commands) : error;
      });
    }
    return commands;
  }

  /** How long a command's end is waited for. */
  get secondsToEnd(): number {
    const { debug, settings } = this.workspace;
    return debug ? Infinity : settings.exitTimeout;
  }

  /** What one command, or all of them, printed by the time they ended. */
  async output(source: Source): Promise<Subject> {
    await this.endedCommands(source.from);
    return this.outputSoFar(source);
  }

  /** What one command, or all of them, have printed so far. */
  outputSoFar({ channel, from }: Source): Subject {
    const name = from === undefined ? `the ${channel}` : `the ${channel} of \`${this.command(from).line}\``;
    return this.printedBy(this.commandsNamed(from), channel, name);
  }

  /** What the command started last printed by the time it ended. */
  lastOutput(): Promise<Subject> {
    return this.output({ channel: "output", from: LAST_COMMAND });
  }

  /** The text of `printedBy`. */
  textOf(commands: readonly SpawnedCommand[], channel: Channel): string {
    return this.printedBy(commands, channel, channel).text;
  }

  /** What some commands have printed so far, as checks read it. */
  printedBy(commands: readonly SpawnedCommand[], channel: Channel, name: string): Subject {
    const raw = this.workspace.textOf(commands, channel);
    const hasEscapeCodes = this.tags.has("@keep-ansi-escape-sequences");
    const text = this.asCompared(hasEscapeCodes ? raw.replaceAll("\r\n", "\n") : plainText(raw));
    return { name, text, origin: this.originOf(text, commands, { raw, hasEscapeCodes }) };
  }

  /** A file's text, as checks read it. The step fails if there is no such file. */
  file(path: string): Subject {
    checkExist(this.workspace.files, [path], { kind: "file", not: false });
    const raw = this.workspace.files.read(path).toString();
    const text = this.asCompared(raw.replaceAll("\r\n", "\n"));
    return { name: `the file "${path}"`, text, origin: this.originOf(text, [], { raw, hasEscapeCodes: true }) };
  }

  /** A plain text for a check. Its matches go to the report, and are placed in the transcripts of `commands`. */
  subject(name: string, text: string, commands: readonly SpawnedCommand[] = []): Subject {
    return { name, text, origin: this.originOf(text, commands, { raw: text, hasEscapeCodes: false }) };
  }

  /** Tells the report what has happened since the last step. */
  report(): Promise<void> {
    return this.reporter.report(this.opened, this.tags);
  }

  /** Has the folder outlast the scenario, and says where it is. */
  async keepWorkspace(): Promise<void> {
    if (!this.opened || this.kept) return;
    this.kept = true;
    await this.reporter.note(`The workspace is kept at ${this.opened.root}`);
  }

  /** Ends the processes, reports the last of them, and removes the folder unless it is kept. */
  async finish(): Promise<void> {
    this.finished = true;
    try {
      await this.opened?.close({ keep: this.kept });
    } finally {
      await this.report();
    }
    this.updates.throwIfAny();
  }

  private originOf(
    text: string,
    commands: readonly SpawnedCommand[],
    reading: Pick<Origin, "raw" | "hasEscapeCodes">,
  ): Origin {
    let outputs: ShownOutput[] | undefined;
    const shown = (each: SpawnedCommand): ShownOutput => ({
      command: this.commands.indexOf(each),
      output: each.transcript.output,
    });
    return {
      ...reading,
      neighbouringTexts: () => this.plan.neighbouringTexts(),
      specResults: () => this.commands.flatMap(({ allSpecResults }) => allSpecResults),
      spansOf: (range) => spansIn((outputs ??= commands.map(shown)), text, range),
      addMatch: (match) => this.reporter.addMatch(match),
    };
  }

  private asCompared(text: string): string {
    return this.settings.arubaEscapes ? unescapeLoosely(text) : text;
  }
}

/** What all the scenarios of a run share. */
interface Run {
  /** The `worldParameters`, for a World class that does not keep them. */
  readonly parameters?: unknown;
  /** The folder that Cucumber runs in. */
  readonly folder?: string;
}

let run: Run = {};

/** Remembers the run that is starting. */
export function rememberRun(starting: Run): void {
  run = starting;
}

const scenarios = new WeakMap<object, Scenario>();
/** Cucumber's `world` export is a proxy for the World, with another identity, so it finds the scenario by this key. */
const KEY = Symbol("dillspec.scenario");

export function scenarioOf(world: object): Scenario {
  if (typeof world !== "object" || world === null) {
    throw new TypeError("workspaceOf takes the scenario's World: `this`, in a step written with `function`.");
  }
  const known = (Reflect.get(world, KEY) as Scenario | undefined) ?? scenarios.get(world);
  if (known) return known;
  const scenario = new Scenario(world);
  if (!Reflect.defineProperty(world, KEY, { value: scenario, configurable: true })) scenarios.set(world, scenario);
  return scenario;
}
