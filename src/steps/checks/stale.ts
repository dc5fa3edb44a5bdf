import type { Replacement, StaleStep } from "../../common/formats/update";
import type { Expected } from "../language/parameters";
import { summaryLines } from "./summaries";

/** A part of a summary, such as `2 failures` or `1 failure, 2 pending`. */
const COUNTS = /^\d+ [a-z]+(?:, \d+ [a-z]+)*$/;

/** The doc string that `actual` would satisfy exactly. */
export function staleDocString(actual: string, { text, place }: Expected): StaleStep | undefined {
  if (place !== "doc string") return undefined;
  return { place, replacements: [{ expected: text, actual: actual.replace(/\n$/, "") }] };
}

/** The real counts, unless the row is no count or the output's summaries disagree. */
function realCounts(actual: string, row: string): string | undefined {
  const whole = summaryLines(row)[0];
  const part = COUNTS.test(row) ? row.replace(/\d+ ([a-z]+?)s?\b/g, "\\d+ $1s?\\b") : undefined;
  const found = summaryLines(actual).flatMap(({ line, format }) => {
    if (whole?.line === row) return format === whole.format ? [line] : [];
    return (part && new RegExp(part).exec(line)?.[0]) || [];
  });
  return new Set(found).size === 1 ? found[0] : undefined;
}

/** The rows that `actual` would satisfy, if every missing one is a count. */
export function staleRows(actual: string, missing: readonly Expected[]): StaleStep | undefined {
  const replacements = missing.map(({ text }) => ({ expected: text, actual: realCounts(actual, text) }));
  const isMended = (each: Partial<Replacement>): each is Replacement => each.actual !== undefined;
  return replacements.every(isMended) ? { place: "cell", replacements } : undefined;
}
