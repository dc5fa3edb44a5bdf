import { EventEmitter } from "node:events";
import { constants } from "node:os";
import type { Command } from "./command";
import { happensWithin, inSeconds } from "./deadline";
import { plainText, showTranscript } from "./display";
import type { Launched } from "./launch";
import { Output, type Channel } from "./output";
import { positive, signalNamed, type WorkspaceSettings } from "./settings";
import type { ResultsFile } from "./results-file";
import type { SpecResults } from "../common/formats/results";
import type { Transcript } from "../common/formats/transcript";
import { WorkspaceError } from "./workspace-error";

const SECONDS_TO_OBEY_SIGTERM = 1;
/** How long a pipe that a grandchild still holds is waited for, in case that is only a `tee` about to finish. */
const SECONDS_TO_DRAIN = 0.05;

/** A `Command`, with the members that only the workspace and the step library use. */
export class SpawnedCommand implements Command {
  readonly printed: Output = new Output();
  /** Emits `change` on new output, and when the command has ended. */
  readonly events: EventEmitter = new EventEmitter();
  readonly ended: Promise<void>;
  /** Set if it runs in a terminal. The output of its transcript is then the rendered screen. */
  readonly terminal?: { readonly columns: number; readonly rows: number };
  exitStatus: number | undefined;
  /** Whether anything has waited for its end, and so has heard of its `fault`. */
  awaited: boolean = false;
  private ending = "still running";
  /** Why it had to be ended. Such a command never counts as having passed or failed. */
  private fault: { readonly ending: string; readonly message: string } | undefined;

  constructor(
    readonly line: string,
    readonly directory: string,
    private readonly process: Launched,
    private readonly settings: () => WorkspaceSettings,
    private readonly results: ResultsFile,
  ) {
    // A command need not read its input.
    process.input?.on("error", () => undefined);
    const drained = Promise.all([...process.streams.keys()].map((channel) => this.collect(channel)));
    this.ended = new Promise<[number | null, NodeJS.Signals | null]>((resolve) => {
      process.child.once("exit", (...how) => resolve(how));
    }).then(async ([status, signal]) => {
      process.tree.leaderExited();
      await happensWithin(SECONDS_TO_DRAIN, drained);
      this.exitStatus = signal ? 128 + constants.signals[signal] : Number(status);
      this.ending = signal ? `ended by ${signal}` : `exit status ${status}`;
      this.events.emit("change");
    });
  }

  get running(): boolean {
    return this.exitStatus === undefined;
  }

  get output(): string {
    return SpawnedCommand.text([this], "output");
  }

  get stdout(): string {
    return SpawnedCommand.text([this], "stdout");
  }

  get stderr(): string {
    return SpawnedCommand.text([this], "stderr");
  }

  get transcript(): Transcript {
    return { command: this.line, output: plainText(this.output), ending: this.fault?.ending ?? this.ending };
  }

  /** What each run of the spec runner within this command reported, oldest first. */
  get allSpecResults(): readonly SpecResults[] {
    return this.results.read();
  }

  /** What the last of them reported. */
  get specResults(): SpecResults | undefined {
    return this.allSpecResults.at(-1);
  }

  /** One channel of several commands, in the order written. */
  static text(commands: readonly SpawnedCommand[], channel: Channel): string {
    const merged = commands.find(({ process }) => channel !== "output" && !process.streams.has(channel));
    if (merged) {
      throw new WorkspaceError(
        `The ${channel} of \`${merged.line}\` cannot be read alone: its two streams shared a pipe, to keep their order. ` +
          "Read its output, or set mergeStreams to false.",
      );
    }
    const outputs = commands.map(({ printed }) => printed);
    return Output.text(outputs, channel);
  }

  write(data: string | Uint8Array): void {
    const { input } = this.process;
    if (!input) throw this.error("takes no input. Run it interactively.");
    if (input.writableEnded) throw this.error("takes no more input: its stdin stream was closed.");
    if (!this.running) throw this.error("takes no more input: it has ended.");
    input.write(data);
  }

  closeInput(): void {
    const { input } = this.process;
    input?.end(() => input.destroy());
  }

  signal(name: string): void {
    if (!this.process.child.kill(signalNamed(name))) throw this.error("cannot be sent a signal: it has ended.");
  }

  async wait(timeout: number = this.settings().exitTimeout): Promise<void> {
    this.awaited = true;
    if (!(await happensWithin(positive("A timeout", timeout), this.ended))) {
      const hint = this.process.input?.writable ? " Its stdin stream was still open." : "";
      const setting = timeout === this.settings().exitTimeout ? " (exitTimeout)" : "";
      this.fault ??= {
        ending: `timed out after ${inSeconds(timeout)}`,
        message: `timed out: it did not end within ${inSeconds(timeout)}${setting}.${hint}`,
      };
      await this.terminate();
    }
    this.throwIfFaulty();
  }

  async stop(): Promise<void> {
    this.process.tree.signal(signalNamed(this.settings().stopSignal));
    await this.wait();
    this.process.tree.kill();
  }

  async terminate(): Promise<void> {
    this.awaited = true;
    await this.endProcesses();
    this.throwIfFaulty();
  }

  /** Ends its processes and lets go of its pipes. */
  async close(): Promise<void> {
    await this.endProcesses();
    for (const stream of [this.process.input, ...this.process.streams.values()]) stream?.destroy();
    this.results.remove();
  }

  throwIfFaulty(): void {
    if (this.fault) throw this.error(this.fault.message);
  }

  private async endProcesses(): Promise<void> {
    this.process.tree.signal("SIGTERM");
    if (this.running) await happensWithin(SECONDS_TO_OBEY_SIGTERM, this.ended);
    this.process.tree.kill();
    await this.ended;
  }

  private error(problem: string): WorkspaceError {
    return new WorkspaceError(`\`${this.line}\` ${problem}\n\n${showTranscript(this.transcript)}`);
  }

  /** Resolves when the stream has closed. */
  private collect(channel: Channel): Promise<void> {
    const stream = this.process.streams.get(channel);
    stream?.on("data", (chunk: Buffer) => {
      const { outputLimit } = this.settings();
      const room = Math.max(0, outputLimit - this.printed.bytes);
      this.printed.add(channel, chunk.subarray(0, room));
      if (chunk.length > room) {
        const limit = outputLimit % 2 ** 20 === 0 ? `${outputLimit / 2 ** 20} MiB` : `${outputLimit} bytes`;
        this.fault ??= {
          ending: "ended at the output limit",
          message: `was ended: it printed more than ${limit} (outputLimit).`,
        };
        this.process.tree.kill();
        stream.destroy();
      }
      this.events.emit("change");
    });
    return new Promise((resolve) => stream?.once("close", () => resolve(this.printed.end(channel))));
  }
}
