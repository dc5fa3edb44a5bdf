import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { writtenAs } from "../../common/escapes";
import { happensWithin } from "../../workspace/deadline";
import { CAP_FACTOR } from "../../workspace/settle";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { NOT_STARTED } from "../checks/status-checks";
import { StepError } from "../checks/check";
import { AS_WRITTEN_HINT, type Text } from "../checks/text";
import type { Values } from "../language/parameters";
import { wordsLike } from "../../common/spelling";
import type { Subject } from "../language/step";
import { scriptHint } from "../project/hint";
import { withAdvice } from "./failures";
import { exampleOf } from "./gherkin";
import { isUnderThen, textsOf, type PlannedStep } from "./plan";
import type { Scenario } from "./scenario";
import {
  whyUnreadable,
  whyTakenForUtf16,
  whyTakenLiterally,
  whyPathTakenLiterally,
  type Forbidden,
} from "./unfindable";

/** A check that is running. */
interface Guarded {
  readonly scenario: Scenario;
  readonly subject: Subject<unknown, Partial<Values>>;
  readonly values: Partial<Values>;
  /** What was read, once the check has held. */
  readonly actual?: unknown;
}

/** Refuses a check that, by where or how it is written, would pass whatever the commands did. */
interface Guard {
  readonly when: "before" | "after a pass";
  /** `@as-written` turns off the guards that are about what a text says. */
  readonly about: "the text" | "the scenario";
  /** Why the step is refused, if it is. */
  readonly refuse: (guarded: Guarded) => string | undefined | Promise<undefined>;
}

const cannotFail = (reason: string | undefined): string | undefined =>
  reason && `This check could not have failed: ${reason}`;

/** Refuses a step that changes files where its author must have meant a check. */
export function assertNotMeantAsCheck({ plan, commands }: Scenario, { path }: Values, suggested?: string): void {
  if (!plan.running || !isUnderThen(plan.running.written)) return;
  // A running command, such as a watcher, may answer the change in what a later step reads.
  if (plan.later.some(({ usesCommand }) => usesCommand || commands.some(({ running }) => running))) return;
  const suggestedCheck = suggested ?? `the file ${writtenAs(path, "quotes")} should contain "…"`;
  throw new StepError(
    "This step changes files and checks nothing, but it stands under Then, with no command after it.\n" +
      `For a check, write: ${suggestedCheck}\nTo change files, put it under Given or When.`,
  );
}

const isUtf8File = (file: string): boolean => existsSync(file) && isUtf8(readFileSync(file));

/** Text that is not what its writer meant is found nowhere, so a negated check of it passes. */
function mistypedText({ scenario: { plan, variables, folder }, values }: Guarded): string | undefined {
  const { running, source } = plan;
  if (!values.not || !running || !source) return undefined;
  const text = textsOf(running.written).join("\n");
  if (text.includes("\ufffd") && !isUtf8File(resolve(folder, source.pickle.uri))) {
    return cannotFail(`${source.pickle.uri} is not UTF-8, so a character of its text was lost. Save it as UTF-8.`);
  }
  for (const [reference, name = ""] of text.matchAll(/\$\{(\w+)\}/g)) {
    const [meant] = variables.has(name) ? [] : wordsLike(name, variables.keys());
    if (meant) return cannotFail(`${reference} is not set, so it is taken as plain text. Did you mean \${${meant}}?`);
  }
  // Any other text in angle brackets may well be HTML.
  for (const [placeholder, name = ""] of text.matchAll(/<([^<>\n]+)>/g)) {
    const example = exampleOf(source, running.written);
    if (example.size === 0 || [...example.values()].some((value) => value.includes(placeholder))) continue;
    const [meant] = name.startsWith("/") ? [] : wordsLike(name, example.keys());
    if (meant)
      return cannotFail(
        `the examples have no column "${name}", so ${placeholder} is plain text. Did you mean <${meant}>?`,
      );
  }
  return undefined;
}

/** A script that Node did not find fails, and prints nothing of its own, whatever its code would do. */
function scriptNotFound({ scenario, subject, values }: Guarded): string | undefined {
  const { running } = scenario.plan;
  const [hint] = running && (values.not || subject.type === "status") ? scriptHint(scenario) : [];
  if (!running || hint === undefined) return undefined;
  const texts = [...textsOf(running.written), ...scenario.plan.neighbouringTexts()];
  if (texts.some((text) => /Cannot find module|MODULE_NOT_FOUND/.test(text))) return undefined;
  return `Node did not find the script of \`${scenario.command().line}\`.\n${hint}`;
}

const isPositiveCheck = ({ isNegated, subject, written }: PlannedStep): boolean =>
  !isNegated && (subject === "status" || isUnderThen(written));

