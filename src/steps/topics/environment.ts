import { StepError } from "../checks/step-error";
import type { Values } from "../language/parameters";
import { step, table, type Step } from "../language/step";
import type { Scenario } from "../scenario/scenario";

function change({ workspace: { env } }: Scenario, name: string, value: string, side?: Values["side"]): void {
  if (!/^[^=]+$/.test(name)) throw new StepError(`"${name}" cannot be the name of an environment variable.`);
  const old = env[name] ?? "";
  env[name] = side === "append" ? old + value : side === "prepend" ? value + old : value;
}

function changeAll(scenario: Scenario, [header = [], ...rows]: Values["table"], side?: Values["side"]): void {
  const filled = rows.filter((row) => row.some((cell) => cell !== ""));
  if (header.toSorted().join() !== "value,variable" || filled.length === 0) {
    throw new StepError("The table needs the header | variable | value | and at least one row under it.");
  }
  const cell = (row: readonly string[], column: string): string => row[header.indexOf(column)] ?? "";
  for (const row of filled) change(scenario, cell(row, "variable"), cell(row, "value"), side);
}

export const environmentSteps: readonly Step[] = [
  step({
    phrase: "I set the environment variable {name} to {text}",
    meaning: "Sets a variable for later commands.",
    example: 'Given I set the environment variable "LANG" to "C"',
    run: (scenario, { name, text }) => change(scenario, name, text),
  }),
  step({
    phrase: "I unset the environment variable {name}",
    meaning: "Removes a variable for later commands.",
    example: 'Given I unset the environment variable "CI"',
    run: ({ workspace }, { name }) => void delete workspace.env[name],
  }),
  step({
    phrase: "I {side} {text} to the environment variable {name}",
    meaning: "Adds to a variable, with no separator.",
    example: 'Given I append " --no-warnings" to the environment variable "NODE_OPTIONS"',
    run: (scenario, { side, name, text }) => change(scenario, name, text, side),
  }),
  step({
    phrase: "I set the environment variable[s] to {table}",
    meaning: "Sets each variable of a table headed `variable` and `value`.",
    example: `Given I set the environment variables to:${table(["variable", "value"], ["LANG", "C"])}`,
    run: (scenario, values) => changeAll(scenario, values.table),
  }),
  step({
    phrase: "I {side} the value[s] to the environment variable[s] {table}",
    meaning: "Adds to each variable of a table headed `variable` and `value`.",
    example: `Given I append the values to the environment variables:${table(["variable", "value"], ["PATH", ":/opt/bin"])}`,
    run: (scenario, values) => changeAll(scenario, values.table, values.side),
  }),
  step({
    phrase: "a mocked home directory",
    meaning: "Does nothing, since `HOME` is always the workspace.",
    example: "Given a mocked home directory",
    run: () => undefined,
  }),
];
