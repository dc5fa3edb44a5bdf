import { ANY_PART, piecesOf } from "../../common/patterns/text-pattern";
import { fitsString, isJsonObject, keyOf, type JsonComparison } from "../../workspace/json-pattern";

/** How a JSON value differs from a pattern, in the words of the matchers. */
export function jsonDifference(actual: unknown, pattern: unknown, comparison: JsonComparison): string | undefined {
  // Most runs explain no JSON, and so never load the engine.
  const { defineMatcher, definitionOf, eq, matchSubset, verdictNow } =
    require("../../core") as typeof import("../../core");
  function withMatchers(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(withMatchers);
    if (isJsonObject(part)) {
      return Object.fromEntries(
        Object.entries(part).map(([key, value]) => [keyOf(key, comparison), withMatchers(value)]),
      );
    }
    if (typeof part !== "string") return part;
    // A plain string gets the engine's diff.
    const [first = "", ...others] = piecesOf(part, comparison);
    if (others.length === 0 && (first === part || !comparison.root.includes("\\"))) return first;
    const description = part === ANY_PART ? "be any value" : `look like ${JSON.stringify(part)}`;
    return defineMatcher("lookLike", () => ({
      match: (value: unknown) => fitsString(value, part, comparison),
      description,
    }))();
  }
  const isSubset = comparison.including && typeof pattern === "object" && pattern !== null;
  const matcher = isSubset ? matchSubset(withMatchers(pattern) as object) : eq(withMatchers(pattern));
  return verdictNow(definitionOf(matcher, "to"), actual)?.explain();
}
