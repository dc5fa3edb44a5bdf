/** The words and numbers of a line, in lower case. */
export const wordsOf = (line: string): ReadonlySet<string> => new Set(line.toLowerCase().match(/[\p{L}\p{M}]+|\d+/gu));

/** The share of `wanted` that `found` has. */
export function likeness(wanted: ReadonlySet<string>, found: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of wanted) if (found.has(word)) shared++;
  return shared / Math.max(wanted.size, 1);
}
