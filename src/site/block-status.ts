import type { BlockResult, RunBlock } from "../common/formats/examples";

/** Worst first. A known failure is one that a baseline excuses. */
export const BLOCK_STATUSES = ["failed", "known", "not run", "passed"] as const;

export type BlockStatus = (typeof BLOCK_STATUSES)[number];

/** What became of one result, or of a block apart from its results. */
export function statusOfPart({ failure, isKnown, skipped }: BlockResult | RunBlock): BlockStatus {
  if (failure !== undefined) return isKnown ? "known" : "failed";
  return skipped === undefined ? "passed" : "not run";
}

/** What became of a whole block. It has not passed if none of its results was checked. */
export function statusOfBlock(run: RunBlock | undefined): BlockStatus {
  if (!run) return "not run";
  const [own, results] = [statusOfPart(run), run.results.map(statusOfPart)];
  const failure = (["failed", "known"] as const).find((status) => own === status || results.includes(status));
  return failure ?? (results.length > 0 && !results.includes("passed") ? "not run" : own);
}

/** The index of each line at which a block failed: that of each failed result, or 0 for the block itself. */
export function failedLinesOf(run: RunBlock | undefined): number[] {
  const parts = run ? [{ ...run, firstLine: 0 }, ...run.results] : [];
  return [...new Set(parts.filter((part) => statusOfPart(part) === "failed").map(({ firstLine }) => firstLine))];
}
