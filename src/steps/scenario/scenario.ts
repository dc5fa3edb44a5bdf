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
import { Reporter, type Attach } from "./reporter";
import { readSettings, type Settings } from "./settings";
import { spansIn, type ShownOutput } from "./spans";
import { Updates } from "./updates";

/** What Cucumber's own World has. A host's class may have neither. */
interface World {
  readonly parameters?: unknown;
  readonly attach?: Attach;
}

/** One attempt at one scenario. */
export class Scenario {
  tags: ReadonlySet<string> = new Set();
  /** Whether every step is ours and none reads `stdout` or `stderr` alone. */
  readsOnlyOutput: boolean = false;
  /** Seconds to wait after starting a command in the background. */
  startupWait: number = 0;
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
    this.updates = new Updates(attach);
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

  get project(): Project {
    return this.opened?.project ?? readProject(run.folder ?? process.cwd());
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

  /** One command, or all of them, once ended. */
  async endedCommands(name?: CommandName): Promise<readonly SpawnedCommand[]> {
    const named = this.command(name);
    const commands = name === undefined ? this.commands : [named];
    for (const command of commands) await command.wait();
    return commands;
  }

  /** What one command, or all of them, printed by the time they ended. */
  async output({ channel, from }: { channel: Channel; from?: CommandName | undefined }): Promise<Subject> {
    const name = from === undefined ? `the ${channel}` : `the ${channel} of \`${this.command(from).line}\``;
    const commands = await this.endedCommands(from);
    return this.subject(name, this.textOf(commands, channel), commands);
  }

  /** A text for a check. Its matches go to the report, and are placed in the transcripts of `commands`. */
  subject(name: string, text: string, commands: readonly SpawnedCommand[] = []): Subject {
    let outputs: ShownOutput[] | undefined;
    const shown = (each: SpawnedCommand): ShownOutput => ({
      command: this.commands.indexOf(each),
      output: each.transcript.output,
    });
    const origin: Origin = {
      specResults: () => [],
      spansOf: (range) => spansIn((outputs ??= commands.map(shown)), text, range),
      addMatch: (match) => this.reporter.addMatch(match),
    };
    return { name, text, origin };
  }

  /** What the command started last printed by the time it ended. */
  lastOutput(): Promise<Subject> {
    return this.output({ channel: "output", from: LAST_COMMAND });
  }

  /** What the commands have printed so far, as checks read it. */
  textOf(commands: readonly SpawnedCommand[], channel: Channel): string {
    const printed = this.workspace.textOf(commands, channel);
    const keepsAnsi = this.tags.has("@keep-ansi-escape-sequences");
    return this.asCompared(keepsAnsi ? printed.replaceAll("\r\n", "\n") : plainText(printed));
  }

  /** A file's text, as checks read it. The step fails if there is no such file. */
  file(path: string): Subject {
    checkExist(this.workspace.files, [path], { kind: "file", not: false });
    const text = this.workspace.files.read(path).toString().replaceAll("\r\n", "\n");
    return this.subject(`the file "${path}"`, this.asCompared(text));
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
      await this.reporter.report(this.commands, this.tags);
    }
    this.updates.throwIfAny();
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
