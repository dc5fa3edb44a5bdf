import { format, inspect } from "node:util";
import { ANY_PART, fitsPieces } from "../../common/patterns/text-pattern";
import { ancestorsOf, definitionOf, eq, isError, print, verdictNow } from "../../core";
import type { Result } from "../reading/results";
import type { Expected } from "./instrument";
import { shapedLike } from "./object-literals";

/** What one run of a statement gave. */
export type Observation =
  | { readonly kind: "value"; readonly value: unknown }
  | { readonly kind: "log"; readonly args: readonly unknown[] }
  | { readonly kind: "thrown"; readonly thrown: unknown };

/** A value as `util.inspect` prints it, with nothing left out. */
export const inspectWhole = (value: unknown): string =>
  inspect(value, { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity });

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** White space counts only inside quotes, and between two words. */
const withoutLayout = (text: string): string =>
  text.replace(
    /((['"`])(?:\\.|(?!\2)[^\\\n])*\2)|(?<=[\p{L}\p{N}])(\s+)(?=[\p{L}\p{N}])|\s+/gu,
    (_, quoted?: string, _quote?: string, gap?: string) => quoted ?? (gap ? " " : ""),
  );

/** The names of an error's class and of those that it extends. */
function classNamesOf(error: Error): string[] {
  const classes = ancestorsOf(error).slice(0, -1); // The last is Object.
  return [String(error.name), ...classes.map((prototype) => prototype.constructor.name)];
}

const messageOf = (thrown: unknown): string =>
  oneLine(isError(thrown) ? String(thrown.message) : typeof thrown === "string" ? thrown : inspectWhole(thrown));

/** What follows `throws` in a result that names all of `thrown`. A failed expectation goes by its message alone. */
export function describeThrown(thrown: unknown): string {
  const isNamed = isError(thrown) && !classNamesOf(thrown).includes("ExpectationNotMetError");
  return [isNamed ? String(thrown.name) : "", messageOf(thrown)].filter(Boolean).join(": ");
}

/** An undefined name is a mistake in the example, unless its result names just that error. */
export const isTypo = (thrown: unknown): boolean => isError(thrown) && thrown.name === "ReferenceError";

/** Whether `thrown` fits what follows `throws` in a result. */
export function isSuchAnError(pattern: string, thrown: unknown): boolean {
  const message = messageOf(thrown);
  const { code } = Object(thrown) as { code?: unknown };
  const names = isTypo(thrown) ? ["ReferenceError"] : isError(thrown) ? classNamesOf(thrown) : [];
  const labels = typeof code === "string" ? [...names, ...names.map((name) => `${name} [${code}]`)] : names;
  const messages = [message, `"${message}"`, `'${message}'`];
  const namesClass = /^(?:[A-Z]\w*)?Error(?::|$)/.test(pattern);
  const spellings = [
    ...labels,
    ...(namesClass ? [] : messages),
    ...labels.flatMap((label) => messages.map((each) => `${label}: ${each}`)),
  ];
  return spellings.some((spelling) => fitsPieces(spelling, oneLine(pattern).split(ANY_PART)));
}

/** What a statement gave, for a message. */
function describe(seen: Observation): string {
  if (seen.kind === "thrown") return `throws ${describeThrown(seen.thrown)}`;
  if (seen.kind === "log")
    return seen.args.length === 1 && typeof seen.args[0] !== "string" ? print(seen.args[0]) : format(...seen.args);
  return print(seen.value);
}

const mismatch = (expected: string, got: string): string => `expected: ${expected}\n     got: ${got}`;

function judgeThrows(error: string, seen: Observation): string | undefined {
  if (error.replaceAll(ANY_PART, "").trim() === "") {
    return `Any error would do for this result, even that of a typo. Name a class or a message.\ngot: ${describe(seen)}`;
  }
  if (seen.kind === "thrown" && isSuchAnError(error, seen.thrown)) return undefined;
  return mismatch(`throws ${error}`, describe(seen) + (seen.kind === "thrown" ? "" : ", and nothing was thrown"));
}

/** For a result that is no expression. `why` says what kept it from being one. */
function judgeText(text: string, value: unknown, why: string): string | undefined {
  const printed = inspectWhole(value);
  if ([printed, inspect(value)].some((each) => withoutLayout(each) === withoutLayout(text))) return undefined;
  const hint = value instanceof Promise ? " The value is a promise: await it." : "";
  return `${mismatch(text, printed)}\n\nThe result is compared with what util.inspect prints, since ${why}.${hint}`;
}

function judgeValue({ text }: Result, expected: Expected, value: unknown): string | undefined {
  if (!expected) return judgeText(text, value, "it is not an expression");
  let wanted: unknown;
  try {
    wanted = expected();
  } catch (thrown) {
    return judgeText(text, value, `as an expression it throws ${describeThrown(thrown)}`);
  }
  return verdictNow(definitionOf(eq(wanted), "to"), shapedLike(wanted, value))?.explain();
}

/** Why a result does not hold for what its statement gave; `undefined` if it holds. */
export function judge(result: Result, expected: Expected, seen: Observation): string | undefined {
  const { claim, text } = result;
  const printed = seen.kind === "log" ? format(...seen.args) : undefined;
  if (claim.kind === "empty") return `The result is empty. DILLSPEC_UPDATE=1 fills it in.\ngot: ${describe(seen)}`;
  if (printed !== undefined && withoutLayout(printed) === withoutLayout(text)) return undefined;
  if (claim.kind === "throws") return judgeThrows(claim.error, seen);
  if (seen.kind === "thrown") return mismatch(text, describe(seen));
  if (seen.kind === "value") return judgeValue(result, expected, seen.value);
  const hasValue = seen.args.length === 1 && (claim.kind === "expression" || typeof seen.args[0] !== "string");
  return hasValue ? judgeValue(result, expected, seen.args[0]) : mismatch(text, String(printed));
}
