// What a page can fold away, because it shows the same thing elsewhere.
import type { CommandRun, StepResult } from "../../report/model";
import type { Range } from "./folds";

const SUMMARY_LINE = /^\d+ examples?, 0 failures.*$/gm;
const LONGEST_UNFOLDED_PATTERN = 5;

/** The summary line of a spec report that has no failure, unless a check found something elsewhere in the report. */
export function summaryOfCleanReport({ output, results }: CommandRun, marks: readonly Range[]): Range | undefined {
  if (!results || results.isDryRun || results.examples.some(({ status }) => status === "failed")) return undefined;
  const [found, ...others] = output.matchAll(SUMMARY_LINE);
  if (!found || others.length > 0 || found[0].includes("error")) return undefined;
  const [start, end] = [found.index, found.index + found[0].length];
  return marks.every((mark) => start <= mark.start && mark.end <= end + 1) ? { start, end } : undefined;
}

/**
 * How a passed check's doc string repeats the output of the commands that the page has shown before it: as the same
 * text, or as a long pattern for it.
 */
export function repetitionOf(step: StepResult, shown: readonly CommandRun[]): "text" | "pattern" | undefined {
  const spans = step.matches.flatMap((match) => match.spans);
  const found = spans.map(({ command, start, end }) =>
    shown.find(({ index }) => index === command)?.output.slice(start, end),
  );
  if (!step.docString || step.status !== "passed" || found.length === 0 || found.includes(undefined)) return undefined;
  const expected = step.docString.content.trim();
  if (found.join("").trim() === expected) return "text";
  return expected.split("\n").length > LONGEST_UNFOLDED_PATTERN ? "pattern" : undefined;
}
