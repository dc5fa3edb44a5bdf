// Under `DILLSPEC_UPDATE`, stale checks go to the main process as facts. Their failure is deferred to the end of
// the scenario, so that one run finds them all. It still fails: nothing here knows that the file was rewritten.
import type { ThrownError } from "../../common/formats/results";
import { type StaleStep, STALE_STEPS_ERROR, UPDATER_VARIABLE, wantsUpdates } from "../../common/formats/update";
import { isCrash } from "../../common/thrown-errors";
import { StepError, type CheckResult } from "../checks/check";
import { becameError, noUpdate } from "../checks/stale";
import type { Scenario } from "./scenario";

/** Stops a run that wants updates and has nothing to make them. */
export function requireUpdater(): void {
  if (!wantsUpdates(process.env) || process.env[UPDATER_VARIABLE]) return;
  throw new StepError('DILLSPEC_UPDATE needs plugin: ["dillspec/plugin"] in the Cucumber configuration.');
}

/** How the last command failed, unless a step checks its status. An update follows a spec's failures one by one. */
function uncheckedFailureIn({ commands, plan }: Scenario): string | undefined {
  const last = commands.at(-1);
  if (!last?.exitStatus || last.specResults || plan.isStatusChecked()) return undefined;
  return `\`${last.line}\`, with exit status ${last.exitStatus}`;
}

/** Refuses to write an example's crash into a doc string that did not have one. Tables have rules of their own. */
function refusalOfCrash({ commands }: Scenario, stale: StaleStep): StaleStep | undefined {
  if (stale.place !== "doc string") return undefined;
  for (const example of commands.flatMap(({ allSpecResults }) => allSpecResults.flatMap(({ examples }) => examples))) {
    const isNew = ({ className }: ThrownError): boolean =>
      stale.replacements.some(({ expected, actual }) => actual.includes(className) && !expected.includes(className));
    const crash = example.errors?.filter(isCrash).find(isNew);
    if (crash) return noUpdate(becameError(example, crash));
  }
  return undefined;
}

/** Proposes a failed check's update, if one is wanted. Returns whether its `failure` is deferred. */
export function offerUpdate(scenario: Scenario, { update }: CheckResult, failure: string): boolean {
  const proposed = wantsUpdates(process.env) && update?.();
  if (!proposed || !scenario.reporter.attach) return false;
  const stale = refusalOfCrash(scenario, proposed) ?? proposed;
  // Only the values that are in the update need to reach the report.
  const json = JSON.stringify(stale);
  const isUsed = (value: string): boolean => value.trim() !== "" && json.includes(JSON.stringify(value).slice(1, -1));
  const variables = Object.fromEntries([...scenario.variables].filter(([, value]) => isUsed(value)));
  const offered: typeof stale = { ...stale, variables, failure, uncheckedFailure: uncheckedFailureIn(scenario) };
  scenario.reporter.record({ type: "edit proposed", edit: offered });
  if (stale.place === "none") return false;
  scenario.deferredFailures.push(failure);
  return true;
}

/** Fails the After hook, and with it the run. The plugin then moves the failure to the stale steps in every report. */
export class StaleStepsError extends Error {
  override readonly name: string = STALE_STEPS_ERROR;
  override readonly stack = "";
}
