import { unescapeLoosely, unquote } from "../../common/escapes";
import { KEPT_WORKSPACE_NOTE } from "../../common/formats/facts";
import { DEBUG_VARIABLE, isOn } from "../../common/variables";
import type { Workspace } from "../../workspace";
import type { Channel } from "../../workspace/output";
import { Settler } from "../../workspace/settle";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { StepError } from "../checks/check";
import type { TextRules } from "../checks/text";
import type { CommandName } from "../language/expected";
import { Variables } from "../language/variables";
import { fileFacts } from "./file-facts";
import { Plan } from "./plan";
import { announces, Reporter, type Attach } from "./reporter";
import { readSettings, type Settings } from "./settings";

/** What Cucumber's own World has. A host's class may have neither. */
interface World {
  readonly parameters?: unknown;
  readonly attach?: Attach;
}

/** Set as a run starts: its `worldParameters`, for a World class that does not keep them, and Cucumber's folder. */
export const run: { parameters?: unknown; folder?: string } = {};

/** A text that a step has waited for, and the command that printed it. */
export interface FinishedWait {
  readonly command: SpawnedCommand;
  readonly channel: Channel;
  readonly text: string;
}

/** One run of one scenario. A retry gets a new one. */
export class Scenario {
  tags: ReadonlySet<string> = new Set();
  /** Seconds to wait after starting a command in the background. */
  startupWait: number = 0;
  /** Whether Cucumber has reported a failure, so that the workspace is kept. */
  hasFailed: boolean = false;
  /** Whether one of our steps has thrown. A step of the user's own may have caught that. */
  hasThrown: boolean = false;
  plan: Plan = new Plan([], undefined);
  readonly finishedWaits: FinishedWait[] = [];
  /** The commands that were started `as "name"`. */
  private readonly labelled = new Map<string, SpawnedCommand>();
  readonly settler: Settler = new Settler();
  readonly variables: Variables = new Variables();
  readonly reporter: Reporter;
  /** The failures of stale checks, under `DILLSPEC_UPDATE`. */
  readonly deferredFailures: string[] = [];
  /** The command that a step has stopped last, and the latest one at that time. */
  lastStop: { readonly stopped: SpawnedCommand; readonly latest: SpawnedCommand } | undefined;
  private opened: Workspace | undefined;
  private finished = false;
  private read: Settings | undefined;

  constructor(private readonly world: World) {
    this.reporter = new Reporter(typeof world.attach === "function" ? world.attach.bind(world) : undefined);
  }

  get settings(): Settings {
    const { parameters } = this.world;
    return (this.read ??= readSettings(
      parameters && Object.hasOwn(parameters, "dillspec") ? parameters : run.parameters,
    ));
  }

  get rules(): TextRules {
    return {
      arubaEscapes: this.settings.arubaEscapes,
      variables: this.variables,
      isAsWritten: this.tags.has("@as-written"),
      keepsLineEndings: this.tags.has("@keep-line-endings"),
      stepText: this.plan.running?.written.text,
      neighbouringTexts: () => this.plan.neighbouringTexts(),
    };
  }

  /** Made on first use, so that a host's other scenarios cost nothing. */
  get workspace(): Workspace {
    if (this.finished) {
      throw new StepError(
        "The scenario's workspace is closed. After hooks run last to first, so load dillspec's steps before defining this one.",
      );
    }
    if (this.opened) return this.opened;
    // Cucumber's main process and an idle worker never get here, and so never load that bundle.
    const { Workspace } = require("../../workspace") as typeof import("../../workspace");
    this.opened = new Workspace({
      ...this.settings.workspace,
      projectFolder: run.folder,
      debug: isOn(process.env, DEBUG_VARIABLE),
    });
    this.opened.files.onChange = (change) => this.reporter.record(...fileFacts(change, this));
    for (const { report } of this.plan.steps) {
      if (report) this.opened.history.watch(() => this.variables.expand(unquote(report)));
    }
    return this.opened;
  }

  /** The folder that Cucumber runs in. */
  get folder(): string {
    return run.folder ?? process.cwd();
  }

