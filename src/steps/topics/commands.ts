import { delimiter } from "node:path";
import { happensWithin } from "../../workspace/deadline";
import { hasOutcome } from "../checks/status-checks";
import { StepError } from "../checks/check";
import { commandStep, docString, interaction, setting, type Step } from "../language/step";
import { runCheck } from "../scenario/run-check";
import type { Scenario } from "../scenario/scenario";
import { status } from "../scenario/subjects";
import { waitForText } from "../scenario/wait-for-text";

const CONTROL_D = "\x04";
const HAS_OUTCOME = { subject: status, kind: "at end", judge: hasOutcome } as const;

async function waitForStartup(scenario: Scenario): Promise<void> {
  const last = scenario.commands.at(-1);
  if (last && scenario.startupWait > 0) await happensWithin(scenario.startupWait, last.ended);
}

export const commandSteps: readonly Step[] = [
  commandStep({
    phrase: "I [{successfully}] run {command} [for up to {limit} second[s]]",
    meaning: "Runs a command to its end, with no shell and an empty input. `successfully` also needs exit status 0.",
    example: "When I run `sort list.txt`",
    async run(scenario, { command, successfully, limit }) {
      await scenario.workspace.run(command, { ...scenario.startOptions, timeout: limit });
      if (successfully) await runCheck(scenario, HAS_OUTCOME, { outcome: "pass" as const });
    },
  }),
  commandStep({
    phrase: "I run {command} with this input {lines}",
    meaning: "Runs a command to its end, with the doc string and a final newline as its input.",
    example: `When I run \`sort\` with this input:${docString("salt", "dill")}`,
    run: ({ workspace, startOptions, variables }, { command, lines }) =>
      workspace.run(command, { ...startOptions, input: `${variables.expand(lines)}\n` }),
  }),
  commandStep({
    phrase: "I run the following (command[s]|script) [with/in {interpreter}] {lines}",
    meaning: "Runs a script with the given interpreter, or that of its `#!` line, or else bash.",
    example: `When I run the following script:${docString("sort list.txt | head -n 1")}`,
    docStringKind: "script",
    run: ({ workspace, startOptions }, { lines, interpreter }) =>
      workspace.runScript(lines, { ...startOptions, interpreter }),
  }),
  commandStep({
    phrase: "I run {command} (interactively|in [the] background) [as {label}]",
    meaning:
      "Starts a command with its input open, and goes on to the next step. Its name stands wherever a step takes a command.",
    example: "When I run `cat` interactively",
    async run(scenario, { command, label }) {
      await scenario.startAs(label, () => scenario.workspace.start(command, scenario.startOptions));
      await waitForStartup(scenario);
    },
  }),
  interaction({
    phrase: "I type {text} [into the command {commandLine}]",
    meaning: "Writes a line to the command started last, or the named one. A lone Ctrl-D character closes its input.",
    example: 'When I type "yes"',
    run: (scenario, { text, commandLine }) =>
      text === CONTROL_D ? scenario.command(commandLine).closeInput() : scenario.command(commandLine).type(text),
  }),
  interaction({
    phrase: "I close the stdin stream",
    meaning: "Ends the input of the command started last.",
    example: "When I close the stdin stream",
    run: (scenario) => scenario.command().closeInput(),
  }),
  interaction({
    phrase: "I pipe in a/an/the file [named] {path}",
    meaning: "Writes a file to the command started last, and ends its input.",
    example: 'When I pipe in the file "list.txt"',
    run(scenario, { path }) {
      scenario.command().write(scenario.workspace.files.read(path));
      scenario.command().closeInput();
    },
  }),
  interaction({
    phrase: "I stop the command ({commandLine}|started last)",
    meaning: "Sends the stop signal to its process group, and fails if it does not end within the exit timeout.",
    example: "When I stop the command started last",
    run: (scenario, { commandLine }) => scenario.commandToStop(commandLine).stop(),
  }),
  interaction({
    phrase: "I terminate the command ({commandLine}|started last)",
    meaning: "Sends SIGTERM to its process group, and SIGKILL if it is still there a second later.",
    example: 'When I terminate the command "cat"',
    run: (scenario, { commandLine }) => scenario.commandToStop(commandLine).terminate(),
  }),
  interaction({
    phrase: "I stop the command [started last] if [the] {channel} contains {expected}",
    meaning: "Waits for the text, then stops the command. Fails if the text does not come.",
    example: `When I stop the command if stdout contains:${docString("ready")}`,
    async run(scenario, values) {
      const command = scenario.command();
      await waitForText(scenario, { ...values, commands: [command] });
      await scenario.commandToStop(undefined, { mayHaveEnded: command.inBackground }).stop();
    },
  }),
  interaction({
    phrase: "I send the signal {signal} to the command ({commandLine}|started last)",
    meaning: "Signals the command's own process, which must be running.",
    example: 'When I send the signal "HUP" to the command started last',
    run: (scenario, { signal, commandLine }) => scenario.command(commandLine).signal(signal),
  }),
  commandStep({
    phrase: "I wait for [the] {channel} [from {from}] to contain {expected}",
    meaning:
      "Waits until the last command, or one that is still in the background, has printed the text. " +
      "Waiting again for the same text needs it printed again.",
    example: 'When I wait for stdout to contain "ready"',
    run(scenario, values) {
      const named = scenario.command(values.from);
      // What an earlier run of the same server printed must not count.
      const current = scenario.commands.filter((each) => each === named || !each.awaited);
      const commands = values.from === undefined ? current : [named];
      return waitForText(scenario, { ...values, commands }, scenario.finishedWaits);
    },
  }),
  commandStep({
    phrase: "I wait for the port {port} to open",
    meaning:
      "Waits until 127.0.0.1 takes connections on the port in that variable, or of that number. " +
      "Fails at once if the background commands have all ended.",
    example: 'When I wait for the port "PORT" to open',
    run({ workspace }, { port }) {
      const number = /^\d+$/.test(port) ? port : workspace.env[port];
      if (number === undefined)
        throw new StepError(`The variable "${port}" is not set. Write first: Given a free port in "${port}"`);
      if (!/^\d+$/.test(number)) throw new StepError(`The variable "${port}" holds "${number}", which is no port.`);
      return workspace.waitForPort(Number(number));
    },
  }),
  setting({
    phrase: "I wait {seconds} second[s] for a/the command to start up",
    meaning: "Pauses after each later background command starts, and now if one is running. Prefer waiting for output.",
    example: "Given I wait 0.5 seconds for a command to start up",
    run(scenario, { seconds }) {
      scenario.startupWait = seconds;
      return waitForStartup(scenario);
    },
  }),
  setting({
    phrase: "the [default] [aruba] exit timeout is {seconds} second[s]",
    meaning: "Sets how long a command is waited for, in this scenario.",
    example: "Given the exit timeout is 30 seconds",
    run: ({ workspace }, { seconds }) => workspace.configure({ exitTimeout: seconds }),
  }),
  setting({
    phrase: "the [default] [aruba] io wait timeout is {seconds} second[s]",
    meaning: "Sets how long output is waited for, in this scenario.",
    example: "Given the io wait timeout is 2 seconds",
    run: ({ workspace }, { seconds }) => workspace.configure({ ioWaitTimeout: seconds }),
  }),
  setting({
    phrase: "the [default] [aruba] stop signal is {signal}",
    meaning: "Sets the signal that stops a command, in this scenario.",
    example: 'Given the stop signal is "INT"',
    run: ({ workspace }, { signal }) => workspace.configure({ stopSignal: signal }),
  }),
  setting({
    phrase: "I look for executables in {path} within the current directory",
    meaning: "Puts a directory of the workspace first on `PATH`.",
    example: 'Given I look for executables in "bin" within the current directory',
    run({ workspace: { env, files } }, { path }) {
      env.PATH = [files.resolve(path), env.PATH].filter(Boolean).join(delimiter);
    },
  }),
];
