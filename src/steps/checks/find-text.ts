function find(actual: string, text: string, from: number, endsWithCount: boolean): number {
  const startsWithCount = /^\d+ \S/.test(text);
  for (let at = actual.indexOf(text, from); at !== -1; at = actual.indexOf(text, at + 1)) {
    const cutsStart = startsWithCount && /\d$|\d\.$/.test(actual.slice(Math.max(0, at - 2), at));
    const cutsEnd = endsWithCount && /\d/.test(actual.charAt(at + text.length));
    if (!cutsStart && !cutsEnd) return at;
  }
  return -1;
}

/**
 * The position of `text` in `actual`, or -1. A number that stands apart at either end of the text matches only a whole
 * number, so `0 failures` is not found in `10 failures`, nor `x.spec.ts:9` in `x.spec.ts:95`.
 */
export function findText(actual: string, text: string, from: number = 0): number {
  return find(actual, text, from, /\S(?: +|:)\d+$/.test(text));
}

/** As `findText`, for a negated check. A final number may be meant as a prefix there: `HTTP 5` forbids `HTTP 500`. */
export const findForbidden = (actual: string, text: string): number => find(actual, text, 0, false);

export const hasText = (actual: string, text: string): boolean => findText(actual, text) !== -1;

/** Equal, but for one final newline. */
export function isSameText(actual: string, text: string): boolean {
  return actual === text || actual === `${text}\n` || `${actual}\n` === text;
}
