import { EventEmitter } from "node:events";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { SpecResults } from "../common/formats/results";
import type { Transcript } from "../common/formats/transcript";
import type { Command } from "./command";
import { happensWithin, inSeconds } from "./deadline";
import { plainText, showTranscript } from "./display";
import { LiveOutput } from "./live-output";
import { inOrder, Output, type Channel, type Piece } from "./output";
import type { Activity, Exit, RunningProcess } from "./processes/process";
import type { ResultsFile } from "./results-file";
import { signalNamed, requireSeconds, type WorkspaceSettings } from "./settings";
import type { TerminalSize } from "./terminal/screen";
import { waitForOutput } from "./wait-for-output";
import { WorkspaceError } from "./workspace-error";

const SECONDS_TO_EXIT = 1;
/**
 * How long a pipe that a grandchild still holds is waited for, in case that is only a `tee` about to finish. Windows
 * also needs it for what the command itself wrote last.
 */
const SECONDS_TO_DRAIN = process.platform === "win32" ? 1 : 0.05;

/** What a command knows of the workspace that started it. */
export interface CommandContext {
  readonly line: string;
  readonly directory: string;
  readonly results: ResultsFile;
  /** No wait times out, and the output is shown as it comes. */
  readonly debug: boolean;
  settings(): WorkspaceSettings;
  /** The seconds for which output is waited for. */
  outputTimeout(): number;
}

/** Why a command had to be ended. Such a command never counts as having passed or failed. */
interface Fault {
  /** For the last line of its transcript. */
  readonly ending: string;
  /** Follows its command line in an error. */
  readonly message: string;
}

