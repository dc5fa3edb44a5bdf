const NUMBER = /^\d+(?:\.\d+)?$/;

/** Whether a text that starts at `at` starts within a number. */
function cutsStart(actual: string, at: number, text: string): boolean {
  const before = actual.slice(Math.max(0, at - 2), at);
  if (/^\.\d/.test(text)) return /\d$/.test(before);
  // A number has one point, so `2.3 is out` is whole in `1.2.3 is out`.
  return /^\d/.test(text) && (/\d$/.test(before) || (/\d\.$/.test(before) && !/^\d+\.\d/.test(text)));
}

/** Whether a text that ends at `end` ends within a number. */
function cutsEnd(actual: string, end: number, text: string): boolean {
  const [ending, after] = [text.slice(-40), actual.slice(end, end + 40)];
  // A decimal has one point, so `v20.` is whole in `v20.20.2`, and `10.0.` in `10.0.1`.
  if (/\d\.$/.test(ending)) return /^\d/.test(after) && !/^\d+\.\d/.test(after) && !/\d\.\d+\.$/.test(ending);
  return /\d$/.test(ending) && (/^\d/.test(after) || (/^\.\d/.test(after) && !/\d\.\d+$/.test(ending)));
}

/** Each position of `text` in `actual`, with no rule for numbers. */
export function* plainPositionsOf(actual: string, text: string, from: number = 0): Generator<number, undefined> {
  for (let at = actual.indexOf(text, from); at !== -1; at = at < actual.length ? actual.indexOf(text, at + 1) : -1) {
    yield at;
  }
}

/**
 * Each position of `text` in `actual`. A number at either end of the text never cuts a run of digits, nor the fraction
 * off a decimal: `0 failures` is not in `10 failures`, nor `total 3` in `total 3.14`. A number by itself is plain text.
 */
export function* positionsOf(actual: string, text: string, from: number = 0): Generator<number, undefined> {
  const isPlain = NUMBER.test(text);
  for (const at of plainPositionsOf(actual, text, from)) {
    if (isPlain || !(cutsStart(actual, at, text) || cutsEnd(actual, at + text.length, text))) yield at;
  }
}

/** The first of `positionsOf`, or -1. */
export function findText(actual: string, text: string, from: number = 0): number {
  return positionsOf(actual, text, from).next().value ?? -1;
}

/**
 * As `findText`, for a negated check, which takes any doubt as a find. A final number may be meant as a prefix, so
 * `HTTP 5` forbids `HTTP 500`. Only a count before a word is whole: `0 failures` does not forbid `10 failures`.
 */
export function findForbidden(actual: string, text: string): number {
  const startsWithCount = /^\d+(?:\.\d+)?%? \S/.test(text);
  let at = actual.indexOf(text);
  while (at !== -1 && startsWithCount && cutsStart(actual, at, text)) at = actual.indexOf(text, at + 1);
  return at;
}

export const hasText = (actual: string, text: string): boolean => findText(actual, text) !== -1;

/** Equal, but for one final newline. */
export function isSameText(actual: string, text: string): boolean {
  return actual === text || actual === `${text}\n` || `${actual}\n` === text;
}
