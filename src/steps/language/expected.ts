import type { TextForm } from "../../common/escapes";
import { hasText } from "../../common/find-text";
import type { Match } from "../../common/formats/matches";

/** A text that a check looks for. */
export interface Expected {
  /** With each `${NAME}` replaced. */
  readonly text: string;
  /** As Gherkin handed it over, less any quotes: before variables and `arubaEscapes`. */
  readonly written: string;
  readonly place: TextForm;
  /** Whether the rule for numbers is off. */
  readonly isAsWritten?: boolean | undefined;
  readonly cell?: Match["cell"];
  /** Quoted text as the step has it, with its quotes and escapes. */
  readonly quoted?: string;
}

/** Whether `actual` contains the expected text. */
export const hasExpected = (actual: string, { text, isAsWritten }: Expected): boolean =>
  isAsWritten ? actual.includes(text) : hasText(actual, text);

/** What `from the last command` reads as. */
export const LAST_COMMAND: unique symbol = Symbol("the last command");

/** How a step names one command: by its line, or as the last one. */
export type CommandName = string | typeof LAST_COMMAND;
