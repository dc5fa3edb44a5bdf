import { COMMANDS_NOTE, HOOK_NAME, START_HOOK_NAME } from "../../common/formats/facts";
import { LOG_VARIABLE } from "../../common/variables";
import { log } from "../../workspace/live-output";
import { executableNamed } from "../../workspace/processes/find-program";
import { readValues, type Definition, type Vocabulary } from "../language/definition";
import type { Values } from "../language/parameters";
import type { Step } from "../language/step";
import { buildProject } from "../project/build";
import { claimSharedFolder, reportFailedBuild } from "../project/build-sharing";
import { warmUpCodeCache } from "../project/warm-up";
import { rethrowForUser, withTranscripts } from "./failures";
import { assertNotMeantAsCheck } from "./guards";
import { planOf } from "./planning";
import { runCheck } from "./run-check";
import { run, scenarioOf, type Scenario } from "./scenario";
import { helpWithUnrunStep } from "./unrun-step";
import { requireUpdater, StaleStepsError } from "./updates";

/** The module `@cucumber/cucumber`, as the host loaded it. */
export type Cucumber = Pick<
  typeof import("@cucumber/cucumber"),
  "After" | "AfterStep" | "Before" | "BeforeAll" | "defineStep"
>;

/** Our own timeouts say what hung; Cucumber's would fire first and hide it. */
const NO_TIMEOUT = { timeout: -1 };

/** A result's status, which is an enum in a package that we do not load. */
const statusOf = (result: { status: string } | undefined): string | undefined => result?.status;

/** The `cwd` that `runCucumber` was given. Cucumber hands it to no hook. */
const folderOf = (cucumber: Cucumber): string =>
  (cucumber as { supportCodeLibraryBuilder?: { cwd?: string } }).supportCodeLibraryBuilder?.cwd ?? process.cwd();

/** From 13 on, Cucumber's own formatters print the attachments of a failed step only. Ours prints a hook's too. */
const printsHookAttachments = (cucumber: Cucumber): boolean =>
  !!process.env[LOG_VARIABLE] || parseInt((cucumber as { version?: string }).version ?? "") < 13;

async function runStep(scenario: Scenario, step: Step, values: Values): Promise<void> {
  try {
    if (step.role === "file change") assertNotMeantAsCheck(scenario, values, step.suggestedCheck?.(values));
    await (step.role === "check" ? runCheck(scenario, step, values) : step.run(scenario, values));
  } catch (error) {
    scenario.hasThrown = true;
    rethrowForUser(error);
  }
}

/** The programs that the scenario's tags require, and that its commands would not find. */
function missingPrograms(scenario: Scenario): string[] {
  return [...scenario.tags]
    .flatMap((tag) => /^@requires-command:(.+)/.exec(tag)?.[1] ?? [])
    .filter((program) => !executableNamed(program, scenario.workspace.search));
}

/** Gives Cucumber one step definition. */
export function defineStep(cucumber: Cucumber, definition: Definition): void {
  // Not async: with a doc string missing, Cucumber would complain of a promise beside its callback before we could.
  function code(this: object, ...args: unknown[]): Promise<void> {
    const scenario = scenarioOf(this);
    return runStep(scenario, definition.step, readValues(definition, args, scenario.rules));
  }
  // Cucumber checks the number of parameters.
  Object.defineProperty(code, "length", { value: definition.names.length + (definition.block ? 1 : 0) });
  cucumber.defineStep(definition.pattern, NO_TIMEOUT, code);
}

/** Gives Cucumber the hooks that open, report and close each scenario. */
export function defineHooks(cucumber: Cucumber, vocabulary: Vocabulary): void {
  claimSharedFolder();
  let buildFailure = "";
  cucumber.BeforeAll({ name: START_HOOK_NAME, ...NO_TIMEOUT }, async function () {
    Object.assign(run, { parameters: this.parameters, folder: folderOf(cucumber) });
    requireUpdater();
    buildFailure = await buildProject(this.parameters, folderOf(cucumber));
    await warmUpCodeCache();
  });

  cucumber.Before({ name: HOOK_NAME, ...NO_TIMEOUT }, async function (this: object, { pickle, gherkinDocument }) {
    if (buildFailure) reportFailedBuild(buildFailure);
    const scenario = scenarioOf(this);
    scenario.tags = new Set(pickle.tags.map(({ name }) => name));
    scenario.plan = planOf({ pickle, gherkinDocument }, vocabulary.defined);
    for (const [step, { argument }] of scenario.plan.steps.entries()) {
      if (argument) scenario.reporter.record({ type: "argument declared", step, argument });
    }
    const missing = missingPrograms(scenario).map((program) => `The command "${program}" is not on PATH.`);
    if (missing.length === 0) return undefined;
    await scenario.reporter.note(missing.join("\n"));
    return "skipped";
  });

  cucumber.AfterStep(NO_TIMEOUT, async function (this: object, { result }) {
    const scenario = scenarioOf(this);
    const isUsersOwn = !scenario.plan.running;
    if (scenario.plan.current?.role !== "check" || scenario.plan.current.usesCommand) scenario.settler.reset();
    scenario.plan.advance({ hasPassed: statusOf(result) === "PASSED", commandCount: scenario.commands.length });
    scenario.hasFailed ||= statusOf(result) === "FAILED";
    await scenario.report();
    if (!scenario.hasFailed) return;
    // Here, since Cucumber 13 prints only the failed step's attachments.
    if (isUsersOwn && scenario.commands.length > 0) {
      await scenario.reporter.note(withTranscripts(scenario, COMMANDS_NOTE));
    }
    await scenario.keepWorkspace();
  });

  cucumber.After({ name: HOOK_NAME, ...NO_TIMEOUT }, async function (this: object, { result }) {
    const scenario = scenarioOf(this);
    const help = helpWithUnrunStep(scenario.plan, statusOf(result), vocabulary);
    if (help && printsHookAttachments(cucumber)) await scenario.reporter.note(help);
    else if (help) log(`\n${help}`);
    if (statusOf(result) === "FAILED" && !scenario.hasFailed) await scenario.keepWorkspace();
    await scenario.finish().catch(rethrowForUser);
    if (scenario.deferredFailures.length > 0) throw new StaleStepsError(scenario.deferredFailures.join("\n\n"));
  });
}
