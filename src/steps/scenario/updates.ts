import {
  STALE_STEP_MEDIA_TYPE,
  STALE_STEPS_ERROR,
  UPDATER_VARIABLE,
  wantsUpdates,
  type StaleStep,
} from "../../common/formats/update";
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

const wholeWords = (values: readonly string[]): RegExp =>
  new RegExp(`(?<!\\w)(?:${values.map((value) => value.replace(/\W/g, "\\$&")).join("|")})(?!\\w)`, "g");

/** Writes `${NAME}` for each value of a variable, since the next run will have another. What `old` spells out stays. */
function withReferences(text: string, variables: Variables, old = ""): string {
  const references = new Map(variables.names.map((name) => [variables.expand(`\${${name}}`), `\${${name}}`]));
  const isLiteral = (value: string): boolean =>
    value.trim() === "" || (wholeWords([value]).test(old) && !old.includes(references.get(value) ?? ""));
  const values = [...references.keys()].filter((value) => !isLiteral(value)).sort((a, b) => b.length - a.length);
  return values.length === 0 ? text : text.replace(wholeWords(values), (value) => references.get(value) ?? value);
}

function staleWithReferences(stale: StaleStep, variables: Variables): StaleStep {
  if (stale.place === "table") {
    const resultAt = stale.rows[0]?.cells.indexOf("result");
    const refer = (cell: string, column: number): string =>
      column === resultAt ? cell : withReferences(cell, variables);
    const rows = stale.rows.map((row, index) => (index === 0 ? row : { ...row, cells: row.cells.map(refer) }));
    return { ...stale, rows };
  }
  if (!("replacements" in stale)) return stale;
  const replacements = stale.replacements.map(({ expected, actual }) => {
    const oldLines = new Set(expected.split("\n"));
    const refer = (line: string): string => (oldLines.has(line) ? line : withReferences(line, variables, expected));
    return { expected, actual: actual.replace(/[^\n]+/g, refer) };
  });
  return { ...stale, replacements };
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
  offer(error: unknown, uncheckedFailure: string | undefined): void | Promise<void> {
    const stale = wantsUpdates(process.env) ? staleStepOf(error) : undefined;
    if (!stale || !this.attach) throw error;
    const failure = (error as Error).message;
    const offered: StaleStep = { ...staleWithReferences(stale, this.variables), failure, uncheckedFailure };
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
