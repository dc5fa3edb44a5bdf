import type { EventEmitter } from "node:events";
import { happensWithin } from "./deadline";

/** What waiting needs of a command. */
interface Watched {
  /** Emits `change` on new output, and when the command has ended. */
  readonly events: EventEmitter;
  readonly ended: Promise<void>;
  readonly running: boolean;
  throwIfFaulty(): void;
}

/** Asks `holds` whenever the commands print, until it does, they have all ended, or `seconds` are over. */
export async function waitForOutput(
  commands: readonly Watched[],
  holds: () => boolean,
  seconds: number,
): Promise<boolean> {
  const deadline = performance.now() + seconds * 1000;
  const allEnded = Promise.all(commands.map(({ ended }) => ended));
  let changed = (): void => undefined;
  const onChange = (): void => changed();
  for (const { events } of commands) events.on("change", onChange);
  try {
    for (;;) {
      for (const command of commands) command.throwIfFaulty();
      const start = performance.now();
      if (holds()) return true;
      const now = performance.now();
      if (now >= deadline || commands.every(({ running }) => !running)) return false;
      await happensWithin((deadline - now) / 1000, new Promise<void>((resolve) => (changed = resolve)));
      // Searching a flood of output again after each piece would take quadratic time.
      if (now - start > 1) await happensWithin((4 * (now - start)) / 1000, allEnded);
    }
  } finally {
    for (const { events } of commands) events.off("change", onChange);
  }
}
