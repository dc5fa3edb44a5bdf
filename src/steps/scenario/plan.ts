import type { GherkinDocument, Pickle, PickleStep } from "@cucumber/messages";
import { QUOTED, unquote } from "../../common/escapes";

/** One step of a scenario, as it is known before the scenario runs. */
export interface PlannedStep {
  readonly written: PickleStep;
  /** That of the library's definition which matches it. Absent for a step of the user's own. */
  readonly pattern: RegExp | undefined;
  /** A step of the user's own may do anything, and counts as a command. */
  readonly role: "command" | "file change" | "negated check" | "other";
  /** Whether it is sure not to read `stdout` or `stderr` alone. */
  readonly readsOnlyOutput: boolean;
  /** Whether it talks to a running command, or stops it. */
  readonly isForRunningCommand?: boolean | undefined;
  /** Whether it checks an exit status. */
  readonly checksStatus?: boolean;
}

/** The scenario that Cucumber runs, and the feature that it comes from. */
export interface PlanSource {
  readonly pickle: Pickle;
  readonly gherkinDocument?: GherkinDocument;
}

/** The cells of a step's table, or its doc string. */
export function blockTextsOf({ argument }: PickleStep): string[] {
  if (argument?.docString) return [argument.docString.content];
  return argument?.dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)) ?? [];
}

/** Whether a step stands under `Then`. Its type is an enum in a package that we do not load. */
export const isUnderThen = ({ type }: PickleStep): boolean => (type as string | undefined) === "Outcome";

function textsOf(step: PickleStep): string[] {
  const quoted = step.text.match(new RegExp(QUOTED, "g")) ?? [];
  return [step.text, ...quoted.map(unquote), ...blockTextsOf(step)].filter((text) => text !== "");
}

/** A scenario's steps, and how far it has come. Cucumber tells a step nothing of its keyword or its neighbours. */
export class Plan {
  /** Whether a step that ran did not pass, so that the rest were skipped. */
  isCutShort: boolean = false;
  private position = 0;

  constructor(
    readonly steps: readonly PlannedStep[],
    readonly source: PlanSource | undefined,
  ) {}

  /** The step that is running; or, between steps, the next one. */
  get current(): PlannedStep | undefined {
    return this.steps[this.position];
  }

  /** The steps after the current one. */
  get later(): readonly PlannedStep[] {
    return this.steps.slice(this.position + 1);
  }

  /** Moves on from a step that has run. */
  advance({ hasPassed }: { hasPassed: boolean }): void {
    this.position++;
    this.isCutShort ||= !hasPassed;
  }

  /** What the positive checks around the current step look for. */
  neighbouringTexts(): string[] {
    return this.neighbours()
      .filter(({ role }) => role === "other")
      .flatMap(({ written }) => textsOf(written));
  }

  /** Whether the current step, or one around it, checks an exit status. */
  isStatusChecked(): boolean {
    return [this.current, ...this.neighbours()].some((step) => step?.checksStatus);
  }

  /** Whether the current step checks an exit status, or stands under `Then` and is not negated. */
  isAtPositiveCheck(): boolean {
    const { current } = this;
    if (!current || current.role === "negated check") return false;
    return current.checksStatus === true || isUnderThen(current.written);
  }

  /** The steps around the current one, as far as the commands on either side. */
  private neighbours(): PlannedStep[] {
    const upToCommand = (steps: readonly PlannedStep[]): readonly PlannedStep[] => {
      const end = steps.findIndex(({ role }) => role === "command");
      return end === -1 ? steps : steps.slice(0, end);
    };
    return [...upToCommand(this.steps.slice(0, this.position).reverse()), ...upToCommand(this.later)];
  }
}
