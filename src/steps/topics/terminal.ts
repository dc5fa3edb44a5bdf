import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { SpawnedTerminalCommand } from "../../workspace/terminal/terminal-command";
import { inSeconds } from "../../workspace/deadline";
import { waitForOutput } from "../../workspace/wait-for-output";
import { findForbidden, hasText } from "../../common/find-text";
import { StepError } from "../checks/step-error";
import type { Subject } from "../checks/subject";
import { checkContains, checkMatches, refuseEmpty } from "../checks/text-checks";
import type { CommandName } from "../language/expected";
import { docString, step, type Step } from "../language/step";
import { checkLooksLike, patternOf } from "../patterns/looks-like";
import type { Scenario } from "../scenario/scenario";

/** One check of a screen. */
interface ScreenCheck {
  readonly from: CommandName | undefined;
  readonly not?: boolean;
  /** The text that is looked for, if it is plain. */
  readonly text?: string;
  /** Whether what the step describes is there. */
  isIn(this: void, screen: string): boolean;
  /** Passes or fails the step. */
  judge(this: void, subject: Subject): void;
}

const isInTerminal = (command: SpawnedCommand): command is SpawnedTerminalCommand => command.terminal !== undefined;

/** The named command, or the last that was started in a terminal. */
function terminalOf(scenario: Scenario, from?: CommandName): SpawnedTerminalCommand {
  const command = from === undefined ? scenario.commands.findLast(isInTerminal) : scenario.command(from);
  if (command && isInTerminal(command)) return command;
  const problem = command ? `\`${command.line}\` did not run in a terminal` : "No command has run in a terminal";
  throw new StepError(`${problem}. Use the step "I run \`command\` in a terminal".`);
}

const commandsRead = (scenario: Scenario, { from }: Pick<ScreenCheck, "from">): SpawnedCommand[] => [
  terminalOf(scenario, from),
];

/** `screen`, with blanks after each row that a line of `text` ends with blanks after, as the prompt `Name: ` does. */
function withBlanksOf(text: string, screen: string): string {
  return text.split("\n").reduce((padded, line) => {
    const trimmed = line.trimEnd();
    return trimmed === line || trimmed === "" ? padded : padded.replaceAll(`${trimmed}\n`, () => `${line}\n`);
  }, screen);
}

/** A positive check waits until it holds. A negated one waits until the screen can be trusted not to change. */
async function checkScreen(scenario: Scenario, { from, not, text = "", isIn, judge }: ScreenCheck): Promise<void> {
  const command = terminalOf(scenario, from);
  const seconds = scenario.workspace.outputTimeout;
  // A person reads on where a long line wraps, and cannot see whether a row ends in blanks.
  const readings = (): string[] =>
    [command.screen, command.unwrappedScreen].flatMap((screen) => [screen, withBlanksOf(text, screen)]);
  // What holds of a blank screen would hold before the program has begun.
  const waitsForIt = !not && !isIn("");
  if (waitsForIt) await waitForOutput([command], () => readings().some(isIn), seconds);
  else await command.settle();
  const found = readings().find(isIn);
  const name = from === undefined ? "the terminal" : `the terminal of \`${command.line}\``;
  try {
    judge(scenario.subject(name, found ?? command.screen, [command]));
  } catch (error) {
    if (waitsForIt && command.running && error instanceof Error) {
      error.message = `Timed out after ${inSeconds(seconds)} (ioWaitTimeout). ${error.message}`;
    }
    throw error;
  }
}

export const terminalSteps: readonly Step[] = [
  step({
    phrase: "I run {command} in a terminal [of {width} by {height}]",
    meaning:
      "Starts a command on a pseudo-terminal, by default of 80 columns by 24 rows, and goes on to the next step.",
    example: "When I run `cat` in a terminal",
    async run({ workspace }, { command, width, height }) {
      await workspace.startInTerminal(command, { columns: width, rows: height });
    },
  }),
  step({
    phrase: "I press {keys} in the terminal",
    meaning:
      "Presses keys, parted by spaces: `Enter`, `Tab`, `Space`, `Escape`, `Up`, `Ctrl+C`, any character, and more.",
    example: 'When I press "Down Enter" in the terminal',
    isForRunningCommand: true,
    run: (scenario, { keys }) => terminalOf(scenario).press(keys),
  }),
  step({
    phrase: "the terminal [from {from}] should [{not}] contain {expected}",
    meaning: "Waits for text on the screen, scrollback included. With `not`, waits for the screen to settle.",
    example: 'Then the terminal should contain "Pick a herb"',
    commandsRead,
    run(scenario, { from, not, expected }) {
      refuseEmpty(expected);
      return checkScreen(scenario, {
        from,
        not,
        text: expected.text,
        isIn: (screen) => (not ? findForbidden(screen, expected.text) !== -1 : hasText(screen, expected.text)),
        judge: (subject) => checkContains(subject, { expected, not }),
      });
    },
  }),
  step({
    phrase: "the terminal [from {from}] should [{not}] match {regexp}",
    meaning: "As `contain`, with a regular expression.",
    example: "Then the terminal should match /Done in \\d+ ms/",
    commandsRead,
    run: (scenario, { from, not, regexp }) =>
      checkScreen(scenario, {
        from,
        not,
        isIn: (screen) => screen.search(regexp.regexp) !== -1,
        judge: (subject) => checkMatches(subject, { regexp, not }),
      }),
  }),
  step({
    phrase: "the terminal [from {from}] should look like {expectedDoc}",
    meaning: "Waits for the whole screen, scrollback included, to fit a pattern with `[..]`, `...` and `[ROOT]`.",
    example: `Then the terminal should look like:${docString("? Pick a herb", "> dill", "...")}`,
    commandsRead,
    run(scenario, { from, expectedDoc }) {
      const pattern = patternOf(scenario, expectedDoc);
      return checkScreen(scenario, {
        from,
        isIn: (screen) => pattern.matches(screen),
        judge: (subject) => checkLooksLike(scenario, subject, expectedDoc),
      });
    },
  }),
];
