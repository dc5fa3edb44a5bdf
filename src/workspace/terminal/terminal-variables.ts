import type { Environment } from "../variables";

/** These describe where the suite runs. In `CI`, spinners and prompts stop drawing, though they have a terminal. */
const ABOUT_THE_HOST = [
  ...["CI", "CONTINUOUS_INTEGRATION", "COLUMNS", "LINES", "TERM", "TERMCAP", "COLORTERM"],
  ...["TERM_PROGRAM", "TERM_PROGRAM_VERSION", "TMUX", "TMUX_PANE", "STY"],
];

/** Keeps the host's terminal out of a command's own, so that a screen is the same on every machine. */
export class TerminalVariables {
  private readonly inherited = new Set<string>();

  /** Watches `env` from now on: what a scenario sets stays, even if the host has the same value. */
  constructor(env: Environment) {
    for (const name of ABOUT_THE_HOST) {
      let value = env[name];
      if (value === undefined) continue;
      this.inherited.add(name);
      const set = (changed: string | undefined): void => {
        value = changed;
        this.inherited.delete(name);
      };
      Object.defineProperty(env, name, { get: () => value, set });
    }
  }

  /** The changes to `env` for a command in a terminal. */
  changesTo(env: Environment): Environment {
    // One that was deleted and then set has lost its watcher.
    const isWatched = (name: string): boolean => Object.getOwnPropertyDescriptor(env, name)?.set !== undefined;
    const unset = Object.fromEntries([...this.inherited].filter(isWatched).map((name) => [name, undefined]));
    return { ...unset, TERM: ("TERM" in unset ? undefined : env.TERM) ?? "xterm-256color" };
  }
}
