import { showTranscript } from "../../workspace/display";
import { StepError } from "../checks/step-error";
import { readValues, type Definition } from "../language/definition";
import { buildProject, claimMeetingFolder } from "../project/build";
import { projectHint } from "../project/hint";
import { announces } from "./reporter";
import { rememberRun, scenarioOf, type Scenario } from "./scenario";
import { readSettings } from "./settings";
import { requireUpdater } from "./updates";

/** The module `@cucumber/cucumber`, as the host loaded it. */
export type Cucumber = Pick<
  typeof import("@cucumber/cucumber"),
  "After" | "AfterStep" | "Before" | "BeforeAll" | "defineStep"
>;

/** Our own timeouts say what hung; Cucumber's would fire first and hide it. */
const NO_TIMEOUT = { timeout: -1 };
const MOST_TRANSCRIPTS = 10;

const hasFailed = (result: { status: string } | undefined): boolean => result?.status === "FAILED";

/** The `cwd` that `runCucumber` was given. Cucumber hands it to no hook. */
const folderOf = (cucumber: Cucumber): string =>
  (cucumber as { supportCodeLibraryBuilder?: { cwd?: string } }).supportCodeLibraryBuilder?.cwd ?? process.cwd();

/** An expected failure as Cucumber should print it: the message, what the commands printed, and no stack of ours. */
function presented(error: unknown, scenario: Scenario): unknown {
  if (!(error instanceof Error)) return error;
  if (error.name === "AssertionError") {
    const { commands } = scenario;
    const earlier = commands.length - MOST_TRANSCRIPTS;
    const transcripts = commands.slice(-MOST_TRANSCRIPTS).map(({ transcript }) => showTranscript(transcript));
    if (earlier > 0) transcripts.unshift(`  (the report has ${earlier} more before these)`);
    error.message = [error.message, ...transcripts, ...projectHint(scenario, transcripts.join("\n"))].join("\n\n");
  }
  if (["AssertionError", "StepError", "WorkspaceError"].includes(error.name) || "syscall" in error) error.stack = "";
  return error;
}

function presenting(scenario: Scenario, action: () => void | Promise<void>): void | Promise<void> {
  const fail = (error: unknown): void | Promise<void> => scenario.updates.offer(presented(error, scenario));
  try {
    return action()?.catch(fail);
  } catch (error) {
    return fail(error);
  }
}

export function defineStep(cucumber: Cucumber, definition: Definition): void {
  // Not async: with a doc string missing, Cucumber would complain of a promise beside its callback before we could.
  function code(this: object, ...args: unknown[]): void | Promise<void> {
    const scenario = scenarioOf(this);
    return presenting(scenario, () => definition.step.run(scenario, readValues(definition, args, scenario.reading)));
  }
  // Cucumber checks the number of parameters.
  Object.defineProperty(code, "length", { value: definition.names.length + (definition.block ? 1 : 0) });
  cucumber.defineStep(definition.pattern, NO_TIMEOUT, code);
}

export function defineHooks(cucumber: Cucumber, definitions: readonly Definition[]): void {
  const definitionOf = (text: string): Definition | undefined => definitions.find(({ pattern }) => pattern.test(text));
  const readsOnlyOutput = (text: string): boolean => {
    const pattern = definitionOf(text)?.pattern;
    return pattern !== undefined && (pattern.exec(text)?.groups?.channel ?? "output") === "output";
  };

  claimMeetingFolder();
  cucumber.BeforeAll({ name: "dillspec", ...NO_TIMEOUT }, async function () {
    const folder = folderOf(cucumber);
    rememberRun({ parameters: this.parameters, folder });
    requireUpdater();
    // A wrong setting fails each scenario, with its message in the reports, unless it might hide a stale build.
    const hasBuild = (this.parameters as { dillspec?: { build?: unknown } }).dillspec?.build !== undefined;
    const build = hasBuild ? readSettings(this.parameters).build : undefined;
    if (build) await buildProject(build, folder);
  });
  cucumber.Before({ name: "dillspec" }, function (this: object, { pickle }) {
    const scenario = scenarioOf(this);
    scenario.tags = new Set(pickle.tags.map(({ name }) => name));
    const logsStreams = announces(scenario.tags, "stdout") || announces(scenario.tags, "stderr");
    scenario.readsOnlyOutput = !logsStreams && pickle.steps.every(({ text }) => readsOnlyOutput(text));
    // Cucumber would not call such a step, and would blame the number of its function's parameters.
    for (const { text, argument } of pickle.steps) {
      const definition = argument && definitionOf(text);
      if (!definition || definition.block) continue;
      const kind = argument.docString ? "doc string" : "table";
      throw presented(new StepError(`This step takes no ${kind}, but has one under it: ${text}`), scenario);
    }
  });
  cucumber.AfterStep(NO_TIMEOUT, async function (this: object, { result }) {
    const scenario = scenarioOf(this);
    await scenario.reporter.report(scenario.commands, scenario.tags);
    // Here, since Cucumber 13 prints only the failed step's attachments.
    if (hasFailed(result)) await scenario.keepWorkspace();
  });
  cucumber.After({ name: "dillspec", ...NO_TIMEOUT }, async function (this: object, { result }) {
    const scenario = scenarioOf(this);
    if (hasFailed(result)) await scenario.keepWorkspace();
    await presenting(scenario, () => scenario.finish());
  });
}
