import { constants } from "node:os";
import { inspect } from "node:util";
import { WorkspaceError } from "./workspace-error";

/** Limits and defaults of one workspace. Times are in seconds. */
export interface WorkspaceSettings {
  /** How long a command is waited for. With 0, one that is still running has timed out. Default: 15. */
  readonly exitTimeout: number;
  /** How long output is waited for. Default, and with 0: `exitTimeout`. */
  readonly ioWaitTimeout: number | undefined;
  /** The bytes that one command may print. Default: 64 MiB. */
  readonly outputLimit: number;
  /** How long a running command must be silent and idle to have settled. Default: 0.5. */
  readonly settleTime: number;
  /** What `Command.stop` sends. Default: `TERM`. */
  readonly stopSignal: string;
}

export const DEFAULT_SETTINGS: WorkspaceSettings = {
  exitTimeout: 15,
  ioWaitTimeout: undefined,
  outputLimit: 64 * 1024 * 1024,
  settleTime: 0.5,
  stopSignal: "TERM",
};

/** Reads `HUP`, `SIGHUP`, `hup` or `1`. */
export function signalNamed(name: string): NodeJS.Signals {
  const full = `SIG${name.toUpperCase().replace(/^SIG/, "")}`;
  const found = Object.entries(constants.signals).find(([key, number]) => key === full || String(number) === name);
  if (found) return found[0] as NodeJS.Signals;
  if (process.platform === "win32") throw new WorkspaceError(`Windows has no signal "${name}". Use TERM or KILL.`);
  throw new WorkspaceError(`There is no signal "${name}". Try HUP, INT, TERM, KILL or USR1.`);
}

/** Refuses what is not a number of seconds. */
export function requireSeconds(name: string, value: unknown): void {
  if (typeof value === "number" && value >= 0) return;
  throw new WorkspaceError(`${name} must be a number above 0, or 0 itself, not ${inspect(value)}.`);
}

/** How long output is waited for. In Aruba a 0 never cuts that wait short, so here it stands for the default. */
export const outputTimeoutOf = ({ ioWaitTimeout, exitTimeout }: WorkspaceSettings): number =>
  ioWaitTimeout || exitTimeout || DEFAULT_SETTINGS.exitTimeout;

function requireValid(name: string, value: unknown): void {
  switch (name) {
    case "exitTimeout":
    case "ioWaitTimeout":
    case "settleTime":
      return requireSeconds(name, value);
    case "outputLimit":
      if (typeof value === "number" && value > 0) return;
      throw new WorkspaceError(`outputLimit must be a number above 0, not ${inspect(value)}.`);
    case "stopSignal":
      if (typeof value === "string") return void signalNamed(value);
      throw new WorkspaceError(`stopSignal must be the name of a signal, not ${inspect(value)}.`);
    default:
      throw new WorkspaceError(`There is no setting "${name}".`);
  }
}

/** Applies `changes`, which may come from a configuration file and so hold anything. */
export function changeSettings(settings: WorkspaceSettings, changes: Partial<WorkspaceSettings>): WorkspaceSettings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) requireValid(name, value);
  return { ...settings, ...Object.fromEntries(given) };
}
