import { inspect } from "node:util";
import type { WorkspaceOptions } from "../../workspace";
import { DEFAULT_SETTINGS } from "../../workspace/settings";
import { StepError } from "../checks/check";

/** What `worldParameters.dillspec` holds. */
export interface Settings {
  readonly arubaEscapes: boolean;
  readonly mergeStreams: boolean;
  /** A shell command that is run once, before the first scenario. */
  readonly build: string | undefined;
  readonly workspace: WorkspaceOptions;
}

const SWITCHES = { arubaEscapes: false, mergeStreams: true, project: false };
const NAMES = [...Object.keys(DEFAULT_SETTINGS), ...Object.keys(SWITCHES), "build"];

/** The workspace checks the values of its own settings. */
export function readSettings(worldParameters: unknown): Settings {
  const given = (worldParameters as { dillspec?: unknown } | undefined)?.dillspec ?? {};
  if (typeof given !== "object" || Array.isArray(given)) {
    throw new StepError(`worldParameters.dillspec must be an object, not ${inspect(given)}.`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (!NAMES.includes(name)) {
      throw new StepError(`worldParameters.dillspec has no setting "${name}". There are: ${NAMES.join(", ")}.`);
    }
    if (name in SWITCHES && typeof value !== "boolean") {
      throw new StepError(`${name} must be true or false, not ${inspect(value)}.`);
    }
    if (name === "build" && value !== undefined && (typeof value !== "string" || value.trim() === "")) {
      throw new StepError(`build must be a command, such as "npm run build", not ${inspect(value)}.`);
    }
  }
  const { arubaEscapes, mergeStreams, build, ...workspace } = { ...SWITCHES, build: undefined, ...given };
  return { arubaEscapes, mergeStreams, build, workspace };
}
