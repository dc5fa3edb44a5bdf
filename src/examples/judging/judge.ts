import { format, inspect } from "node:util";
import { ANY_PART } from "../../common/patterns/text-pattern";
import { definitionOf, eq, isError, isObject, print, verdictNow } from "../../core";
import type { PlannedResult } from "../planning/plan";
import { dateMismatch, isSameTime } from "./dates";
import { hasTypeOf, pairUp, typeOf, type Pair } from "./parts";
import { fitsInspected, fitsPrinted, inspectWhole, mismatch, withoutIndentation } from "./texts";
import { describeThrown, isSuchAnError, type Thrown } from "./thrown";

/** One call of `console.log`, or one line that it printed. */
export interface Log {
  readonly kind: "log";
  readonly args: readonly unknown[];
  readonly text: string;
}

/** What one run of a statement gave. */
export type Observation =
  { readonly kind: "value"; readonly value: unknown } | Log | ({ readonly kind: "thrown" } & Thrown);

/** Evaluates a result's expression in the scope of its statement. Null for a result that is no expression. */
export type Expected = (() => unknown) | null;

/** What a result says. */
export type Shown = Pick<PlannedResult, "text" | "claim">;

/** What `console.log` prints for these arguments. */
export const logOf = (...args: unknown[]): Log => ({ kind: "log", args, text: format(...args) });

const differenceIn = ({ expected, actual }: Pair): ReturnType<typeof verdictNow> =>
  verdictNow(definitionOf(eq(expected), "to"), actual);

const isEqual = (pair: Pair): boolean => !differenceIn(pair);

/** Whether a value is what a result's expression gave, or a part of that. */
export const fitsValue = (wanted: unknown, value: unknown): boolean => isEqual(pairUp(wanted, value, isEqual));

/** What a statement gave, for a message. */
function describe(seen: Observation): string {
  if (seen.kind === "thrown") return `throws ${describeThrown(seen.thrown)}`;
  if (seen.kind === "value") return print(seen.value);
  return seen.args.length === 1 && typeof seen.args[0] !== "string" ? print(seen.args[0]) : seen.text;
}

/** A text, and the same text without a comment at its end. */
export const withAndWithoutComment = (text: string): string[] => [...new Set([text, text.replace(/\s+\/\/ .*$/, "")])];

/** Whether a text is what a call of `console.log` printed. Its strings count as printed, and its objects in any layout. */
function fitsLog(shown: string, { args, text }: Log): boolean {
  if (fitsPrinted(shown, text)) return true;
  if (args.every((each) => typeof each !== "object")) return false;
  const flat = (each: string): string => withoutIndentation(each).replaceAll("\n", " ");
  const strings = args.filter((each) => typeof each === "string" && text.includes(each)) as string[];
  return (
    fitsInspected(shown, text) &&
    (shown.includes(ANY_PART) || strings.every((each) => flat(shown).includes(flat(each))))
  );
}

/** Whether a text that is no literal stands for a value: a date or a string with no quotes, or what `util.inspect` prints. */
function fitsAsText(shown: string, value: unknown): boolean {
  if (isSameTime(shown, value)) return true;
  if (typeof value === "string" && fitsPrinted(shown, value) && value.trim() === value) return true;
  // `util.inspect` prints an error with its stack, which `print` leaves out.
  const spellings = [inspectWhole(value), inspect(value), ...(typeof value === "object" ? [print(value)] : [])];
  const inPart = shown.replace(/,\s*\.\.\.(?=\s*[}\]])/g, `,${ANY_PART}`);
  return spellings.some(
    (printed) => fitsInspected(shown, printed) || (inPart !== shown && fitsInspected(inPart, printed)),
  );
}

function judgeThrows(error: string, seen: Observation): string | undefined {
  if (error.replaceAll(ANY_PART, "").trim() === "") {
    return `Any error would do for this result, even that of a typo. Name a class or a message.\ngot: ${describe(seen)}`;
  }
  if (seen.kind !== "thrown") return mismatch(`throws ${error}`, `${describe(seen)}, and nothing was thrown`);
  const fits = (thrown: Thrown): boolean => withAndWithoutComment(error).some((each) => isSuchAnError(each, thrown));
  if (fits(seen)) return undefined;
  const hint = fits({ ...seen, isTypo: false })
    ? "\n\nThat looks like a mistake in the example. If it is meant, name the error's own class."
    : "";
  return mismatch(`throws ${error}`, describe(seen)) + hint;
}

