import type { PluginContext } from "./context";
import { abortRun } from "./fail-run";

const GUARDS = ["emptyRun", "missingPaths", "emptyScenarios", "lostSteps", "encoding"] as const;

/** Whether each of the plugin's guards is on. */
export type Guards = Readonly<Record<(typeof GUARDS)[number], boolean>>;

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Reads `pluginOptions.dillspec`, and ends the run if it is wrong. */
export function readGuards(context: PluginContext): Guards {
  const { passWithNoScenarios = false, guards = {}, ...unknown } = context.options;
  const isSwitch = ([name, value]: [string, unknown]): boolean =>
    (GUARDS as readonly string[]).includes(name) && typeof value === "boolean";
  if (
    typeof passWithNoScenarios !== "boolean" ||
    Object.keys(unknown).length > 0 ||
    !isObject(guards) ||
    !Object.entries(guards).every(isSwitch)
  ) {
    const takes = `passWithNoScenarios and guards: { ${GUARDS.join(", ")} }, each true or false`;
    return abortRun(context, `pluginOptions.dillspec takes only ${takes}, but is ${JSON.stringify(context.options)}.`);
  }
  const isOn = !passWithNoScenarios;
  return { emptyRun: isOn, missingPaths: isOn, emptyScenarios: isOn, lostSteps: isOn, encoding: true, ...guards };
}
