import { inSeconds } from "../../workspace/deadline";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { waitForOutput } from "../../workspace/wait-for-output";
import { AssertionError, type CheckResult } from "../checks/check";
import type { Values } from "../language/parameters";
import type { CheckBody, Kind, Subject } from "../language/step";
import { withAdvice, withTranscripts } from "./failures";
import { applyGuards } from "./guards";
import type { Scenario } from "./scenario";
import { offerUpdate } from "./updates";

const TO_NAME_ONE =
  'This check reads every command, and waits for each to end. To read one, write "the output from the last command" or "the output from `command`".';

/** One look at a subject. There is no `subject` if it could not be read, as a missing file cannot. */
type Judgement<T> = CheckResult & { readonly subject?: T };

/** One run of one check. */
class CheckRun<T, V> {
  private readonly commands: readonly SpawnedCommand[];

  constructor(
    private readonly scenario: Scenario,
    private readonly check: CheckBody<T, V>,
    private readonly values: V,
  ) {
    this.commands = check.subject.commands(scenario, values);
  }

  private get running(): SpawnedCommand[] {
    return this.commands.filter(({ running }) => running);
  }

  /** Waits as the check's kind says, and judges. */
  async judge(): Promise<Judgement<T>> {
    const { kind, subject } = this.check;
    const ownKind = typeof kind === "function" ? kind(this.values) : kind;
    if (ownKind === "at end" || (subject.type === "output" && this.running.length === 0)) await this.waitForEnd();
    for (const command of this.commands) command.throwIfFaulty();
    if (this.running.length === 0) return this.attempt();
    // A negated check that fails now has failed, though the text may go away again.
    if (subject.type !== "program" && !(this.values as Partial<Values>).not) return this.untilItHolds(ownKind);
    if (!(await waitForOutput(this.commands, () => this.isReadable(), this.seconds))) return this.timeOut(undefined);
    await this.settle();
    return this.attempt();
  }

  /** Output may come until the command ends. Any other subject has the timeout for input and output. */
  private get seconds(): number {
    const { scenario } = this;
    return this.check.subject.type === "output" ? scenario.secondsToEnd : scenario.workspace.outputTimeout;
  }

  private isReadable(): boolean {
    return this.running.every((command) => this.check.subject.isReadable?.(command) ?? true);
  }

  private async attempt(triesLeft = 3): Promise<Judgement<T>> {
    try {
      const subject = await this.check.subject.read(this.scenario, this.values);
      return { ...this.check.judge(subject, this.values), subject };
    } catch (error) {
      if (error instanceof AssertionError) return { holds: false, explain: () => error.message };
      // A running command may remove a file while it is read.
      if ((error as NodeJS.ErrnoException).code === "ENOENT" && triesLeft > 1) return this.attempt(triesLeft - 1);
      throw error;
    }
  }

  private async waitForEnd(): Promise<void> {
    for (const command of this.commands) {
      const isRunning = command.running;
      if (isRunning) this.scenario.settler.reset();
      await command.waitForEnd().catch((error: Error) => {
        throw isRunning && this.commands.length > 1 ? withAdvice(error, TO_NAME_ONE) : error;
      });
    }
  }

  private async settle(): Promise<boolean> {
    const hasSettled = await this.scenario.settler.settle(this.commands, this.scenario.workspace.settings.settleTime);
    for (const command of this.commands) command.throwIfFaulty();
    return hasSettled;
  }

  private async untilItHolds(kind: Kind): Promise<Judgement<T>> {
    let [secondsLeft, canSettle] = [this.seconds, true];
    let last!: Judgement<T>;
    const holds = async (): Promise<boolean> => {
      // Asked first, since the subject may become readable just after it was read.
      const isReadable = this.isReadable();
      last = await this.attempt();
      if (!last.holds) this.scenario.settler.reset();
      return isReadable && last.holds;
    };
    for (;;) {
      const start = performance.now();
      if (!(await waitForOutput(this.commands, holds, secondsLeft))) return this.timeOut(last);
      if (!canSettle || (kind === "positive" && !last.isUndoable)) return last;
      secondsLeft -= (performance.now() - start) / 1000;
      // A command that never settles is waited for only once.
      canSettle = await this.settle();
      if (await holds()) return last;
    }
  }

  /** The result, or the error, for a wait that is over while the check does not hold. */
  private async timeOut(last: Judgement<T> | undefined): Promise<Judgement<T>> {
    const [command] = this.running;
    if (!command) return this.attempt();
    if (!last || last.holds) {
      throw command.blankError?.() ?? (await command.timeOut(this.seconds).catch((error: Error) => error));
    }
    // Ending the command may make it print more, which is no part of what the check saw.
    const failure = last.explain();
    let head = `Timed out after ${inSeconds(this.seconds)} (ioWaitTimeout). `;
    if (this.check.subject.type === "output") {
      const { message } = await command.timeOut(this.seconds).catch((error: Error) => error);
      head = `${message.split("\n\n", 1).join()}\n${this.commands.length > 1 ? `${TO_NAME_ONE}\n` : ""}`;
    }
    return { ...last, explain: () => head + failure };
  }
}

/** After a check of an exit status or of results has held, the site can say that the command was meant to fail. */
function recordCheckedOutcomes(scenario: Scenario, subject: Subject<unknown, unknown>, values: unknown): void {
  if (subject.type !== "status" && subject.type !== "results") return;
  for (const command of subject.commands(scenario, values)) {
    // A status of 0 says nothing about failures that the command printed.
    if (subject.type === "status" && command.exitStatus === 0) continue;
    scenario.reporter.record({ type: "outcome checked", command: scenario.commands.indexOf(command) });
  }
}

/**
 * Runs a check: waits, judges, reports its matches, offers its update, and applies the guards. A step that does more
 * than check calls this too, and gets the subject of which the check held.
 */
export async function runCheck<T, V>(scenario: Scenario, check: CheckBody<T, V>, values: V): Promise<T> {
  const guarded = { scenario, subject: check.subject as Subject<T, unknown>, values: values as Partial<Values> };
  await applyGuards("before", guarded);
  const { subject, ...result } = await new CheckRun(scenario, check, values).judge();
  scenario.reporter.add(result);
  if (result.holds) {
    await applyGuards("after a pass", { ...guarded, actual: subject });
    recordCheckedOutcomes(scenario, guarded.subject, values);
  } else {
    const shown = subject && check.subject.show ? [check.subject.show(subject)] : [];
    const failure = withTranscripts(scenario, [result.explain(), ...shown].join("\n\n"));
    if (!offerUpdate(scenario, result, failure)) throw new AssertionError(failure);
  }
  return subject as T;
}
