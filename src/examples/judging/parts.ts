// Values that a result shows only in part.
import { ANY_PART, fitsPieces } from "../../common/patterns/text-pattern";
import { isMatcherLike, isObject, kindOf } from "../../core";
import { isSameTime, withWeekdayFault } from "./dates";

const GAP: unique symbol = Symbol("...");

/** A part of a result that stands for many values. */
class Pattern {
  constructor(
    private readonly written: string,
    readonly type: string,
    readonly fits: (actual: unknown) => boolean,
  ) {}

  /** What a failure shows in its place. */
  get shown(): object {
    return { asymmetricMatch: this.fits, toAsymmetricMatcher: () => this.written, toString: () => this.written };
  }
}

/** Whether a number, written out, starts with these digits. */
function startsWithDigits(digits: string, value: unknown): boolean {
  const written = typeof value === "number" || typeof value === "bigint" ? String(value) : "";
  return (
    !written.includes("e") &&
    written.startsWith(digits.replace(/^\+/, "").replace(/^(-?)\./, (_, sign: string) => `${sign}0.`))
  );
}

/** What the code of a result calls for the parts that it leaves out, or writes as text. */
export const parts: { gap: symbol; digits(digits: string): unknown; time(text: string): unknown } = {
  gap: GAP,
  digits: (digits) => new Pattern(`${digits}...`, "a number", (actual) => startsWithDigits(digits, actual)),
  time: (text) => new Pattern(withWeekdayFault(text), "a date", (actual) => isSameTime(text, actual)),
};

/** Whether a value is what an object literal makes. */
export const isObjectLiteral = (value: unknown): value is Record<string | symbol, unknown> =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype && !isMatcherLike(value);

/** Whether an object's enumerable keys are what a reader would take it for, as is not so for a `Map` or a `Response`. */
export const isOrdinary = (value: object): boolean =>
  ["record", "instance"].includes(kindOf(value)) &&
  /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value));

/** What a result shows and what its statement gave, made ready for the engine to compare. */
export interface Pair {
  readonly expected: unknown;
  readonly actual: unknown;
}

type PairUp = (expected: unknown, actual: unknown) => Pair;

/** Whether two values are equal. The caller has the engine. */
export type Equality = (pair: Pair) => boolean;

/** For each item that a list shows, the index of the real item that it stands for. A `...` stands for any number. */
export function placesOfItems(
  shown: readonly unknown[],
  items: readonly unknown[],
  fits: (shown: unknown, item: unknown) => boolean,
): number[] {
  const lastGap = shown.lastIndexOf(GAP);
  const places: number[] = [];
  let next = 0;
  for (const [index, each] of shown.entries()) {
    if (shown[index - 1] === GAP && each !== GAP) {
      const run = shown.slice(index, index > lastGap ? undefined : shown.indexOf(GAP, index));
      const fitsAt = (start: number): boolean => run.every((part, offset) => fits(part, items[start + offset]));
      const earliest = (): number => items.findIndex((_, start) => start >= next && fitsAt(start));
      next = Math.max(next, index > lastGap ? items.length - run.length : earliest());
    }
    places.push(each === GAP ? -1 : next++);
  }
  return places;
}

/** The keys that a regular expression adds to the list of its matches. */
const MATCH_KEYS = ["index", "input", "groups"];

/** Whether a list is what `match` or `exec` gives. No literal can show its added keys. */
const isRegExpMatch = (list: readonly unknown[]): boolean => MATCH_KEYS.every((key) => Object.hasOwn(list, key));

function pairLists(expected: unknown[], actual: unknown[], inner: PairUp, isEqual: Equality): Pair {
  const hasGap = expected.includes(GAP);
  const places = placesOfItems(expected, actual, (shown, item) => isEqual(inner(shown, item)));
  const copy = (list: unknown[]): unknown[] => Object.assign(new Array<unknown>(list.length), list);
  // With a gap, the result starts as the real list, so that only the items which it shows can differ.
  const [wanted, found] = [copy(hasGap ? actual : expected), copy(actual)];
  for (const [index, place] of places.entries()) {
    if (place === -1 || !(index in expected)) continue;
    const pair = inner(expected[index], actual[place]);
    wanted[place] = pair.expected;
    if (place in actual) found[place] = pair.actual;
  }
  return { expected: wanted, actual: found };
}

