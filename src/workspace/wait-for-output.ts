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

/** A file can change with no output, so `holds` is also asked this often. */
const SECONDS_BETWEEN_TRIES = 0.05;

/** Asks `holds` whenever the commands print, until it does, they have all ended, or `seconds` are over. */
export async function waitForOutput(
  commands: readonly Watched[],
  holds: () => boolean | Promise<boolean>,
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
      const [start, haveEnded] = [performance.now(), commands.every(({ running }) => !running)];
      const change = new Promise<void>((resolve) => (changed = resolve));
      if (await holds()) return true;
      const now = performance.now();
      if (now >= deadline || haveEnded) return false;
      await happensWithin(Math.min((deadline - now) / 1000, SECONDS_BETWEEN_TRIES), change);
      // Searching a flood of output again after each piece would take quadratic time.
      if (now - start > 1) await happensWithin((4 * (now - start)) / 1000, allEnded);
    }
  } finally {
    for (const { events } of commands) events.off("change", onChange);
  }
}
