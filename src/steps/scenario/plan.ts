import type { ITestCaseHookParameter } from "@cucumber/cucumber";
import type { PickleStep } from "@cucumber/messages";
import { QUOTED, unquote } from "../../common/escapes";
import type { StepArgument } from "../../common/formats/facts";

/** One step of a scenario, as it is known before the scenario runs. */
export interface PlannedStep {
  readonly written: PickleStep;
  /** As its definition declares. A step of the user's own has none. */
  readonly role: string | undefined;
  /** The type of a check's subject. */
  readonly subject: string | undefined;
  readonly isNegated: boolean;
  /** Whether it may start a program or deal with a running one, as a step of the user's own may. */
  readonly usesCommand: boolean;
  /** Whether it is sure not to read `stdout` or `stderr` alone. */
  readonly readsOnlyOutput: boolean;
  /** The quoted path of the report that it reads. */
  readonly report: string | undefined;
  /** What its doc string or its table holds, if the reports can make use of that. */
  readonly argument: StepArgument | undefined;
}

/** The scenario that Cucumber runs, and the feature that it comes from. */
export type PlanSource = Pick<ITestCaseHookParameter, "pickle" | "gherkinDocument">;

/** A step's own text, and then its doc string or its cells. */
export function textsOf({ text, argument }: PickleStep): string[] {
  const cells = argument?.dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)) ?? [];
  return [text, ...(argument?.docString ? [argument.docString.content] : cells)];
}

/** Whether a step stands under `Then`. Its type is an enum in a package that we do not load. */
export const isUnderThen = ({ type }: PickleStep): boolean => (type as string | undefined) === "Outcome";

/** The quoted texts in a step's text, with their quotes. */
export const quotedIn = (text: string): string[] => text.match(new RegExp(QUOTED, "g")) ?? [];

/** A scenario's steps, and how far it has come. Cucumber tells a step nothing of its keyword or its neighbours. */
export class Plan {
  /** Whether a step that ran did not pass, so that the rest were skipped. */
  isCutShort: boolean = false;
  /** For each step that has run, how many commands had started by its end. */
  private readonly commandCounts: number[] = [];

  constructor(
    readonly steps: readonly PlannedStep[],
    readonly source: PlanSource | undefined,
  ) {}

  /** The step that is running; or, between steps, the next one. */
  get current(): PlannedStep | undefined {
    return this.steps[this.commandCounts.length];
  }

  /** The current step, unless that is the user's own and is calling one of ours. */
  get running(): PlannedStep | undefined {
    return this.current?.role ? this.current : undefined;
  }

  /** The steps before the current one. */
  get earlier(): readonly PlannedStep[] {
    return this.steps.slice(0, this.commandCounts.length);
  }

  /** The steps after the current one. */
  get later(): readonly PlannedStep[] {
    return this.steps.slice(this.commandCounts.length + 1);
  }

  /** Moves on from a step that has run. */
  advance({ hasPassed, commandCount }: { hasPassed: boolean; commandCount: number }): void {
    this.commandCounts.push(commandCount);
    this.isCutShort ||= !hasPassed;
  }

  /** The steps that have ended while the command with this index was the latest. */
  stepsAfter(commandIndex: number): PlannedStep[] {
    return this.steps.filter((_, index) => this.commandCounts[index] === commandIndex + 1);
  }

  /** What the positive checks around the current step look for. */
  neighbouringTexts(): string[] {
    return this.neighbours()
      .filter(({ role, isNegated }) => role === "check" && !isNegated)
      .flatMap(({ written }) => [...textsOf(written), ...quotedIn(written.text).map(unquote)])
      .filter((text) => text !== "");
  }

  /** Whether the current step, or one around it, checks an exit status. */
  isStatusChecked(): boolean {
    return [this.current, ...this.neighbours()].some((step) => step?.subject === "status");
  }

  /** The steps around the current one, as far as the commands on either side. */
  private neighbours(): PlannedStep[] {
    const start = this.earlier.findLastIndex(({ usesCommand }) => usesCommand) + 1;
    const end = this.later.findIndex(({ usesCommand }) => usesCommand);
    return [...this.earlier.slice(start), ...this.later.slice(0, end === -1 ? undefined : end)];
  }
}
