import { check } from "../checks/check";
import { showingFile } from "../checks/file-checks";
import { searchRegExp } from "../checks/search";
import { StepError } from "../checks/step-error";
import type { Subject } from "../checks/subject";
import { checkMatches } from "../checks/text-checks";
import { LAST_COMMAND } from "../language/expected";
import type { Values } from "../language/parameters";
import { step, table, type Step } from "../language/step";
import type { Scenario, Source } from "../scenario/scenario";
import { checkOutputEarly } from "../scenario/waiting";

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

function refuseWithoutGroup({ regexp, shown }: Values["regexp"]): void {
  // With an empty alternative it matches anything, and the match has a place for each group.
  if (new RegExp(`${regexp.source}|`, regexp.flags).exec("")?.length !== 1) return;
  throw new StepError(`${shown} has no group. Put ( ) around the part to remember.`);
}

function remember(scenario: Scenario, subject: Subject, { regexp, name }: Pick<Values, "regexp" | "name">): void {
  checkMatches(subject, { regexp });
  const value = searchRegExp(subject, regexp).match?.[1] ?? "";
  check(
    value !== "",
    () => `Expected the first group of ${regexp.shown} to match some of ${subject.name}, but it is empty.`,
  );
  define(scenario, name, value);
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
    phrase: "a free port in {name}",
    meaning: "Sets the variable, and `${NAME}` in later steps, to a port of 127.0.0.1 that no other scenario is given.",
    example: 'Given a free port in "PORT"',
    run: async (scenario, { name }) => define(scenario, name, String(await scenario.workspace.freePort())),
  }),
  step({
    phrase: "I remember {regexp} from [the] {channel} [from {from}] as {name}",
    meaning:
      "Sets the variable, and `${NAME}` in later steps, to the first group of the first match. " +
      "It reads the last command unless one is named, and waits if that is still running.",
    example: 'When I remember /job (\\w+)/ from the output as "JOB"',
    async run(scenario, values) {
      refuseWithoutGroup(values.regexp);
      const source: Source = { channel: values.channel, from: values.from ?? LAST_COMMAND };
      if (values.regexp.needsWholeText) return remember(scenario, await scenario.output(source), values);
      return checkOutputEarly(scenario, source, {
        find: (output) => searchRegExp(output, values.regexp).match?.[1],
        check: (output) => remember(scenario, output, values),
      });
    },
  }),
  step({
    phrase: "I remember {regexp} from the file [named] {path} as {name}",
    meaning: "The same, from a file.",
    example: 'When I remember /^id=(.+?)$/ from the file "job.ini" as "JOB"',
    run(scenario, values) {
      refuseWithoutGroup(values.regexp);
      showingFile(scenario.file(values.path), (file) => remember(scenario, file, values));
    },
  }),
  step({
    phrase: "a mocked home directory",
    meaning: "Does nothing, since `HOME` is always the workspace.",
    example: "Given a mocked home directory",
    run: () => undefined,
  }),
];
