import type { Replacement, StaleStep } from "../../common/formats/update";
import { messageCells, openingOf } from "../../common/result-cells";
import { likeness, wordsOf } from "../../common/words";
import type { Expected } from "../language/expected";
import { hasText } from "../../common/find-text";
import { summaryLines } from "./summaries";

/** A part of a summary, such as `2 failures` or `1 failure, 2 pending`. */
const COUNTS = /^\d+ [a-z]+(?:, \d+ [a-z]+)*$/;

/** The lines of a report of specs that are no message: titles, code, backtraces and the commands that run one again. */
const AROUND_MESSAGES =
  /^ *(?:\d+\) .*(?=\n *Failure\/Error:)|Failure\/Error:.*|# .*:\d+.*|(?:dillspec|rspec) \S+ # .*)$/gm;

/** The share of its words that a row must exceed for a line to be its rewording. */
const MIN_SIMILARITY = 0.5;

/** Says why a failed check gets no update. */
export const noUpdate = (reason: string): StaleStep => ({ place: "none", reason });

/** The one line of `text` that is a rewording of `row`. A line that one of `others` has is taken. */
export function rewording(text: string, row: string, others: readonly string[]): string | undefined {
  if (row.trim().includes("\n")) return undefined;
  const wanted = wordsOf(row);
  const rank = (lines: readonly string[]): { line: string; alike: number }[] =>
    lines
      .map((line) => ({ line, alike: likeness(wanted, wordsOf(line)) }))
      .filter(({ alike }) => alike > MIN_SIMILARITY)
      .sort((a, b) => b.alike - a.alike);
  const lines = [...new Set(text.split("\n").map((line) => line.trim()))];
  const [best, next] = rank(lines).filter(({ line }) => !others.some((other) => hasText(line, other.trim())));
  if (!best || best.alike === next?.alike) return undefined;
  return rank(messageCells(openingOf(best.line, 1), best.line))[0]?.line;
}

/** The real counts, unless the row is no count or the output's summaries disagree. */
function realCounts(actual: string, row: string): string | undefined {
  const whole = summaryLines(row)[0];
  const part = COUNTS.test(row) ? row.replace(/\d+ ([a-z]+?)s?\b/g, "\\d+ $1s?\\b") : undefined;
  const found = summaryLines(actual).flatMap(({ line, format }) => {
    if (whole?.line === row) return format === whole.format ? [line] : [];
    const counts = part && new RegExp(part).exec(line)?.[0];
    // A row that is there and yet missing hides the rest of its summary.
    return counts === row ? [line] : counts || [];
  });
  return new Set(found).size === 1 ? found[0] : undefined;
}

/** The rows that `actual` would satisfy, if every missing one is a count, or has one clear nearest line of its own. */
export function staleRows(
  actual: string,
  missing: readonly Expected[],
  rows: readonly Expected[],
): StaleStep | undefined {
  const messages = summaryLines(actual).length > 0 ? actual.replace(AROUND_MESSAGES, "") : actual;
  const found = rows.filter((row) => !missing.includes(row)).map(({ text }) => text);
  const isCount = (text: string): boolean => COUNTS.test(text) || summaryLines(text).length > 0;
  const replacements = missing.map(({ text, written }) => ({
    expected: written,
    actual: (isCount(text) ? realCounts(actual, text) : rewording(messages, text, found)) ?? written,
  }));
  const unclear = replacements.find(({ expected, actual }) => actual === expected);
  if (unclear) return noUpdate(`no one line is clearly the new form of "${unclear.expected}"`);
  const distinct = (side: keyof Replacement): number => new Set(replacements.map((each) => each[side])).size;
  if (distinct("actual") < distinct("expected")) return noUpdate("two missing rows have the same nearest line");
  return { place: "cell", replacements };
}
