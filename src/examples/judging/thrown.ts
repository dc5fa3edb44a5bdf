// Results that show an error.
import { ANY_PART, fitsPieces } from "../../common/patterns/text-pattern";
import { ancestorsOf, framesOf, isError } from "../../core";
import { inspectWhole, oneLine } from "./texts";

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

/** What a statement threw. */
export interface Thrown {
  readonly thrown: unknown;
  /** Set for a mistake in the example. Only a result that names its very class, or its message, holds for that. */
  readonly isTypo: boolean;
}

/** Whether a message is JavaScript's for a call of something that is no function. */
export const saysNotAFunction = (message: string): boolean => / is not a (?:function|constructor)\b/.test(message);

/** Whether an error says that a name is undefined, or that some lines of a page call a function which is not there. */
export function isTypo(thrown: unknown, lines: { file: string; first: number; last: number }): boolean {
  if (!isError(thrown)) return false;
  if (thrown.name === "ReferenceError") return true;
  if (thrown.name !== "TypeError" || !saysNotAFunction(thrown.message)) return false;
  // A library may throw the same words on purpose, about an argument.
  const [origin] = framesOf(thrown);
  return origin?.file === lines.file && origin.line >= lines.first && origin.line <= lines.last;
}

function fits(pattern: string, { thrown, isTypo }: Thrown): boolean {
  const message = messageOf(thrown);
  const { code } = Object(thrown) as { code?: unknown };
  const names = !isError(thrown) ? [] : isTypo ? [thrown.name] : classNamesOf(thrown);
  const labels = typeof code === "string" ? [...names, ...names.map((name) => `${name} [${code}]`)] : names;
  const messages = [message, `"${message}"`, `'${message}'`];
  const namesClass = /^(?:[A-Z]\w*)?Error(?::|$)/.test(pattern);
  const spellings = [
    ...labels,
    ...(namesClass ? [] : messages),
    ...labels.flatMap((label) => messages.flatMap((each) => [`${label}: ${each}`, `${label}(${each})`])),
  ];
  return spellings.some((spelling) => fitsPieces(spelling, oneLine(pattern).split(ANY_PART)));
}

/** A class in a sentence, as in "an error" or "a `TypeError`, since it is null". */
const IN_WORDS =
  /^(?:an? )?`?(error|exception|\w*(?:Error|Exception))`?(?:[.!]?$|,? (?:because|since|as)\b| \([^'"]*\)$)/;

/** Whether `thrown` fits what follows `throws` in a result. */
export function isSuchAnError(pattern: string, thrown: Thrown): boolean {
  const className = IN_WORDS.exec(pattern)?.[1]?.replace(/^(?:error|exception)$/, "Error");
  return (
    fits(pattern, thrown) ||
    fits(
      className ??
        pattern.replace(/^(?:an?|new) (\w*Error|error)(?=[:(])/, (_, name: string) => name.replace(/^e/, "E")),
      thrown,
    )
  );
}
