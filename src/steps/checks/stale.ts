import { hasText } from "../../common/find-text";
import type { ExampleResult, ThrownError } from "../../common/formats/results";
import type { StaleStep } from "../../common/formats/update";
import { exampleName, messageCells, openingOf } from "../../common/result-cells";
import { isCrash } from "../../common/thrown-errors";
import { likeness, wordsOf } from "../../common/words";

/** How much of a message goes into rows that a table did not have. */
export const MOST_NEW_LINES = 3;

/** The share of its words that a row must exceed for a line to be its rewording. */
const MIN_SIMILARITY = 0.5;

/** Says why a failed check gets no update. */
export const noUpdate = (reason: string): StaleStep => ({ place: "none", reason });

/** The one line of `text` that is a rewording of `row`. A line that one of `others` has is taken. */
export function rewording(text: string, row: string, others: readonly string[]): string | undefined {
  if (row.trim().includes("\n")) return undefined;
  const wanted = wordsOf(row);
  const rank = (lines: readonly string[]): { line: string; alike: number }[] =>
    lines
      .map((line) => ({ line, alike: likeness(wanted, wordsOf(line)) }))
      .filter(({ alike }) => alike > MIN_SIMILARITY)
      .sort((a, b) => b.alike - a.alike);
  const lines = [...new Set(text.split("\n").map((line) => line.trim()))];
  const [best, next] = rank(lines).filter(({ line }) => !others.some((other) => hasText(line, other.trim())));
  if (!best || best.alike === next?.alike) return undefined;
  return rank(messageCells(openingOf(best.line, 1), best.line))[0]?.line;
}

/**
 * Whether nothing in a check's old `texts` shows that it was about this error, so that it may have been about a failed
 * expectation. A crash must be named, since its message shares words with many others.
 */
export function isNewError(error: ThrownError, texts: readonly string[]): boolean {
  const isAboutError = (text: string): boolean =>
    text.trim().startsWith(`${error.className}:`) ||
    (!isCrash(error) && rewording(error.message, text, []) !== undefined);
  return !texts.some(isAboutError);
}

/** Why a check is not updated to an error's message. */
export const becameError = ({ description }: ExampleResult, { message }: ThrownError): string =>
  `"${exampleName(description)}" now throws ${openingOf(message, 1).split("\n", 1).join()}, and an update does not turn a failure into a crash`;
