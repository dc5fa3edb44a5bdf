import { configuration } from "../configuration";

/** About a screen. */
export const MAX_DIFF_LINES = 50;

const COLOURS: Readonly<Record<string, number>> = { "-": 31, "+": 32, "@": 34 };

function colour(line: string): string {
  const code = COLOURS[line.charAt(0)];
  return code === undefined ? line : `\u001b[${code}m${line}\u001b[0m`;
}

/** Joins the lines of a diff, cut to a screen and coloured if that is configured. */
export function joinDiffLines(lines: readonly string[], isPartial = false): string {
  const shown = lines.slice(0, MAX_DIFF_LINES);
  if (isPartial || shown.length < lines.length) shown.push("… the rest of the diff is left out");
  return (configuration().color ? shown.map(colour) : shown).join("\n");
}
