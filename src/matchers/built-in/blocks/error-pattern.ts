import { after } from "../../core/eventual";
import { isMatcherLike } from "../../core/recognise";
import { refuseUncalled } from "../../core/to-definition";
import type { MatcherLike } from "../../core/types";
import type { Eventual } from "../../core/verdict";
import { explainMismatch } from "../../diff/explain";
import { matchValue, under, type Mismatch } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { paragraphs, printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isClass, type Class } from "../../values/classes";
import { isError, isObject, isRegExp } from "../../values/kind";

/** The whole message, a regexp that finds something in it, or a matcher for it. */
export type MessagePattern = string | RegExp | MatcherLike<string>;

/** The arguments of `raiseError` and `rejectWith`. */
export type ErrorArguments =
  [] | [message: string | RegExp] | [error: Class | Error | MatcherLike<never>, message?: MessagePattern];

/** What an error should be like. */
export interface ErrorPattern {
  /** A class, an equal error, or a matcher for the whole error. */
  readonly error?: unknown;
  readonly message?: unknown;
}

const isText = (value: unknown): boolean => typeof value === "string" || isRegExp(value);

/** A pattern with a message added. */
export function withMessage(name: string, pattern: ErrorPattern, message: unknown): ErrorPattern {
  if (pattern.message !== undefined) throw new MatcherUsageError(`${name}() already has a message. Give it once.`);
  if (isText(message) || (isObject(message) && isMatcherLike(message))) return { ...pattern, message };
  throw new MatcherUsageError(
    `${name}() needs the message as a string, a regexp or a matcher, but got ${print(message)}.`,
  );
}

/** Reads the arguments. An `undefined` among them is refused: it is most often a misspelt import. */
export function errorPattern(name: string, args: readonly unknown[]): ErrorPattern {
  const [first, second] = args;
  if (args.length === 0) return {};
  refuseUncalled(first);
  if (!isText(first) && !isClass(first) && !(isObject(first) && (isError(first) || isMatcherLike(first)))) {
    throw new MatcherUsageError(
      `${name}() needs an error class, an error, a message or a matcher, but got ${print(first)}.`,
    );
  }
  const pattern = isText(first) ? { message: first } : { error: first };
  return args.length > 1 ? withMessage(name, pattern, second) : pattern;
}

/** `TypeError with "bad jar"`. */
export function describeError({ error, message }: ErrorPattern): string {
  const subject = error === undefined ? "Error" : print(error);
  if (message === undefined) return subject;
  return `${subject} with ${isRegExp(message) ? "message matching " : ""}${print(message)}`;
}

/** Matches something thrown; `undefined` when it fits. What is no error is its own message. */
export function matchError({ error, message }: ErrorPattern, thrown: unknown): Eventual<Mismatch | undefined> {
  return after(error === undefined ? undefined : matchValue(error, thrown), (mismatch) => {
    if (mismatch || message === undefined) return mismatch;
    if (!isError(thrown)) return matchValue(message, thrown);
    return after(matchValue(message, thrown.message), (inner) => inner && under("message", inner));
  });
}

/** What was thrown and where, then how it differs unless that is plain to see. */
export function explainThrown(thrown: unknown, mismatch: Mismatch | undefined): string {
  const isPlain = !mismatch || isClass(mismatch.expected) || isRegExp(mismatch.expected);
  return paragraphs(
    printThrownWithOrigin(thrown),
    isPlain ? "" : explainMismatch(mismatch.expected, mismatch.actual, mismatch),
  );
}