  get commands(): readonly SpawnedCommand[] {
    return this.opened?.spawned ?? [];
  }

  /** Two pipes cannot tell which was written first, so a command gets two only if something may read them apart. */
  get startOptions(): { mergeStreams: boolean } {
    const { tags, plan, settings } = this;
    const readsOnlyOutput =
      plan.source !== undefined && !announces(tags, "output") && plan.steps.every((step) => step.readsOnlyOutput);
    return { mergeStreams: tags.has("@merge-streams") || (readsOnlyOutput && settings.mergeStreams) };
  }

  /** The latest command with this name or line, or the latest of all. */
  command(name?: CommandName): SpawnedCommand {
    const [{ commands }, latest] = [this, this.commands.at(-1)];
    if (!latest) throw new StepError("No command has run yet in this scenario.");
    if (typeof name !== "string") return latest;
    // Quotes unescape and backticks do not, so one command can be spelled in two ways.
    const found =
      this.labelled.get(name) ??
      commands.findLast((each) => each.line === name) ??
      commands.findLast((each) => unescapeLoosely(each.line) === unescapeLoosely(name));
    if (found) return found;
    const lines = [...commands.map((each) => each.line), ...this.labelled.keys()].map((each) => `\n  ${each}`).join("");
    throw new StepError(`No command \`${name}\` has run in this scenario. These have:${lines}`);
  }

  /** The named command, or all of them. */
  commandsNamed(name: CommandName | undefined): readonly SpawnedCommand[] {
    const named = this.command(name);
    return name === undefined ? this.commands : [named];
  }

  /** Lets `label`, if there is one, stand for the command that `start` starts. With a wrong label, nothing starts. */
  async startAs(label: string | undefined, start: () => Promise<unknown>): Promise<void> {
    if (label === "") throw new StepError("A command's name cannot be empty.");
    const earlier = label && this.labelled.get(label);
    if (earlier && !earlier.awaited) {
      throw new StepError(
        `"${label}" already names \`${earlier.line}\`. Stop that command first, or choose another name.`,
      );
    }
    await start();
    if (label) this.labelled.set(label, this.command());
  }

  /**
   * The command that a step is about to stop. One that has ended, while another runs, cannot be the one meant, unless it
   * `mayHaveEnded` right after printing what the step waited for.
   */
  commandToStop(name?: CommandName, { mayHaveEnded = false }: { mayHaveEnded?: boolean } = {}): SpawnedCommand {
    const command = this.command(name);
    const other = this.commands.findLast(({ running }) => running);
    if (other && !command.running && !mayHaveEnded) {
      throw new StepError(
        `\`${command.line}\` has already ended, with exit status ${command.exitStatus}, and \`${other.line}\` is still running.\n` +
          `To stop that one, write: I stop the command \`${other.line}\``,
      );
    }
    this.lastStop = { stopped: command, latest: this.command() };
    return command;
  }

  /** How long a command's end is waited for. */
  get secondsToEnd(): number {
    const { debug, settings } = this.workspace;
    return debug ? Infinity : settings.exitTimeout;
  }

  /** Tells the report what has happened since the last step. */
  report(): Promise<void> {
    return this.reporter.report(this.opened, this);
  }

  /** After a failure: has the folder outlast the scenario, and says where it is. */
  async keepWorkspace(): Promise<void> {
    this.hasFailed = true;
    if (this.opened) await this.reporter.note(`${KEPT_WORKSPACE_NOTE} ${this.opened.root}`);
  }

  /** Ends the processes, reports the last of them, and removes the folder unless it is kept. */
  async finish(): Promise<void> {
    this.finished = true;
    // A failure has shown the commands already.
    const hasShownFailure = this.hasFailed || this.hasThrown || this.deferredFailures.length > 0;
    if (!hasShownFailure) await this.reporter.warnOfUnseenFailures(this.commands);
    try {
      await this.opened?.close({ keep: this.hasFailed });
    } finally {
      await this.report();
    }
  }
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