const inBytes = (bytes: number): string => (bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MiB` : `${bytes} bytes`);

/** A `Command`, with the members that only the workspace and the step library use. */
export class SpawnedCommand implements Command {
  readonly line: string;
  readonly directory: string;
  readonly printed: Output = new Output();
  /** Emits `change` on new output, and when the command has ended. */
  readonly events: EventEmitter = new EventEmitter();
  readonly ended: Promise<void>;
  /** Set if it runs in a terminal. The output of its transcript is then the rendered screen. */
  readonly terminal?: TerminalSize;
  exitStatus: number | undefined;
  /** Whether anything has waited for its end, and so has heard of its `fault`. */
  awaited: boolean = false;
  /** Whether anything has asked for its exit status. */
  isStatusRead: boolean = false;
  /** Whether it was stopped, terminated or sent a signal while it ran. */
  wasSignalled: boolean = false;
  private ending = "still running";
  private fault: Fault | undefined;

  constructor(
    protected readonly process: RunningProcess,
    protected readonly context: CommandContext,
  ) {
    this.line = context.line;
    this.directory = context.directory;
    // A command need not read its input.
    process.input?.on("error", () => undefined);
    const drained = Promise.all([...process.streams].map(([channel, stream]) => this.collect(channel, stream)));
    const exited = process.exited.catch(({ message }: Error): Exit => {
      this.abort({ ending: "lost", message: `was lost: ${message}.` });
      return { signal: "SIGKILL" };
    });
    this.ended = exited.then(async (exit) => {
      await happensWithin(SECONDS_TO_DRAIN, drained);
      this.recordExit(exit);
    });
  }

  get running(): boolean {
    return this.exitStatus === undefined;
  }

  /** Whether the scenario went on while it ran. */
  get inBackground(): boolean {
    return this.process.input !== undefined;
  }

  /** What can be read of it: `stdout` and `stderr`, or only `output` if they share a pipe or a terminal. */
  get channels(): readonly Channel[] {
    return this.process.streams.has("stdout") ? ["stdout", "stderr"] : ["output"];
  }

  /** Whether its two streams had a pipe each and both were used, so that their order is only that of arrival. */
  get hasUnorderedStreams(): boolean {
    return this.printed.piecesOf("stdout").length > 0 && this.printed.piecesOf("stderr").length > 0;
  }

  get output(): string {
    return inOrder(this.printedPieces("output"));
  }

  get stdout(): string {
    return inOrder(this.printedPieces("stdout"));
  }

  get stderr(): string {
    return inOrder(this.printedPieces("stderr"));
  }

  get transcript(): Transcript {
    return { command: this.line, output: this.shownOutput, ending: this.fault?.ending ?? this.ending };
  }

  /** If it runs in a terminal, the output of its transcript with colour codes. */
  get coloredScreen(): string | undefined {
    return undefined;
  }

  /** What each run of the spec runner within this command reported, oldest first. */
  get allSpecResults(): readonly SpecResults[] {
    return this.context.results.read(this).filter((results) => results !== null);
  }

  /** What the last run reported; `undefined` too if that began and never came to an end. */
  get specResults(): SpecResults | undefined {
    return this.context.results.read(this).at(-1) ?? undefined;
  }

  /** Whether the spec runner began a run within this command. */
  get hasBegunSpecs(): boolean {
    return this.context.results.read(this).length > 0;
  }

  /** One channel as checks read it: as printed, or for a terminal as rendered. */
  shownPieces(channel: Channel): readonly Piece[] {
    return this.printedPieces(channel);
  }

  /** In a terminal, the error for a screen that has stayed blank. */
  blankError?(): WorkspaceError;

  /** What it has done so far, for `Settler`. */
  activity(): Activity {
    const threads = this.process.tree.threads();
    return { bytesPrinted: this.printed.bytes, isPending: threads === undefined, threads: threads ?? [] };
  }

  write(data: string | Uint8Array): void {
    const { input } = this.process;
    if (!input) throw this.error("takes no input. Run it interactively.");
    if (input.writableEnded) throw this.error("takes no more input: its stdin stream was closed.");
    if (!this.running) throw this.error("takes no more input: it has ended.");
    input.write(data);
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- In a terminal it takes time.
  async type(line: string): Promise<void> {
    this.write(`${line}\n`);
  }

  closeInput(): void {
    const { input } = this.process;
    input?.end(() => input.destroy());
  }

  signal(name: string): void {
    if (!this.process.tree.signalLeader(signalNamed(name))) throw this.error("cannot be sent a signal: it has ended.");
    this.wasSignalled = true;
  }

  async waitFor(wanted: string | RegExp): Promise<void> {
    if (wanted === "") throw new WorkspaceError("The text to wait for is empty.");
    const holds = (text: string): boolean =>
      typeof wanted === "string" ? text.includes(wanted) : text.search(wanted) !== -1;
    const seconds = this.context.outputTimeout();
    if (await waitForOutput([this], () => holds(plainText(inOrder(this.shownPieces("output")))), seconds)) return;
    const when = this.running ? `within ${inSeconds(seconds)} (ioWaitTimeout)` : "before it ended";
    throw this.error(`did not show ${typeof wanted === "string" ? JSON.stringify(wanted) : String(wanted)} ${when}.`);
  }

  wait(timeout?: number): Promise<void> {
    this.isStatusRead = true;
    return this.waitForEnd(timeout);
  }

  /** As `wait`, for a caller that does not go on to read the exit status. */
  async waitForEnd(timeout: number = this.context.settings().exitTimeout): Promise<void> {
    requireSeconds("A timeout", timeout);
    this.awaited = true;
    const seconds = this.context.debug ? Infinity : timeout;
    if (this.running && (seconds === 0 || !(await happensWithin(seconds, this.ended)))) await this.timeOut(timeout);
    this.throwIfFaulty();
  }

  /** Ends it for not having ended within `seconds`, and rejects. */
  async timeOut(seconds: number): Promise<never> {
    const hint = this.process.input?.writable && !this.terminal ? " Its stdin stream was still open." : "";
    const setting = seconds === this.context.settings().exitTimeout ? " (exitTimeout)" : "";
    const fault = (this.fault ??= {
      ending: `timed out after ${inSeconds(seconds)}`,
      message: `timed out: it did not end within ${inSeconds(seconds)}${setting}.${hint}`,
    });
    this.awaited = true;
    await this.endProcesses();
    throw this.error(fault.message);
  }

  async stop(): Promise<void> {
    const { stopSignal, exitTimeout } = this.context.settings();
    this.wasSignalled ||= this.running;
    this.process.tree.signalAll(signalNamed(stopSignal));
    // A zero timeout still gets 1 s to exit.
    await this.waitForEnd(exitTimeout || SECONDS_TO_EXIT);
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
    this.context.results.keep();
  }

  throwIfFaulty(): void {
    if (this.fault) throw this.error(this.fault.message);
  }

  /** The output of its transcript. */
  protected get shownOutput(): string {
    return plainText(this.output);
  }

  protected printedPieces(channel: Channel): readonly Piece[] {
    if (channel !== "output" && !this.process.streams.has(channel)) throw this.cannotRead(channel);
    return this.printed.piecesOf(channel);
  }

  protected cannotRead(channel: Channel): WorkspaceError {
    return new WorkspaceError(
      `The ${channel} of \`${this.line}\` cannot be read alone: its two streams shared a pipe, to keep their order. ` +
        "Read its output, or set mergeStreams to false and leave out the tag @merge-streams.",
    );
  }

  /** Ends it at once, for a reason that whatever waits for it will report. */
  protected abort(fault: Fault): void {
    this.fault ??= fault;
    this.process.tree.kill();
  }

  protected error(problem: string): WorkspaceError {
    return new WorkspaceError(`\`${this.line}\` ${problem}\n\n${showTranscript(this.transcript)}`);
  }

  private async endProcesses(): Promise<void> {
    this.wasSignalled ||= this.running;
    this.process.tree.signalAll("SIGTERM");
    if (this.running) await happensWithin(SECONDS_TO_EXIT, this.ended);
    this.process.tree.kill();
    await this.ended;
  }

  private recordExit(exit: Exit): void {
    this.exitStatus = "signal" in exit ? 128 + constants.signals[exit.signal] : exit.status;
    this.ending = "signal" in exit ? `ended by ${exit.signal}` : `exit status ${exit.status}`;
    this.events.emit("change");
  }

  /** Resolves when the stream has closed. */
  private collect(channel: Channel, stream: Readable): Promise<void> {
    const live = this.context.debug ? new LiveOutput() : undefined;
    stream.once("close", () => live?.end());
    stream.on("data", (chunk: Buffer) => {
      const { outputLimit } = this.context.settings();
      const room = Math.max(0, outputLimit - this.printed.bytes);
      this.printed.add(channel, chunk.subarray(0, room));
      live?.write(chunk.subarray(0, room));
      if (chunk.length > room) {
        const message = `was ended: it printed more than ${inBytes(outputLimit)} (outputLimit).`;
        this.abort({ ending: "ended at the output limit", message });
        stream.destroy();
      }
      this.events.emit("change");
    });
    return new Promise((resolve) => stream.once("close", () => resolve(this.printed.end(channel))));
  }
}
