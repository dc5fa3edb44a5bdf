import { STALE_STEP_MEDIA_TYPE, UPDATER_VARIABLE, wantsUpdates } from "../../common/formats/update";
import { staleStepOf } from "../checks/check";
import { StepError } from "../checks/step-error";
import type { Attach } from "./reporter";

/** Stops a run that wants updates and has nothing to make them. */
export function requireUpdater(): void {
  if (!wantsUpdates(process.env) || process.env[UPDATER_VARIABLE]) return;
  const message = 'DILLSPEC_UPDATE needs plugin: ["dillspec/plugin"] in the Cucumber configuration.';
  throw Object.assign(new StepError(message), { stack: "" });
}

/**
 * Under `DILLSPEC_UPDATE`, hands stale checks to the main process as attachments. Their failure is put off to the end
 * of the scenario, so that one run finds them all. It still fails: nothing here knows that the file was rewritten.
 */
export class Updates {
  private readonly failures: Error[] = [];

  constructor(
    private readonly attach: Attach | undefined,
    private readonly workspaceRoot: () => string | undefined = () => undefined,
  ) {}

  /** Throws `error`, unless an update is wanted and would mend it. */
  offer(error: unknown): void | Promise<void> {
    const stale = wantsUpdates(process.env) ? staleStepOf(error) : undefined;
    if (!stale || !this.attach) throw error;
    this.failures.push(error as Error);
    return this.attach(JSON.stringify(stale), STALE_STEP_MEDIA_TYPE);
  }

  throwIfAny(): void {
    if (this.failures.length > 0) throw new StepError(this.failures.map(({ message }) => message).join("\n\n"));
  }
}
