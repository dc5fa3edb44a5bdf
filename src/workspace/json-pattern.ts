import {
  ANY_PART,
  fitsPieces,
  piecesOf,
  withPortablePaths,
  type PatternContext,
} from "../common/patterns/text-pattern";

/** How JSON is compared. */
export interface JsonComparison extends PatternContext {
  /** Whether objects may have more keys than the pattern names. */
  readonly including: boolean;
}

/** Whether a JSON value is an object, and no array. */
export const isJsonObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether the comparison asks nothing of an object. */
export const includesNothing = (pattern: unknown, including: boolean): boolean =>
  including && isJsonObject(pattern) && Object.keys(pattern).length === 0;

/** A key with its `[ROOT]` and variables replaced. It has no wildcards. */
export const keyOf = (written: string, context: PatternContext): string => piecesOf(written, context).join(ANY_PART);

/** Whether a value fits a string of a pattern, in which `[..]` is any part, or by itself any value. */
export function fitsString(actual: unknown, written: string, context: PatternContext): boolean {
  if (written === ANY_PART) return actual !== undefined;
  if (typeof actual !== "string") return false;
  const pieces = piecesOf(written, context);
  return fitsPieces(pieces[0] === written ? actual : withPortablePaths(actual, context.root), pieces);
}

/** Whether a JSON value differs from a pattern. */
export function jsonMismatch(actual: unknown, pattern: unknown, comparison: JsonComparison): boolean {
  if (typeof pattern === "string") return !fitsString(actual, pattern, comparison);
  if (Array.isArray(pattern)) {
    if (!Array.isArray(actual) || actual.length !== pattern.length) return true;
    return pattern.some((item, index) => jsonMismatch(actual[index], item, comparison));
  }
  if (!isJsonObject(pattern)) return actual !== pattern;
  if (!isJsonObject(actual)) return true;
  const members = Object.entries(pattern).map(([key, value]) => [keyOf(key, comparison), value] as const);
  if (!comparison.including && Object.keys(actual).length !== new Map(members).size) return true;
  return members.some(([key, value]) => !Object.hasOwn(actual, key) || jsonMismatch(actual[key], value, comparison));
}
