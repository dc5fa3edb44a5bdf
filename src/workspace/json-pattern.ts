import {
  ANY_PART,
  fitsPieces,
  piecesOf,
  withPortablePaths,
  withSlashes,
  type PatternContext,
} from "../common/patterns/text-pattern";

/** How JSON is compared. */
export interface JsonComparison extends PatternContext {
  /** Whether objects may have more keys than the pattern names. */
  readonly including: boolean;
}

/** Most runs compare no JSON, and so never load the engine. */
const engine = (): typeof import("../core") => require("../core") as typeof import("../core");

/** Whether a JSON value is an object, and no array. */
export const isJsonObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether the comparison asks nothing of an object. */
export const includesNothing = (pattern: unknown, including: boolean): boolean =>
  including && isJsonObject(pattern) && Object.keys(pattern).length === 0;

/** A key with its `[ROOT]` and variables replaced. It has no wildcards. */
export const keyOf = (written: string, context: PatternContext): string => piecesOf(written, context).join(ANY_PART);

function stringMatcher(written: string, context: PatternContext): unknown {
  const pieces = piecesOf(written, context);
  const [first] = pieces;
  const hasWindowsPath = first !== written && withSlashes(context.root) !== context.root;
  // A plain string gets the engine's diff.
  if (pieces.length === 1 && !hasWindowsPath) return first;
  const fits = (actual: unknown): boolean =>
    written === ANY_PART
      ? actual !== undefined
      : typeof actual === "string" && fitsPieces(withPortablePaths(actual, context.root), pieces);
  const description = written === ANY_PART ? "be any value" : `look like ${JSON.stringify(written)}`;
  return engine().defineMatcher("lookLike", () => ({ match: fits, description }))();
}

/** A JSON value in which each string with a wildcard has become a matcher. */
function withMatchers(pattern: unknown, context: PatternContext): unknown {
  if (typeof pattern === "string") return stringMatcher(pattern, context);
  if (Array.isArray(pattern)) return pattern.map((item) => withMatchers(item, context));
  if (!isJsonObject(pattern)) return pattern;
  return Object.fromEntries(
    Object.entries(pattern).map(([key, value]) => [keyOf(key, context), withMatchers(value, context)]),
  );
}

/** Compares two JSON values with the engine. The result says how they differ, and is `undefined` if they do not. */
export function jsonMismatch(
  actual: unknown,
  pattern: unknown,
  comparison: JsonComparison,
): (() => string) | undefined {
  const { definitionOf, eq, matchSubset, verdictNow } = engine();
  const expected = withMatchers(pattern, comparison);
  const isSubset = comparison.including && typeof pattern === "object" && pattern !== null;
  const matcher = isSubset ? matchSubset(expected as object) : eq(expected);
  const failure = verdictNow(definitionOf(matcher, "to"), actual);
  return failure && (() => failure.explain());
}
