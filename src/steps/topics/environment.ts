import { StepError, type CheckResult } from "../checks/check";
import { searchRegExp } from "../checks/search";
import type { Text } from "../checks/text";
import { matches } from "../checks/text-checks";
import { LAST_COMMAND, type CommandName } from "../language/expected";
import type { Values } from "../language/parameters";
import { setting, table, type Kind, type Step, type Subject } from "../language/step";
import { runCheck } from "../scenario/run-check";
import type { Scenario } from "../scenario/scenario";
import { file, output } from "../scenario/subjects";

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

/** Sets a variable for `${NAME}` in later steps, and in the environment of later commands. */
function define(scenario: Scenario, name: string, value: string): void {
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new StepError(`"${name}" cannot be the name of a variable. Use letters, digits and _, such as "PORT".`);
  }
  scenario.variables.set(name, value);
  scenario.workspace.env[name] = value;
}

/** Sets a variable to the first group of a regular expression's first match. */
async function remember<V extends Pick<Values, "regexp" | "name">>(
  scenario: Scenario,
  { subject, kind }: { subject: Subject<Text, NoInfer<V>>; kind: Kind },
  values: V,
): Promise<void> {
  const { regexp, name } = values;
  // With an empty alternative it matches anything, and the match has a place for each group.
  if (new RegExp(`${regexp.regexp.source}|`, regexp.regexp.flags).exec("")?.length === 1) {
    throw new StepError(`${regexp.shown} has no group. Put ( ) around the part to remember.`);
  }
  const groupIn = (text: Text): string => searchRegExp(text, regexp).match?.[1] ?? "";
  const judge = (text: Text): CheckResult => {
    // Until its line has ended, the group may still grow.
    const result = matches(text, { regexp: { ...regexp, isAnchored: true } });
    const explain = (): string =>
      `Expected the first group of ${regexp.shown} to match some of ${text.name}, but it is empty.`;
    return result.holds ? { ...result, holds: groupIn(text) !== "", explain } : result;
  };
  define(scenario, name, groupIn(await runCheck(scenario, { subject, kind, judge }, values)));
}

export const environmentSteps: readonly Step[] = [
  setting({
    phrase: "I set the environment variable {name} to {text}",
    meaning: "Sets a variable for later commands.",
    example: 'Given I set the environment variable "LANG" to "C"',
    run: (scenario, { name, text }) => change(scenario, name, text),
  }),
  setting({
    phrase: "I unset the environment variable {name}",
    meaning: "Removes a variable for later commands.",
    example: 'Given I unset the environment variable "CI"',
    run: ({ workspace }, { name }) => void delete workspace.env[name],
  }),
  setting({
    phrase: "I {side} {text} to the environment variable {name}",
    meaning: "Adds to a variable, with no separator.",
    example: 'Given I append " --no-warnings" to the environment variable "NODE_OPTIONS"',
    run: (scenario, { side, name, text }) => change(scenario, name, text, side),
  }),
  setting({
    phrase: "I set the environment variable[s] to {table}",
    meaning: "Sets each variable of a table headed `variable` and `value`.",
    example: `Given I set the environment variables to:${table(["variable", "value"], ["LANG", "C"])}`,
    run: (scenario, values) => changeAll(scenario, values.table),
  }),
  setting({
    phrase: "I {side} the value[s] to the environment variable[s] {table}",
    meaning: "Adds to each variable of a table headed `variable` and `value`.",
    example: `Given I append the values to the environment variables:${table(["variable", "value"], ["PATH", ":/opt/bin"])}`,
    run: (scenario, values) => changeAll(scenario, values.table, values.side),
  }),
  setting({
    phrase: "a free port in {name}",
    meaning: "Sets the variable, and `${NAME}` in later steps, to a port of 127.0.0.1 that no other scenario is given.",
    example: 'Given a free port in "PORT"',
    run: async (scenario, { name }) => define(scenario, name, String(await scenario.workspace.freePort())),
  }),
  setting({
    phrase: "I remember {regexp} from [the] {channel} [from {from}] as {name}",
    meaning:
      "Sets the variable, and `${NAME}` in later steps, to the first group of the first match. " +
      "It reads the last command unless one is named, and waits if that is still running.",
    example: 'When I remember /job (\\w+)/ from the output as "JOB"',
    run(scenario, values) {
      const kind = values.regexp.needsWholeText ? "at end" : "positive";
      const from: CommandName = values.from ?? LAST_COMMAND;
      return remember<typeof values>(scenario, { subject: output, kind }, { ...values, from });
    },
  }),
  setting({
    phrase: "I remember {regexp} from the file [named] {path} as {name}",
    meaning: "The same, from a file.",
    example: 'When I remember /^id=(.+?)$/ from the file "job.ini" as "JOB"',
    run: (scenario, values) => remember(scenario, { subject: file, kind: "undoable" }, values),
  }),
  setting({
    phrase: "a mocked home directory",
    meaning: "Does nothing, since `HOME` is always the workspace.",
    example: "Given a mocked home directory",
    run: () => undefined,
  }),
];