/** A program that a shell could not start prints nothing of its own, so any text is absent. */
function programNotStarted({ scenario, subject, values }: Guarded): string | undefined {
  const { plan, commands } = scenario;
  if (!values.not || !plan.running || !["output", "screen"].includes(subject.type)) return undefined;
  const isMeant = (command: SpawnedCommand): boolean =>
    (command === scenario.command(values.from) && plan.isStatusChecked()) ||
    (command !== commands.at(-1) && plan.stepsAfter(commands.indexOf(command)).some(isPositiveCheck));
  const unstarted = subject
    .commands(scenario, values)
    .find((each) => NOT_STARTED.has(each.exitStatus) && !isMeant(each));
  if (!unstarted) return undefined;
  const { line, exitStatus } = unstarted;
  return cannotFail(
    `\`${line}\` has exit status ${exitStatus}, so a program ${NOT_STARTED.get(exitStatus)}.\n` +
      `If that is what you mean, add${unstarted === commands.at(-1) ? "" : " after it"}: the exit status should be ${exitStatus}`,
  );
}

function statusOfAnotherCommand({ scenario, subject, values }: Guarded): string | undefined {
  if (subject.type !== "status" || values.commandLine !== undefined) return undefined;
  const [{ stopped, latest } = {}, last] = [scenario.lastStop, scenario.command()];
  if (!stopped || stopped === last || latest !== last) return undefined;
  return (
    `This step reads the command started last, \`${last.line}\`, and not the one that was just stopped, \`${stopped.line}\`.\n` +
    "Name the one that you mean: the exit status of `command` should be N"
  );
}

/**
 * `Then the output should contain` passes as soon as the text is there, while the command may still go on to write files.
 * So the first negated check of files after it gives that command a few seconds to end, unless a later step expects it to
 * be running.
 */
function outputCheckedEarly({ scenario, subject, values }: Guarded): Promise<undefined> | undefined {
  const { plan, commands } = scenario;
  const last = commands.at(-1);
  if (!values.not || subject.type !== "files" || !last?.running) return undefined;
  const previous = plan
    .stepsAfter(commands.length - 1)
    .findLast((step) => step.subject === (step.isNegated ? "files" : "output"));
  if (previous?.subject !== "output" || plan.later.some(({ role }) => role === "interaction")) return undefined;
  return allowToEnd(last, scenario);
}

async function allowToEnd(last: SpawnedCommand, { workspace, secondsToEnd }: Scenario): Promise<undefined> {
  const seconds = workspace.settings.settleTime * CAP_FACTOR;
  if (seconds < secondsToEnd) return void (await happensWithin(seconds, last.ended));
  await last.waitForEnd().catch((timeout: Error) => {
    const advice =
      "This check waits for it to end, since its output was checked and it may still write files. " +
      "If it is meant to keep running, stop it in a later step.";
    throw withAdvice(timeout, advice);
  });
}

const isText = (actual: unknown): actual is Text => actual instanceof Object && "raw" in actual;

/** Makes a guard that asks `why` about each text that a negated check has not found in its subject. */
const ofForbiddenTexts =
  (why: (subject: Text, forbidden: Forbidden, workspace: Scenario["workspace"]) => string | undefined) =>
  ({ scenario, values: { not, expected, regexp, rows = [], outcome }, actual }: Guarded): string | undefined => {
    // In "should not pass with", the text is not negated.
    if (!not || outcome || !isText(actual)) return undefined;
    const forbidden = [expected?.text, regexp?.regexp, ...rows.map(({ text }) => text)];
    return cannotFail(forbidden.map((each) => each && why(actual, each, scenario.workspace)).find(Boolean));
  };

function pathTakenAsWritten({ scenario, subject, values: { not, path, cells = [] } }: Guarded): string | undefined {
  if (!not || subject.type !== "files") return undefined;
  const paths = [path, ...cells.map(({ text }) => text)];
  return cannotFail(paths.map((each) => each && whyPathTakenLiterally(each, scenario.workspace)).find(Boolean));
}

const GUARDS: readonly Guard[] = [
  { when: "before", about: "the text", refuse: mistypedText },
  { when: "before", about: "the scenario", refuse: statusOfAnotherCommand },
  { when: "before", about: "the scenario", refuse: outputCheckedEarly },
  { when: "after a pass", about: "the scenario", refuse: scriptNotFound },
  { when: "after a pass", about: "the text", refuse: ofForbiddenTexts(whyTakenForUtf16) },
  { when: "after a pass", about: "the scenario", refuse: ofForbiddenTexts(whyUnreadable) },
  { when: "after a pass", about: "the text", refuse: ofForbiddenTexts(whyTakenLiterally) },
  { when: "after a pass", about: "the text", refuse: pathTakenAsWritten },
  { when: "after a pass", about: "the scenario", refuse: programNotStarted },
];

/** Rejects with the first refusal of the guards for this moment. */
export async function applyGuards(moment: Guard["when"], guarded: Guarded): Promise<void> {
  for (const { when, about, refuse } of GUARDS) {
    if (when !== moment || (about === "the text" && guarded.scenario.tags.has("@as-written"))) continue;
    const answer = refuse(guarded);
    // Cucumber tracks every promise, which makes a needless `await` cost more than most guards do.
    const reason = answer instanceof Promise ? await answer : answer;
    if (reason) throw new StepError(about === "the text" ? `${reason}\n${AS_WRITTEN_HINT}` : reason);
  }
}
