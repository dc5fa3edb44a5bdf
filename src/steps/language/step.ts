import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Scenario } from "../scenario/scenario";
import type { Values } from "./parameters";

/** The values that a phrase names. */
type ValuesOf<Phrase extends string> = Pick<
  Values,
  { [Name in keyof Values]: Phrase extends `${string}{${Name}}${string}` ? Name : never }[keyof Values]
>;

interface StepText {
  /**
   * `[x]` is optional, `a/b` and `(a b|c d)` are alternatives, and `{name}` is a parameter. A parameter at the end may
   * be a doc string or a table, after a colon. Cucumber's pattern and the reference are both made from this.
   */
  readonly phrase: string;
  readonly meaning: string;
  /** Gherkin, with its keyword. */
  readonly example: string;
}

/** What the guards against a step that proves nothing need to know about it. */
interface StepTraits<StepValues> {
  /** Set if the phrase has a fixed `not`, as opposed to `{not}`. */
  readonly isNegated?: boolean;
  /** Set if the step talks to a running command or stops it, and so shows that the scenario expects it to run on. */
  readonly isForRunningCommand?: boolean;
  /** Set if the step checks that some files are absent, though its phrase has no `not`. */
  readonly forbidsFiles?: boolean;
  /** Set if the step changes files. It gives the check that someone who writes the step under `Then` may have meant. */
  meantCheck?(values: StepValues): string;
  /** Set if the step checks what commands printed, though its phrase has no `{channel}`. */
  commandsRead?(scenario: Scenario, values: StepValues): readonly SpawnedCommand[];
}

export interface Step extends StepText, StepTraits<Values> {
  run(scenario: Scenario, values: Values): void | Promise<void>;
}

/** The steps of one topic. */
export interface StepTopic {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** Types a step's values by its phrase. */
export function step<const Phrase extends string>(
  definition: StepText &
    StepTraits<ValuesOf<Phrase>> & {
      readonly phrase: Phrase;
      readonly run: (scenario: Scenario, values: ValuesOf<Phrase>) => void | Promise<void>;
    },
): Step {
  return definition;
}

/** A doc string, for an example. */
export const docString = (...lines: string[]): string => ['"""', ...lines, '"""'].map((line) => `\n  ${line}`).join("");

/** A table, for an example. */
export function table(...rows: string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `\n  | ${row.map((cell, column) => cell.padEnd(width(column))).join(" | ")} |`).join("");
}
