// What one row of a table says of one example, and whether that is so.
import type { ExampleResult, ThrownError } from "../../common/formats/results";
import { wholeLines } from "../../common/result-cells";
import { actualResult, isCrash } from "../../common/thrown-errors";
import { hasExpected, type Expected } from "../language/expected";
import type { ExpectedExample, Result } from "./expected-results";

/** The name of an error's class, as it stands before its message. */
const CLASS_NAME = /^\w*(?:Error|Exception): /;

/** The status that a result is one kind of. */
export const statusOf = (result: Result): ExampleResult["status"] => (result === "errored" ? "failed" : result);

/** The lines that `exact message` must have. */
export const actualLines = ({ message, bareMessage = message }: ExampleResult): string[] => wholeLines(bareMessage);

/** The lines that the row's `exact message` has. */
export const expectedLines = ({ exactMessage }: ExpectedExample): string[] =>
  wholeLines(exactMessage.map(({ text }) => text).join("\n"));

/** The row's messages that the example does not have. */
export const missingMessages = (row: ExpectedExample, { message }: ExampleResult): Expected[] =>
  row.messages.filter((each) => !hasExpected(message, each));

/** Whether the row's exact message, if it has one, is the example's. It may leave out the name of the error's class. */
export function hasExactMessage(row: ExpectedExample, example: ExampleResult): boolean {
  if (row.exactMessage.length === 0) return true;
  const [expected, actual] = [expectedLines(row).join("\n"), actualLines(example).join("\n")];
  const ownClass = `${example.errors?.[0]?.className}: `;
  const withoutClass = actual.startsWith(ownClass) ? actual.slice(ownClass.length) : actual.replace(CLASS_NAME, "");
  return expected === actual || expected === withoutClass;
}

/** Whether the row gives a part of this error's message, and not only of another failure of its example. */
export const quotesError = (row: ExpectedExample, { message }: ThrownError): boolean =>
  row.messages.some((each) => hasExpected(message, each));

/** A crash of the example that the row would take for the failure that it means. An exact message leaves out none. */
export function unquotedCrash(row: ExpectedExample, { errors = [] }: ExampleResult): ThrownError | undefined {
  if (row.result !== "failed" || row.exactMessage.length > 0) return undefined;
  return errors.find((error) => isCrash(error) && !quotesError(row, error));
}

/** Whether the row's result is a true word for the example. `failed` is true of an error too. */
export const hasResult = ({ result }: ExpectedExample, example: ExampleResult): boolean =>
  result === example.status || result === actualResult(example);

/** Whether all that the row says is true of the example. */
export const isTrueOf = (row: ExpectedExample, example: ExampleResult): boolean =>
  hasResult(row, example) &&
  missingMessages(row, example).length === 0 &&
  hasExactMessage(row, example) &&
  !unquotedCrash(row, example);
