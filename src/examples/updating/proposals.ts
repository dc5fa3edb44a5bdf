// What to write in place of a stale result. The process that ran the page proposes it, as only that one has the values.
import { keepingWildcards } from "../../common/patterns/revise";
import { SkippedUpdate } from "../../common/replace-file";
import { likeness, wordsOf } from "../../common/words";
import { isObject } from "../../core";
import { evaluate, withAndWithoutComment, type Expected, type Observation, type Shown } from "../judging/judge";
import { inspectWhole, withoutIndentation } from "../judging/texts";
import { describeThrown, isSuchAnError, saysNotAFunction, type Thrown } from "../judging/thrown";
import type { Proposal } from "../planning/plan";
import { hasOpenBracket } from "../reading/brackets";
import { hasInstance, hasLiteral, literalOf, type Style } from "./literal";
import { dateLike, reviseExpression } from "./revise-expression";

export { proposeCommand, proposeOutput } from "./propose-output";

/** A result that does not hold, and what its statement gave. */
export interface StaleResult {
  readonly result: Shown;
  readonly expected: Expected;
  readonly seen: Observation;
  readonly style: Style;
}

const LONGEST_LINE = 100;
/** The share of its words that a text must keep to count as the same text, reworded. */
const LEAST_LIKENESS = 0.5;

/** A value as it would be written where nothing stood before. */
function freshText(value: unknown, style: Style): string {
  if (hasInstance(value))
    throw new SkippedUpdate("it would show the insides of an instance. Show one of its properties");
  if (!hasLiteral(value)) return inspectWhole(value);
  return literalOf(value, style, { isExpanded: isObject(value) && literalOf(value, style).length > LONGEST_LINE });
}

/** What takes the place of text that is no expression. */
function reviseText(old: string, value: unknown, style: Style): string {
  if (value instanceof Date && !Number.isNaN(Date.parse(old))) return dateLike(old, value);
  const areSingleWords = !/\s/.test(old + String(typeof value === "string" ? value : " "));
  if (
    typeof value === "string" &&
    value !== "" &&
    (areSingleWords || likeness(wordsOf(old), wordsOf(value)) >= LEAST_LIKENESS)
  )
    return keepingWildcards(old, value);
  if (!/[[{(<]/.test(old) || !(isObject(value) || typeof value === "symbol"))
    throw new SkippedUpdate("the result is in words. Empty it to have the value written");
  const printed = inspectWhole(value);
  // An author who has shown an instance's insides wants them kept up to date.
  const showsInstance = /^\w+ \{/.test(old) && printed.startsWith(old.slice(0, old.indexOf("{")));
  const text = showsInstance ? printed : freshText(value, style);
  return keepingWildcards(old, old.includes("\n") ? text : text.replace(/\n\s*/g, " "));
}

function reviseValue({ result: { claim }, expected, style }: StaleResult, old: string, value: unknown): string {
  if (isObject(value) && "then" in value)
    throw new SkippedUpdate("the value is a promise, which the code should await");
  if (claim.kind === "empty" || claim.kind === "throws" || claim.kind === "repetition" || claim.isIllustration)
    return freshText(value, style);
  const evaluated = evaluate(expected);
  const isDate = value instanceof Date && claim.kind !== "literal" && !old.startsWith("new ");
  if (!("wanted" in evaluated) || isDate) return reviseText(old, value, style);
  const isScalar = claim.kind === "literal" && !isObject(evaluated.wanted);
  return isScalar && isObject(value)
    ? freshText(value, style)
    : reviseExpression(old, { wanted: evaluated.wanted, actual: value, style });
}

function reviseError({ claim, text }: Shown, old: string, seen: Thrown): string {
  const described = describeThrown(seen.thrown);
  if (claim.kind !== "throws")
    throw new SkippedUpdate(`the code throws ${described}. If it should, write "throws" and update again`);
  // A mistake in the example is written only where the result already shows that kind of mistake.
  const isAboutTypo = saysNotAFunction(described) ? saysNotAFunction(old) : old.startsWith("ReferenceError");
  if (seen.isTypo && !isAboutTypo) throw new SkippedUpdate(`the code throws ${described}`);
  const namedClass = /^(?:an? )?([A-Z]\w*)(?=: |$)/.exec(old)?.[1];
  if (namedClass && !isSuchAnError(namedClass, seen))
    throw new SkippedUpdate(`the code throws another class of error, ${described}`);
  // A result that shows only the message goes on showing only that.
  const isOnlyMessage = old !== "" && !/^(?:an? )?\w*(?:Error|Exception)\b/.test(old) && !namedClass;
  const shown = isOnlyMessage ? described.replace(/^\w*(?:Error|Exception): /, "") : described;
  const quote = /(["']).*\1$/.exec(old)?.[1] ?? "";
  const quoted = shown.replace(
    /^(\w*(?:Error|Exception): )?(.*)$/,
    (_, label: string = "", message: string) => label + quote + message + quote,
  );
  return (
    (text.length === claim.start && !text.endsWith(" ") ? " " : "") +
    keepingWildcards(old, /^(?:\w+: )?["']/.test(old) ? quoted : shown)
  );
}

function newText(stale: StaleResult): string {
  const { result, seen } = stale;
  const { claim, text } = result;
  if (text.includes("\n") && hasOpenBracket(text))
    throw new SkippedUpdate("a bracket in it is never closed, so it takes in the comments below it");
  const old = ["text", "throws"].includes(claim.kind) ? String(withAndWithoutComment(claim.shown).at(-1)) : claim.shown;
  const [before, after] = [text.slice(0, claim.start), text.slice(claim.start + old.length)];
  if (seen.kind === "thrown") return before + reviseError(result, old, seen) + after;
  const head = claim.kind === "throws" ? "" : before;
  if (seen.kind === "value") return head + reviseValue(stale, old, seen.value) + after;

  const [only] = seen.args;
  const isQuoted = claim.kind === "empty" || /^["'`]/.test(old);
  if (seen.args.length === 1 && (typeof only !== "string" || isQuoted))
    return head + reviseValue(stale, old, only) + after;
  if (seen.args.some((each) => hasInstance(each))) throw new SkippedUpdate("it would show the insides of an instance");
  const printed = withoutIndentation(seen.text);
  if (printed === "") throw new SkippedUpdate("nothing is printed");
  if (/(?![\t\n])\p{Cc}/u.test(printed)) throw new SkippedUpdate("the output has control characters");
  // The other lines may stand below the result as plain comments, and would then be there twice.
  if (old !== "" && printed.startsWith(`${old}\n`))
    throw new SkippedUpdate("more lines are printed than it shows. Give each line a //=> of its own");
  return head + keepingWildcards(old, old.includes("\n") ? printed : printed.replaceAll("\n", " ")) + after;
}

/** The new text of a result that does not hold. */
export function proposeResult(stale: StaleResult): Proposal {
  try {
    return { text: newText(stale) };
  } catch (error) {
    if (error instanceof SkippedUpdate) return { reason: error.message };
    throw error;
  }
}