/** What a result's expression gives, or why it gives nothing. */
export function evaluate(expected: Expected): { wanted: unknown } | { why: string } {
  try {
    return expected ? { wanted: expected() } : { why: "it is not an expression" };
  } catch (thrown) {
    return { why: `as an expression it throws ${describeThrown(thrown)}` };
  }
}

function judgeIllustration({ text, claim }: Shown, expected: Expected, value: unknown): string | undefined {
  const evaluated = claim.kind === "literal" || claim.shown.startsWith("new ") ? evaluate(expected) : undefined;
  const isDate = typeOf(value) === "a date" && !Number.isNaN(Date.parse(claim.shown));
  const sample = evaluated && "wanted" in evaluated ? evaluated.wanted : isDate ? new Date(0) : claim.shown;
  if (hasTypeOf(sample, value)) return undefined;
  const why = typeOf(sample) === typeOf(value) ? "its parts are not of the types shown" : `it is not ${typeOf(sample)}`;
  return `${mismatch(text, print(value))}\n\nAfter "e.g." any value of the same type holds, but ${why}.`;
}

/** Docs of classes such as `Decimal` often show an instance as its text, and the instance's insides do not reveal that. */
function hintAtToString(wanted: unknown, value: unknown): string {
  if (!isObject(value) || Array.isArray(value) || !["string", "number"].includes(typeof wanted)) return "";
  const text = evaluate(() => (value as { toString(): unknown }).toString());
  return "wanted" in text && text.wanted === String(wanted)
    ? `\n\nThe value is an object whose toString() gives ${print(text.wanted)}. Call that in the example.`
    : "";
}

function textMismatch(text: string, value: unknown, why: string): string {
  const hint = value instanceof Promise ? " The value is a promise: await it." : "";
  return `${mismatch(text, isError(value) ? print(value) : inspectWhole(value))}\n\nThe result is compared as text, since ${why}.${hint}`;
}

function judgeValue(shown: Shown, expected: Expected, value: unknown): string | undefined {
  const { text, claim } = shown;
  if (claim.isIllustration) return judgeIllustration(shown, expected, value);
  const evaluated = evaluate(expected);
  const difference = "wanted" in evaluated ? differenceIn(pairUp(evaluated.wanted, value, isEqual)) : undefined;
  if ("wanted" in evaluated && !difference) return undefined;
  if (claim.kind !== "literal" && withAndWithoutComment(text).some((each) => fitsAsText(each, value))) return undefined;
  if (claim.kind === "repetition")
    return `The result only repeats the name ${claim.shown}, so it could not fail. Show the value.\ngot: ${print(value)}`;
  if ("why" in evaluated) return dateMismatch(text, value) ?? textMismatch(text, value, evaluated.why);
  // Text such as 2018-10-10 is also a subtraction, whose value would mean nothing to its author.
  if (claim.kind === "expression" && typeof evaluated.wanted === "number" && typeof value !== "number")
    return dateMismatch(text, value) ?? mismatch(text, print(value));
  return `${difference?.explain()}${hintAtToString(evaluated.wanted, value)}`;
}

/** Why a result does not hold for what its statement gave; `undefined` if it holds. */
export function judge(shown: Shown, expected: Expected, seen: Observation): string | undefined {
  const { claim, text } = shown;
  if (claim.kind === "empty") {
    if (text !== "" && seen.kind === "log" && seen.text === text) return undefined;
    const fault = text === "" ? "is empty. DILLSPEC_UPDATE=1 fills it in" : "shows nothing, so it could not fail";
    return `The result ${fault}.\ngot: ${describe(seen)}`;
  }
  if (
    seen.kind === "log" &&
    [claim.shown, ...withAndWithoutComment(text)]
      .slice(claim.kind === "literal" ? 0 : 1)
      .some((each) => fitsLog(each, seen))
  )
    return undefined;
  if (claim.kind === "throws") return judgeThrows(claim.shown, seen);
  if (seen.kind === "thrown") return mismatch(text, describe(seen));
  if (seen.kind === "value") return judgeValue(shown, expected, seen.value);
  const isOneValue =
    seen.args.length === 1 && (claim.kind !== "text" || claim.isIllustration || typeof seen.args[0] !== "string");
  if (isOneValue) return judgeValue(shown, expected, seen.args[0]);
  return claim.kind === "literal" ? judgeValue(shown, expected, seen.text) : mismatch(text, seen.text);
}
