import { diffOf } from "../diff/explain";
import { ExpectationNotMetError, MatcherUsageError } from "../errors";
import { paragraphs } from "../printing/phrases";
import { print } from "../printing/print";
import { currentSink, raise } from "./failure-sink";

/**
 * Fails as an expectation does. With both `expected` and `actual`, the message ends in a diff.
 *
 * @example failWith("wrong label"); //=> throws ExpectationNotMetError: wrong label
 */
export function failWith(message: string, ...compared: [] | [expected: unknown, actual?: unknown]): void {
  if (typeof message !== "string" || message === "") {
    throw new MatcherUsageError(`failWith() needs a message that says what went wrong, but got ${print(message)}.`);
  }
  const error = new ExpectationNotMetError(
    paragraphs(message, compared.length === 2 ? diffOf(compared[0], compared[1]) : ""),
  );
  Error.captureStackTrace(error, failWith);
  raise(error, currentSink());
}
