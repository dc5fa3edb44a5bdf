import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { SpawnedTerminalCommand } from "../../workspace/terminal/terminal-command";
import { StepError, type CheckResult } from "../checks/check";
import type { Text } from "../checks/text";
import { contains, matches } from "../checks/text-checks";
import type { CommandName, Expected } from "../language/expected";
import { check, checksOf, commandStep, docString, interaction, type Step, type Subject } from "../language/step";
import { looksLike } from "../patterns/looks-like";
import type { Scenario } from "../scenario/scenario";
import { textOf } from "../scenario/subjects";

const isInTerminal = (command: SpawnedCommand): command is SpawnedTerminalCommand => command.terminal !== undefined;

/** The named command, or the last that was started in a terminal. */
function terminalOf(scenario: Scenario, from?: CommandName): SpawnedTerminalCommand {
  const command = from === undefined ? scenario.commands.findLast(isInTerminal) : scenario.command(from);
  if (command && isInTerminal(command)) return command;
  const problem = command ? `\`${command.line}\` did not run in a terminal` : "No command has run in a terminal";
  throw new StepError(`${problem}. Use the step "I run \`command\` in a terminal".`);
}

/** `screen`, with blanks after each row that a line of `text` ends with blanks after, as the prompt `Name: ` does. */
function withBlanksOf(text: string, screen: string): string {
  return text.split("\n").reduce((padded, line) => {
    const trimmed = line.trimEnd();
    return trimmed === line || trimmed === "" ? padded : padded.replaceAll(`${trimmed}\n`, () => `${line}\n`);
  }, screen);
}

/** A screen as it is laid out, and each way in which a person may read it. */
interface Screen extends Text {
  readonly readings: readonly Text[];
}

const screen: Subject<Screen, { from: CommandName | undefined; expected?: Expected }> = {
  type: "screen",
  commands: (scenario, { from }) => [terminalOf(scenario, from)],
  // What holds of a blank screen would hold before the program has begun.
  isReadable: (command) => isInTerminal(command) && !command.isBlank,
  read(scenario, { from, expected }) {
    const command = terminalOf(scenario, from);
    const name = from === undefined ? "the terminal" : `the terminal of \`${command.line}\``;
    // A person reads on where a long line wraps, and cannot see whether a row ends in blanks.
    const texts = [command.screen, command.unwrappedScreen].flatMap((each) => [
      each,
      withBlanksOf(expected?.text ?? "", each),
    ]);
    const readings = [...new Set(texts)].map((text) => textOf(scenario, name, text, [command]));
    return { ...(readings[0] as Text), readings };
  },
};

/** A positive check must hold of some reading of the screen, and a negated one of every reading. */
const onScreen =
  <V extends object>(judge: (text: Text, values: V) => CheckResult) =>
  (subject: Screen, values: V): CheckResult => {
    const results = subject.readings.map((text) => judge(text, values));
    return results.find(({ holds }) => holds === !("not" in values && values.not)) ?? (results[0] as CheckResult);
  };

const searchOfScreen = checksOf({ subject: screen, kind: ({ not }) => (not ? "undoable" : "positive") });

export const terminalSteps: readonly Step[] = [
  commandStep({
    phrase: "I run {command} in a terminal [of {width} by {height}] [as {label}]",
    meaning:
      "Starts a command on a pseudo-terminal, by default of 80 columns by 24 rows, and goes on to the next step.",
    example: "When I run `cat` in a terminal",
    run: (scenario, { command, width, height, label }) =>
      scenario.startAs(label, () => scenario.workspace.startInTerminal(command, { columns: width, rows: height })),
  }),
  interaction({
    phrase: "I press {keys} in the terminal",
    meaning:
      "Presses keys, separated by spaces: `Enter`, `Tab`, `Space`, `Escape`, `Up`, `Ctrl+C`, any character, and more.",
    example: 'When I press "Down Enter" in the terminal',
    run: (scenario, { keys }) => terminalOf(scenario).press(keys),
  }),
  searchOfScreen({
    phrase: "the terminal [from {from}] should [{not}] contain {expected}",
    meaning: "Waits for text on the screen, scrollback included. With `not`, waits for the screen to settle.",
    example: 'Then the terminal should contain "Pick a herb"',
    judge: onScreen(contains),
  }),
  searchOfScreen({
    phrase: "the terminal [from {from}] should [{not}] match {regexp}",
    meaning: "As `contain`, with a regular expression.",
    example: "Then the terminal should match /Done in \\d+ ms/",
    judge: onScreen(matches),
  }),
  check({
    phrase: "the terminal [from {from}] should look like {expectedDoc}",
    meaning: "Waits for the whole screen, scrollback included, to fit a pattern with `[..]`, `...` and `[ROOT]`.",
    example: `Then the terminal should look like:${docString("? Pick a herb", "> dill", "...")}`,
    subject: screen,
    kind: "undoable",
    judge: onScreen(looksLike),
  }),
];
