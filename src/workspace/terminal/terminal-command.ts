import { setTimeout as sleep } from "node:timers/promises";
import type { TerminalCommand } from "../command";
import { happensWithin, inSeconds } from "../deadline";
import type { Channel, Piece } from "../output";
import type { Activity } from "../processes/process";
import type { TerminalProcess } from "../processes/terminal";
import { Settler } from "../settle";
import { SpawnedCommand, type CommandContext } from "../spawned-command";
import { waitForOutput } from "../wait-for-output";
import { WorkspaceError } from "../workspace-error";
import { codeOfKey, ESCAPE, splitKeys } from "./keys";
import { SCROLLBACK_ROWS, type TerminalSize } from "./screen";

/** How long a key that changes nothing on the screen is given, so that the next is read apart from it. */
const SECONDS_TO_ANSWER_KEY = 0.05;
/** Node's readline waits half a second to tell Escape from the start of another key's code. */
const SECONDS_TO_ANSWER_ESCAPE = 0.6;
/** A program that never rests gets its key after this long. */
const SECONDS_TO_BECOME_IDLE = 2;
const POLL_MILLISECONDS = 5;

/** A `TerminalCommand`, with the members that only the workspace and the step library use. */
export class SpawnedTerminalCommand extends SpawnedCommand implements TerminalCommand {
  override readonly terminal: TerminalSize;

  constructor(
    protected override readonly process: TerminalProcess,
    context: CommandContext,
  ) {
    super(process, context);
    this.terminal = process.screen.size;
    this.events.on("change", () => {
      if (!process.screen.isFull) return;
      const message = `was ended: it filled the ${SCROLLBACK_ROWS} rows that a terminal keeps.`;
      this.abort({ ending: "ended at the terminal's last row", message });
    });
  }

  get screen(): string {
    return this.process.screen.text;
  }

  /** The screen, with each line whole that was too long for one row. */
  get unwrappedScreen(): string {
    return this.process.screen.unwrapped;
  }

  override get coloredScreen(): string {
    return this.process.screen.colored;
  }

  async press(keys: string): Promise<void> {
    for (const key of splitKeys(keys)) await this.send(() => codeOfKey(key, this.process.screen));
  }

  override async type(line: string): Promise<void> {
    // A program takes an Enter that comes with other characters for a part of pasted text.
    for (const text of line.split("\n")) {
      if (text !== "") await this.send(() => text);
      await this.press("Enter");
    }
  }

  async settle(): Promise<void> {
    const seconds = this.context.outputTimeout();
    if (!(await waitForOutput([this], () => !this.isBlank, seconds)) && this.isBlank) throw this.blankError();
    if (!(await new Settler().settle([this], this.context.settings().settleTime))) {
      throw this.error("has not settled, so what it will show is not known.");
    }
    this.throwIfFaulty();
  }

  /** Whether it runs and shows nothing. A screen is blank while its program starts, however long that takes. */
  get isBlank(): boolean {
    return this.running && this.screen === "";
  }

  /** The error for a screen that has stayed blank. */
  override blankError(): WorkspaceError {
    const waited = inSeconds(this.context.outputTimeout());
    return this.error(`has shown nothing after ${waited} (ioWaitTimeout), so what it will show is not known.`);
  }

  override activity(): Activity {
    const activity = super.activity();
    return { ...activity, isPending: activity.isPending || this.process.screen.isBehind };
  }

  override shownPieces(channel: Channel): readonly Piece[] {
    const [first] = this.printedPieces(channel);
    return first ? [{ ...first, text: this.unwrappedScreen }] : [];
  }

  protected override get shownOutput(): string {
    return this.screen;
  }

  protected override cannotRead(channel: Channel): WorkspaceError {
    return new WorkspaceError(
      `The ${channel} of \`${this.line}\` cannot be read alone: a terminal has one stream. Read its output.`,
    );
  }

  /** Keys go one at a time, as a person's do: many programs take all that they read at once for one key. */
  private async send(code: () => string): Promise<void> {
    const deadline = performance.now() + SECONDS_TO_BECOME_IDLE * 1000;
    while (this.running && this.process.isBusy() && performance.now() < deadline) await sleep(POLL_MILLISECONDS);
    const sent = code();
    this.write(sent);
    let onChange = (): void => undefined;
    const answered = new Promise<void>((resolve) => this.events.once("change", (onChange = resolve)));
    // A spinner's next frame would look like an answer to Escape.
    if (sent === ESCAPE) await happensWithin(SECONDS_TO_ANSWER_ESCAPE, this.ended);
    else await happensWithin(SECONDS_TO_ANSWER_KEY, answered);
    this.events.off("change", onChange);
  }
}
