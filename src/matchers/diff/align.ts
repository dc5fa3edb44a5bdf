import type * as Diff from "diff";

/** A stretch in which `expected[from, to)` stands where `actual[actualFrom, actualTo)` does. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly actualFrom: number;
  readonly actualTo: number;
}

/**
 * The stretches in which two lists differ. Finding the fewest edits is quadratic in their number,
 * so past `maxEdits` this gives up and returns `undefined`.
 */
export function align(
  expectedLength: number,
  actualLength: number,
  same: (expectedIndex: number, actualIndex: number) => boolean,
  maxEdits: number,
): Edit[] | undefined {
  const { diffArrays } = require("diff") as typeof Diff;
  const indexes = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const changes = diffArrays(indexes(expectedLength), indexes(actualLength), {
    comparator: same,
    maxEditLength: maxEdits,
  });
  if (!changes) return undefined;

  const edits: Edit[] = [];
  let [to, actualTo] = [0, 0];
  for (const { added, removed, count } of changes) {
    const last = edits.at(-1);
    const start = last?.to === to && last.actualTo === actualTo ? edits.pop() : undefined;
    const { from, actualFrom } = start ?? { from: to, actualFrom: actualTo };
    if (!added) to += count;
    if (!removed) actualTo += count;
    if (added || removed) edits.push({ from, to, actualFrom, actualTo });
    else if (start) edits.push(start);
  }
  return edits;
}
