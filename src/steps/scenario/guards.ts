import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { NOT_STARTED } from "../checks/status-checks";
import { StepError } from "../checks/step-error";
import { refuseUnfailable } from "../checks/unfindable";
import type { Definition } from "../language/definition";
import type { Values } from "../language/parameters";
import { wordsLike } from "../language/spelling";
import { scriptHint } from "../project/hint";
import { exampleOf } from "./gherkin";
import { blockTextsOf, isUnderThen, type PlannedStep, type PlanSource } from "./plan";
import type { Scenario } from "./scenario";

/** Refuses a step that, by where or how it is written, would pass whatever the commands did. */
export function refuseUselessStep(scenario: Scenario, { step, pattern }: Definition, values: Values): void {
  const { current, source } = scenario.plan;
  // A step of the user's own may be calling this one.
  if (current?.pattern !== pattern || !source) return;
  if (step.meantCheck && standsForCheck(scenario, current)) {
    throw new StepError(
      "This step changes files and checks nothing, but it stands under Then, with no command after it.\n" +
        `For a check, write: ${step.meantCheck(values)}\nTo change files, put it under Given or When.`,
    );
  }
  const isNegated = step.isNegated || values.not;
  if (isNegated) refuseMistypedText(scenario, current, source);
  if (isNegated || current.checksStatus) refuseUnstartedScript(scenario, current);
}

/**
 * Refuses a negated check of output that has passed, if a shell could not start a program of the commands that it read.
 * Such a program prints nothing of its own, so any text is absent.
 */
export function refuseSilenceOfUnstarted(scenario: Scenario, { step, pattern }: Definition, values: Values): void {
  const { plan, checkedCommands } = scenario;
  if (plan.current?.pattern !== pattern || plan.current.role !== "negated check") return;
  const { channel, from } = values;
  const read = step.commandsRead?.(scenario, values) ?? (channel ? scenario.commandsNamed(from) : []);
  const isMeant = (command: SpawnedCommand): boolean =>
    (command === scenario.command(from) && plan.isStatusChecked()) ||
    (command !== scenario.command() && checkedCommands.has(command));
  const unstarted = read.find((each) => NOT_STARTED.has(each.exitStatus) && !isMeant(each));
  if (!unstarted) return;
  const { line, exitStatus } = unstarted;
  const where = unstarted === scenario.command() ? "" : " after it";
  refuseUnfailable(
    `\`${line}\` has exit status ${exitStatus}, so a program ${NOT_STARTED.get(exitStatus)}.\n` +
      `If that is what you mean, add${where}: the exit status should be ${exitStatus}`,
  );
}

/** A script that Node did not find fails, and prints nothing of its own, whatever its code would do. */
function refuseUnstartedScript(scenario: Scenario, { written }: PlannedStep): void {
  const [hint] = scriptHint(scenario);
  if (hint === undefined) return;
  const texts = [written.text, ...blockTextsOf(written), ...scenario.plan.neighbouringTexts()];
  if (texts.some((text) => /Cannot find module|MODULE_NOT_FOUND/.test(text))) return;
  throw new StepError(`Node did not find the script of \`${scenario.command().line}\`.\n${hint}`);
}

function standsForCheck({ plan, commands }: Scenario, { written }: PlannedStep): boolean {
  if (!isUnderThen(written)) return false;
  // A running command, such as a watcher, may answer the change in what a later step reads.
  if (plan.later.length > 0 && commands.some(({ running }) => running)) return false;
  return !plan.later.some(({ role }) => role === "command");
}

/** Text that is not what its writer meant is found nowhere, so a negated check of it passes. */
function refuseMistypedText(scenario: Scenario, { written }: PlannedStep, source: PlanSource): void {
  const text = [written.text, ...blockTextsOf(written)].join("\n");
  if (text.includes("\ufffd") && !isUtf8File(resolve(scenario.folder, source.pickle.uri))) {
    refuseUnfailable(`${source.pickle.uri} is not UTF-8, so a character of its text was lost. Save it as UTF-8.`);
  }
  const { names } = scenario.variables;
  for (const [reference, name = ""] of text.matchAll(/\$\{(\w+)\}/g)) {
    const [meant] = names.includes(name) ? [] : wordsLike(name, names);
    if (meant) refuseUnfailable(`${reference} is not set, so it is taken as plain text. Did you mean \${${meant}}?`);
  }
  // Any other text in angle brackets may well be HTML.
  for (const [placeholder, name = ""] of text.matchAll(/<([^<>\n]+)>/g)) {
    const example = exampleOf(source, written);
    if (example.size === 0 || [...example.values()].some((value) => value.includes(placeholder))) continue;
    const [meant] = name.startsWith("/") ? [] : wordsLike(name, example.keys());
    if (meant)
      refuseUnfailable(
        `the examples have no column "${name}", so ${placeholder} is plain text. Did you mean <${meant}>?`,
      );
  }
}

function isUtf8File(file: string): boolean {
  try {
    return isUtf8(readFileSync(file));
  } catch {
    return false;
  }
}
