// Another time and place, for a second run that shows whether a result depends on them.
import path from "node:path";

/** Holds the milliseconds by which the clock of each Node process is moved. */
export const CLOCK_VARIABLE = "DILLSPEC_CLOCK_SHIFT";

/** A year and a little more, so that every part of a date changes, and the day of the week too. */
const SHIFT_MILLISECONDS = (((402 * 24 + 5) * 60 + 17) * 60 + 23) * 1000 + 457;

/** Far east and far west, and neither is a whole number of hours from UTC. */
const ZONES = { east: "Pacific/Chatham", west: "Pacific/Marquesas" };

/** The variables that put a process, and the Node processes that it starts, at another time and in another zone. */
export function elsewhen(env: Readonly<Record<string, string | undefined>>): Record<string, string> {
  const clock = path.join(path.dirname(require.resolve("dillspec/package.json")), "dist", "moved-clock.js");
  return {
    TZ: new Date().getTimezoneOffset() > 0 ? ZONES.east : ZONES.west,
    [CLOCK_VARIABLE]: String(SHIFT_MILLISECONDS),
    NODE_OPTIONS: `${env.NODE_OPTIONS ?? ""} --require ${JSON.stringify(clock)}`.trim(),
  };
}
