import type { Node } from "jsonc-parser";
import type { StaleStep } from "../../common/formats/update";
import { parseJsonTree, readJson } from "../../common/json";
import { asPattern, keepingWildcards } from "../../common/patterns/revise";
import { includesNothing, isJsonObject, jsonMismatch, keyOf, type JsonComparison } from "../../workspace/json-pattern";
import { noUpdate } from "../checks/stale";

/** Lays out the members of an object or an array: on one line if the old ones were, or else one on each. */
function enclosed(brackets: "{}" | "[]", members: readonly string[], margin: string | undefined): string {
  if (members.length === 0) return brackets;
  const space = brackets === "{}" ? " " : "";
  const [first, between, last] =
    margin === undefined ? [space, ", ", space] : [`\n${margin}  `, `,\n${margin}  `, `\n${margin}`];
  return brackets.charAt(0) + first + members.join(between) + last + brackets.charAt(1);
}

/** Rewrites a JSON pattern so that it fits a value. What still holds keeps its text, wildcards included. */
function revise(value: unknown, source: string, comparison: JsonComparison): string {
  const textOf = ({ offset, length }: Node): string => source.slice(offset, offset + length);

  /** `margin` is the indentation of the value's line, or `undefined` within a value that has only one line. */
  function write(actual: unknown, old: Node | undefined, margin: string | undefined): string {
    const written = old && textOf(old);
    if (written !== undefined && !jsonMismatch(actual, readJson(written), comparison)) return written;
    const ownMargin = old?.children?.length && !written?.includes("\n") ? undefined : margin;
    const inner = ownMargin === undefined ? undefined : `${ownMargin}  `;
    const oldChildren = (type: Node["type"]): Node[] => (old?.type === type && old.children) || [];
    if (Array.isArray(actual)) {
      const items = actual.map((item, index) => write(item, oldChildren("array")[index], inner));
      return enclosed("[]", items, ownMargin);
    }
    if (isJsonObject(actual)) return enclosed("{}", writeMembers(actual, oldChildren("object"), inner), ownMargin);
    if (typeof actual !== "string") return String(actual);
    const oldText = old?.type === "string" ? String(old.value) : "";
    return JSON.stringify(keepingWildcards(oldText, asPattern(actual, comparison.root)));
  }

  function writeMembers(actual: Record<string, unknown>, old: readonly Node[], inner: string | undefined): string[] {
    const added = new Map(Object.entries(actual));
    const members = old.flatMap(({ children }) => {
      const [keyNode, valueNode] = children as [Node, Node];
      const key = keyOf(String(keyNode.value), comparison);
      return added.delete(key) ? [`${textOf(keyNode)}: ${write(actual[key], valueNode, inner)}`] : [];
    });
    // With `including`, new keys are written only where the object would otherwise say nothing.
    if (comparison.including && members.length > 0) added.clear();
    for (const [key, value] of added) {
      members.push(`${JSON.stringify(asPattern(key, comparison.root))}: ${write(value, undefined, inner)}`);
    }
    return members;
  }

  return write(value, parseJsonTree(source), "");
}

/** The update of a `should be JSON:`. `source` is the doc string `written`, with the variables outside strings replaced. */
export function updatedJson(
  actual: unknown,
  { source, written }: { source: string; written: string },
  comparison: JsonComparison,
): StaleStep {
  const revised = revise(actual, source, comparison);
  const pattern = readJson(revised);
  if (jsonMismatch(actual, pattern, comparison) || includesNothing(pattern, comparison.including)) {
    return noUpdate("no JSON pattern that checks something fits the new value");
  }
  return { place: "doc string", isPattern: true, replacements: [{ expected: written, actual: revised }] };
}
