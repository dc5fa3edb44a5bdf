import {
  STALE_STEP_MEDIA_TYPE,
  STALE_STEPS_ERROR,
  UPDATER_VARIABLE,
  wantsUpdates,
  type StaleStep,
} from "../../common/formats/update";
import { AssertionError } from "../checks/check";
import { StepError } from "../checks/step-error";
import type { Variables } from "../language/variables";
import type { Attach } from "./reporter";

/** Stops a run that wants updates and has nothing to make them. */
export function requireUpdater(): void {
  if (!wantsUpdates(process.env) || process.env[UPDATER_VARIABLE]) return;
  const message = 'DILLSPEC_UPDATE needs plugin: ["dillspec/plugin"] in the Cucumber configuration.';
  throw Object.assign(new StepError(message), { stack: "" });
}

/** The variables whose values are in an update. No other value needs to reach the report. */
function variablesIn(stale: StaleStep, variables: Variables): Record<string, string> {
  const json = JSON.stringify(stale);
  const isUsed = (value: string): boolean => value.trim() !== "" && json.includes(JSON.stringify(value).slice(1, -1));
  return Object.fromEntries([...variables].filter(([, value]) => isUsed(value)));
}

/** Fails the After hook, and with it the run. The plugin then moves the failure to the stale steps in every report. */
class StaleStepsError extends Error {
  override readonly name = STALE_STEPS_ERROR;
  override readonly stack = "";
}

/**
 * Under `DILLSPEC_UPDATE`, hands stale checks to the main process as attachments. Their failure is deferred to the end
 * of the scenario, so that one run finds them all. It still fails: nothing here knows that the file was rewritten.
 */
export class Updates {
  private readonly failures: string[] = [];

  constructor(
    private readonly attach: Attach | undefined,
    private readonly variables: Variables,
  ) {}

  /** Throws `error`, unless an update is wanted and the check has one. */
  offer(error: unknown, uncheckedFailure: () => string | undefined): void | Promise<void> {
    const stale = wantsUpdates(process.env) && error instanceof AssertionError ? error.update?.() : undefined;
    if (!stale || !this.attach) throw error;
    const failure = (error as Error).message;
    const offered: StaleStep = {
      ...stale,
      variables: variablesIn(stale, this.variables),
      failure,
      uncheckedFailure: uncheckedFailure(),
    };
    const attached = this.attach(JSON.stringify(offered), STALE_STEP_MEDIA_TYPE);
    if (stale.place === "none") return Promise.resolve(attached).then(() => Promise.reject(error as Error));
    this.failures.push(failure);
    return attached;
  }

  /** Fails the scenario for the checks whose failure was deferred. */
  throwIfAny(): void {
    if (this.failures.length > 0) throw new StaleStepsError(this.failures.join("\n\n"));
  }
}
