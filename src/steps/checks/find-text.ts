/**
 * The position of `text` in `actual`, or -1. A number that stands apart at either end of the text matches only a whole
 * number, so `0 failures` is not found in `10 failures`, nor `x.spec.ts:9` in `x.spec.ts:95`.
 */
export function findText(actual: string, text: string, from: number = 0): number {
  const [startsWithCount, endsWithCount] = [/^\d+ \S/.test(text), /\S(?: +|:)\d+$/.test(text)];
  for (let at = actual.indexOf(text, from); at !== -1; at = actual.indexOf(text, at + 1)) {
    const cutsStart = startsWithCount && /\d$|\d\.$/.test(actual.slice(Math.max(0, at - 2), at));
    const cutsEnd = endsWithCount && /\d/.test(actual.charAt(at + text.length));
    if (!cutsStart && !cutsEnd) return at;
  }
  return -1;
}

export const hasText = (actual: string, text: string): boolean => findText(actual, text) !== -1;

/** Equal, but for one final newline. */
export function isSameText(actual: string, text: string): boolean {
  return actual === text || actual === `${text}\n` || `${actual}\n` === text;
}
