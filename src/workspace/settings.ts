import { constants } from "node:os";
import { inspect } from "node:util";
import { WorkspaceError } from "./workspace-error";

/** Limits and defaults of one workspace. Times are in seconds. */
export interface WorkspaceSettings {
  /** How long a command is waited for. Default: 15. */
  readonly exitTimeout: number;
  /** How long output is waited for. Default: `exitTimeout`. */
  readonly ioWaitTimeout: number | undefined;
  /** The bytes that one command may print. Default: 64 MiB. */
  readonly outputLimit: number;
  /** What `Command.stop` sends. Default: `TERM`. */
  readonly stopSignal: string;
}

export const DEFAULT_SETTINGS: WorkspaceSettings = {
  exitTimeout: 15,
  ioWaitTimeout: undefined,
  outputLimit: 64 * 1024 * 1024,
  stopSignal: "TERM",
};

/** Reads `HUP`, `SIGHUP`, `hup` or `1`. */
export function signalNamed(name: string): NodeJS.Signals {
  const full = `SIG${name.toUpperCase().replace(/^SIG/, "")}`;
  const found = Object.entries(constants.signals).find(([key, number]) => key === full || String(number) === name);
  if (!found) throw new WorkspaceError(`There is no signal "${name}". Try HUP, INT, TERM, KILL or USR1.`);
  return found[0] as NodeJS.Signals;
}

/** Returns `value` if it is a number above zero. */
export function positive(name: string, value: unknown): number {
  if (typeof value === "number" && value > 0) return value;
  throw new WorkspaceError(`${name} must be a number above 0, not ${inspect(value)}.`);
}

/** Applies `changes`, which may come from a configuration file and so hold anything. */
export function changeSettings(settings: WorkspaceSettings, changes: Partial<WorkspaceSettings>): WorkspaceSettings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_SETTINGS, name)) throw new WorkspaceError(`There is no setting "${name}".`);
    if (name !== "stopSignal") positive(name, value);
    else if (typeof value === "string") signalNamed(value);
    else throw new WorkspaceError(`stopSignal must be the name of a signal, not ${inspect(value)}.`);
  }
  return { ...settings, ...Object.fromEntries(given) };
}
