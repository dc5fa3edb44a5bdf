import { STALE_STEP_MEDIA_TYPE, UPDATER_VARIABLE, wantsUpdates, type StaleStep } from "../../common/formats/update";
import { staleStepOf } from "../checks/check";
import { StepError } from "../checks/step-error";
import type { Variables } from "../language/variables";
import type { Attach } from "./reporter";

/** Stops a run that wants updates and has nothing to make them. */
export function requireUpdater(): void {
  if (!wantsUpdates(process.env) || process.env[UPDATER_VARIABLE]) return;
  const message = 'DILLSPEC_UPDATE needs plugin: ["dillspec/plugin"] in the Cucumber configuration.';
  throw Object.assign(new StepError(message), { stack: "" });
}

/** Writes `${NAME}` wherever a variable's value stands as a whole word, since the next run will have another. */
function withReferences(text: string, variables: Variables): string {
  const references = new Map(variables.names.map((name) => [variables.expand(`\${${name}}`), `\${${name}}`]));
  const values = [...references.keys()].filter((value) => value.trim() !== "").sort((a, b) => b.length - a.length);
  if (values.length === 0) return text;
  const anyValue = values.map((value) => value.replace(/\W/g, "\\$&")).join("|");
  return text.replace(new RegExp(`(?<!\\w)(?:${anyValue})(?!\\w)`, "g"), (value) => references.get(value) ?? value);
}

function staleWithReferences(stale: StaleStep, variables: Variables): StaleStep {
  const refer = (text: string): string => withReferences(text, variables);
  if (stale.place === "phrase") return stale;
  if (stale.place === "table") {
    return { ...stale, rows: stale.rows.map((row) => ({ ...row, cells: row.cells.map(refer) })) };
  }
  const replacements = stale.replacements.map(({ expected, actual }) => {
    const oldLines = new Set(expected.split("\n"));
    return { expected, actual: actual.replace(/[^\n]+/g, (line) => (oldLines.has(line) ? line : refer(line))) };
  });
  return { ...stale, replacements };
}

/**
 * Under `DILLSPEC_UPDATE`, hands stale checks to the main process as attachments. Their failure is put off to the end
 * of the scenario, so that one run finds them all. It still fails: nothing here knows that the file was rewritten.
 */
export class Updates {
  private readonly failures: Error[] = [];

  constructor(
    private readonly attach: Attach | undefined,
    private readonly variables: Variables,
  ) {}

  /** Throws `error`, unless an update is wanted and would mend it. */
  offer(error: unknown, uncheckedFailure: string | undefined): void | Promise<void> {
    const stale = wantsUpdates(process.env) ? staleStepOf(error) : undefined;
    if (!stale || !this.attach) throw error;
    this.failures.push(error as Error);
    const offered: StaleStep = { ...staleWithReferences(stale, this.variables), uncheckedFailure };
    return this.attach(JSON.stringify(offered), STALE_STEP_MEDIA_TYPE);
  }

  /** Fails the scenario for the checks whose failure was put off. */
  throwIfAny(): void {
    if (this.failures.length > 0) throw new StepError(this.failures.map(({ message }) => message).join("\n\n"));
  }
}
