import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { JsonError, readJson } from "../../common/json";
import { unexpectedErrors } from "../../common/thrown-errors";
import { plainText } from "../../workspace/display";
import { isJsonObject } from "../../workspace/json-pattern";

/** The lines of an aggregated failure that say where each part came from. */
const BACKTRACE_LINE = /\n +(?:# .+:\d+|\S+:\d+:in .*)$/gm;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string => (typeof value === "string" ? plainText(value) : "");

/** The message of an exception and of its causes. As in a report, only an unexpected one is named. */
function messagesOf(exception: unknown): string[] {
  if (!isJsonObject(exception)) return [];
  const [name, message] = [textOf(exception.class), textOf(exception.message).replace(BACKTRACE_LINE, "").trim()];
  const isNamed = name !== "" && !/NotMetError$/.test(name);
  return [isNamed ? `${name}: ${message}` : message, ...listOf(exception.causes).flatMap(messagesOf)];
}

function resultOf(example: unknown, index: number): ExampleResult {
  const { full_description: description, status, ...details } = isJsonObject(example) ? example : {};
  if (typeof description !== "string" || (status !== "passed" && status !== "failed" && status !== "pending")) {
    throw new SyntaxError(`example ${index + 1} lacks a full_description, or a status of passed, failed or pending`);
  }
  const exceptions = [details.exception, ...listOf(details.other_exceptions)].filter(isJsonObject);
  const failures = exceptions.flatMap(messagesOf);
  const errors = (status === "failed" ? exceptions : []).flatMap((each) =>
    unexpectedErrors({ className: textOf(each.class), message: messagesOf(each).join("\n\n") }),
  );
  const message = { passed: "", failed: failures.join("\n\n"), pending: textOf(details.pending_message) }[status];
  const { file_path: file, line_number: line } = details;
  const isPlaced = typeof file === "string" && typeof line === "number" && Number.isSafeInteger(line) && line > 0;
  return { description, status, message, ...(errors.length > 0 && { errors }), ...(isPlaced && { file, line }) };
}

/** Reads what `--format json` of RSpec or dillspec writes. Throws a `SyntaxError` for other text. */
export function readRspecJson(text: string): Pick<SpecResults, "examples" | "errors"> {
  let report: unknown;
  try {
    report = readJson(text);
  } catch (error) {
    throw error instanceof JsonError ? new SyntaxError(`it has ${error.message}`) : error;
  }
  if (!isJsonObject(report) || !Array.isArray(report.examples) || !isJsonObject(report.summary)) {
    throw new SyntaxError('it lacks the keys "examples" and "summary"');
  }
  const hasErrors = Number(report.summary.errors_outside_of_examples_count ?? 0) > 0;
  // Its messages are not only errors, and nothing tells them apart.
  const errors = hasErrors ? [listOf(report.messages).map(textOf).join("\n").trim()] : [];
  return { examples: report.examples.map(resultOf), errors };
}
