import { configuration } from "../../configuration";
import { after } from "../../core/eventual";
import { isMatcher, assertCalled } from "../../core/recognise";
import type { HandWrittenMatcher, Matcher, MatcherLike } from "../../core/types";
import type { Eventual } from "../../core/verdict";
import { explainMismatch } from "../../diff/explain";
import { under } from "../../equality/difference";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { paragraphs, printThrown, printThrownWithOrigin } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isClass, type Class } from "../../values/classes";
import { isError, isRegExp } from "../../values/kind";
import { printBare } from "../print-bare";
import { assertMaxArguments } from "../require-arguments";

/** The whole message, a regexp that finds something in it, or a matcher for it. */
export type MessagePattern = string | RegExp | MatcherLike<string>;

/** Any matcher, for the error may be of any class. The first form tells a callback in it that it gets an `Error`. */
type ErrorMatcher = MatcherLike<Error> | Pick<Matcher, "description" | "matches"> | HandWrittenMatcher<never>;

/** The arguments of `raiseError` and `rejectWith`. */
export type ErrorArguments =
  [] | [message: string | RegExp] | [error: Class | Error | ErrorMatcher, message?: MessagePattern];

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
  if (isText(message) || isMatcher(message)) return { ...pattern, message };
  throw new MatcherUsageError(
    `${name}() needs the message as a string, a regexp or a matcher, but got ${print(message)}.`,
  );
}

/** Reads the arguments. An `undefined` among them throws: it is most often a misspelt import. */
export function errorPattern(name: string, args: readonly unknown[]): ErrorPattern {
  const [first, second] = args;
  if (args.length === 0) return {};
  assertMaxArguments(name, args.length, 2);
  assertCalled(first);
  if (!isText(first) && !isClass(first) && !isError(first) && !isMatcher(first)) {
    throw new MatcherUsageError(
      `${name}() needs an error class, an error, a message or a matcher, but got ${print(first)}.`,
    );
  }
  const pattern = isText(first) ? { message: first } : { error: first };
  return args.length > 1 ? withMessage(name, pattern, second) : pattern;
}

/** `TypeError with "bad jar"`. */
export function describeError({ error, message }: ErrorPattern): string {
  if (error === undefined && isRegExp(message)) return print(message);
  const subject = error === undefined ? "Error" : isMatcher(error) ? `Error with ${printBare(error)}` : print(error);
  if (message === undefined) return subject;
  return `${subject} with ${isRegExp(message) ? "message matching " : ""}${printBare(message)}`;
}

/** As in RSpec, a matcher that does not apply to an error, such as `startWith("bad")`, is asked about its message. */
function matchWhole(expected: unknown, thrown: unknown): Eventual<Mismatch | undefined> {
  return after(matchValue(expected, thrown), (mismatch) => {
    if (!mismatch || mismatch.applies || !isError(thrown) || !isMatcher(expected)) return mismatch;
    return after(matchValue(expected, thrown.message), (inner) =>
      inner?.applies === false ? mismatch : inner && under("message", inner),
    );
  });
}

/** Matches something thrown; `undefined` when it fits. A thrown value that is not an error is matched as the message. */
export function matchError({ error, message }: ErrorPattern, thrown: unknown): Eventual<Mismatch | undefined> {
  return after(error === undefined ? undefined : matchWhole(error, thrown), (mismatch) => {
    if (mismatch || message === undefined) return mismatch;
    if (!isError(thrown)) return matchValue(message, thrown);
    return after(matchValue(message, thrown.message), (inner) => inner && under("message", inner));
  });
}

/** A line for each `cause` behind an error, whose own message may be as bare as "fetch failed". */
function causesOf(thrown: unknown): string {
  const chain = new Set([thrown]);
  for (const link of chain) {
    const hasCause = isError(link) && link.cause !== undefined;
    if (hasCause && chain.size <= configuration().maxListedFailures) chain.add(link.cause);
  }
  return [...chain]
    .slice(1)
    .map((cause) => `caused by ${printThrown(cause)}`)
    .join("\n");
}

/** What was thrown and where, then how it differs unless that is plain to see. */
export function explainThrown(thrown: unknown, mismatch: Mismatch | undefined, negated: boolean): string {
  if (negated && mismatch) {
    const why = "That is not the one named, but passing would hide it: negated, nothing at all may be thrown.";
    return paragraphs(printThrownWithOrigin(thrown), causesOf(thrown), why);
  }
  const isPlain = !mismatch || isClass(mismatch.expected) || isRegExp(mismatch.expected);
  return paragraphs(
    printThrownWithOrigin(thrown),
    causesOf(thrown),
    isPlain ? "" : explainMismatch(mismatch.expected, mismatch.actual, mismatch),
  );
}
