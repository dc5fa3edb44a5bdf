import { format } from "node:util";
import { replaceChanging } from "../../common/changing-text";
import { keepingWildcards } from "../../common/patterns/revise";
import { isObject } from "../../core";
import { hasComment, hasOpenBracket, readClaim } from "../reading/claim";
import type { CodeBlock, Page } from "../reading/page";
import type { Result } from "../reading/results";
import { nodesIn } from "../reading/syntax";
import { describeThrown, inspectWhole, isSuchAnError, isTypo, oneLine, type Observation } from "../running/judge";
import type { BlockUpdate } from "./block-update";
import { hasLiteral, literalOf, type Style } from "./literal";

/** A result that does not hold, and what its statement gave. */
export interface StaleResult {
  readonly page: Page;
  readonly block: CodeBlock;
  readonly result: Result;
  readonly seen: Observation;
}

const LONGEST_LINE = 100;
/** What stands before the text on a further line of a result. */
const CONTINUATION = /^\s*\/\/(?:\s*=>)?\s*/;

/** The strings and objects that the author wrote: in the result, then in its block, then anywhere on the page. */
function* samplesNear({ page, block, result }: StaleResult): Generator<string> {
  for (const each of [block, ...page.blocks]) {
    if (each.kind !== "code") continue;
    for (const { claim } of [result, ...each.results]) {
      if (claim.kind === "expression") yield* claim.expression.match(/["']|\{.(?=.*\})/g) ?? [];
    }
    for (const { type, start, end } of nodesIn(each.syntax.program)) {
      if (type === "Literal" || (type === "ObjectExpression" && end - start > 2))
        yield each.code.slice(start, start + 2);
    }
  }
}

function firstSample(stale: StaleResult, pattern: RegExp): string | undefined {
  for (const sample of samplesNear(stale)) if (pattern.test(sample)) return sample;
  return undefined;
}

/** The lines of a result as they are written, and what its further lines start with. */
function layoutOf({ block, result }: StaleResult): { lines: string[]; head: string; margin: string; indent: string } {
  const lines = block.code.split("\n").slice(result.firstLine, result.lastLine + 1);
  const column = result.start - (block.code.lastIndexOf("\n", result.start) + 1);
  const [first = ""] = lines;
  const head = first.slice(0, first.indexOf("=>", column) + 2);
  const [inner = "", outer = ""] = [lines[1], lines.at(-1)].map((line) => CONTINUATION.exec(line ?? "")?.[0]);
  if (lines.length === 1) return { lines, head, margin: `${/^\s*/.exec(first)?.[0]}//   `, indent: "  " };
  return {
    lines,
    head,
    margin: outer,
    indent: (inner.startsWith(outer) && inner.slice(outer.length)) || (inner.endsWith("\t") ? "\t" : "  "),
  };
}

function textOfValue(value: unknown, stale: StaleResult): string | { reason: string } {
  const { claim, text } = stale.result;
  const { lines, head, indent } = layoutOf(stale);
  if (isObject(value) && "then" in value) return { reason: "the value is a promise, which the code should await" };
  const isOnOwnLine = head.trimStart().startsWith("//");
  if (!hasLiteral(value))
    return lines.length > 1 || isOnOwnLine ? inspectWhole(value) : inspectWhole(value).replace(/\n\s*/g, " ");
  if (claim.kind === "text" && !/[[{]/.test(text))
    return { reason: "the result is in words. Empty it to have the value written" };
  const style: Style = {
    quote: firstSample(stale, /^["']/)?.[0] ?? '"',
    padding: (firstSample(stale, /^\{[^\n}]/) ?? "{ ").endsWith(" ") ? " " : "",
    indent,
    hasTrailingComma: lines.length === 1 || /,\s*\n.*$/.test(text),
  };
  const isExpanded = lines.length > 1 || (isOnOwnLine && literalOf(value, style).length > LONGEST_LINE);
  return literalOf(value, style, { isExpanded }) + (claim.kind === "expression" ? claim.remark : "");
}

function newText(stale: StaleResult): string | { reason: string } {
  const { seen, result, block } = stale;
  const { claim, text } = result;
  if (result.lastLine > result.firstLine && hasOpenBracket(text))
    return { reason: "a bracket in it is never closed, so it takes in the comments below it" };
  if (claim.kind === "expression" && hasComment(claim.expression))
    return { reason: "an update would lose the comments inside it" };
  if (seen.kind === "value") return textOfValue(seen.value, stale);
  if (seen.kind === "thrown") {
    const thrown = describeThrown(seen.thrown);
    if (claim.kind !== "throws")
      return { reason: `the code throws ${thrown}. If it should, write "throws" and update again` };
    if (isTypo(seen.thrown) && !claim.error.startsWith("ReferenceError"))
      return { reason: `the code throws ${thrown}` };
    const namedClass = /^[A-Z]\w*(?=: |$)/.exec(claim.error)?.[0];
    if (namedClass && !isSuchAnError(namedClass, seen.thrown))
      return { reason: `the code throws another class of error, ${thrown}` };
    return (
      (/^throws/i.test(text) || readClaim(thrown, block.extension).kind !== "throws" ? "throws " : "") +
      keepingWildcards(claim.error, thrown)
    );
  }
  const [only] = seen.args;
  const printed = oneLine(format(...seen.args));
  const isText = seen.args.length !== 1 || (typeof only === "string" && claim.kind === "text");
  return isText ? printed || { reason: "nothing is printed" } : textOfValue(only, stale);
}

/** The update for a result that does not hold. */
export function updateResult(stale: StaleResult): BlockUpdate {
  const { page, block, result } = stale;
  const line = block.line + result.firstLine;
  const text = newText(stale);
  if (typeof text !== "string") return { line, ...text };
  let changing: string | undefined;
  const fixed = page.blocks.map(({ code }) => code).join("\n");
  replaceChanging(text, { fixed, old: result.text, by: (part, kind) => (changing ??= `${kind}, ${part}`) });
  if (changing) return { line, reason: `the value holds ${changing}, which the next run will not repeat` };

  const [first = "", ...rest] = text.split("\n");
  const readsBack =
    !hasOpenBracket(text) && (rest.length === 0 || hasOpenBracket(first)) && !(page.source && text.includes("*/"));
  if (!readsBack) return { line, reason: "no comment can hold the new text" };
  const { lines, head, margin } = layoutOf(stale);
  return {
    line,
    removed: lines,
    added: [`${head} ${first}`, ...rest.map((each) => margin + each)],
    summary: `${oneLine(result.text) || "an empty result"} is now ${oneLine(text)}`,
  };
}