function pairObjects(expected: Record<string | symbol, unknown>, actual: object, inner: PairUp): Pair {
  const { [GAP]: hasGap, ...wanted } = expected;
  const source = actual as Record<string, unknown>;
  const shownKeys = Object.keys(wanted).filter((key) => key in actual);
  const found = hasGap ? Object.fromEntries(shownKeys.map((key) => [key, source[key]])) : { ...source };
  for (const key of Object.keys(wanted)) {
    const pair = inner(wanted[key], found[key]);
    wanted[key] = pair.expected;
    if (Object.hasOwn(found, key)) found[key] = pair.actual;
  }
  return { expected: wanted, actual: found };
}

/**
 * Copies of a result's value and of the real one that are equal if the result holds. What the result leaves out is
 * filled in, and an ordinary object becomes a plain one where the result has an object literal.
 */
export function pairUp(expected: unknown, actual: unknown, isEqual: Equality, outer: readonly unknown[] = []): Pair {
  const same = { expected: actual, actual };
  if (expected === GAP) return same;
  if (expected instanceof Pattern) return expected.fits(actual) ? same : { expected: expected.shown, actual };
  if (typeof expected === "string" && typeof actual === "string" && fitsPieces(actual, expected.split(ANY_PART)))
    return same;
  if (!isObject(expected) || !isObject(actual) || expected === actual || outer.includes(expected))
    return { expected, actual };
  const inner: PairUp = (wanted, found) => pairUp(wanted, found, isEqual, [...outer, expected]);
  const areBoth = (prototype: object): boolean =>
    [expected, actual].every((each) => Object.getPrototypeOf(each) === prototype);
  if (areBoth(Array.prototype)) {
    const [wanted, found] = [expected as unknown[], actual as unknown[]];
    return pairLists(wanted, isRegExpMatch(found) && !isRegExpMatch(wanted) ? [...found] : found, inner, isEqual);
  }
  if (areBoth(Map.prototype)) {
    const [wanted, found] = [new Map(expected as Map<unknown, unknown>), new Map(actual as Map<unknown, unknown>)];
    for (const [key, value] of [...wanted].filter(([each]) => found.has(each))) {
      const pair = inner(value, found.get(key));
      wanted.set(key, pair.expected);
      found.set(key, pair.actual);
    }
    return { expected: wanted, actual: found };
  }
  const isShownByKeys = isObjectLiteral(expected) && (GAP in expected ? !Array.isArray(actual) : isOrdinary(actual));
  return isShownByKeys ? pairObjects(expected, actual, inner) : { expected, actual };
}

/** The type of a value, as `e.g.` tells types apart. */
export function typeOf(value: unknown): string {
  if (value instanceof Pattern) return value.type;
  if (value === null || value === undefined || Number.isNaN(value)) return String(value);
  if (value instanceof Date && Number.isNaN(value.getTime())) return "an invalid date";
  if (!isObject(value) || typeof value === "function") return `a ${typeof value}`;
  const kind = isOrdinary(value) ? "object" : Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** Whether a value has the type of an illustration, and so has each key and item that the illustration shows. */
export function hasTypeOf(sample: unknown, value: unknown): boolean {
  if (sample === GAP) return true;
  if (typeOf(sample) !== typeOf(value)) return false;
  const samples = Array.isArray(sample) ? sample.filter((each) => each !== GAP) : [];
  if (samples.length > 0) return (value as unknown[]).every((item) => samples.some((each) => hasTypeOf(each, item)));
  const fields = value as Record<string, unknown>;
  return (
    !isObjectLiteral(sample) ||
    Object.entries(sample).every(([key, each]) => key in fields && hasTypeOf(each, fields[key]))
  );
}
