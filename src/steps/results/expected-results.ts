import { StepError } from "../checks/check";
import type { Expected } from "../language/expected";

/** A word of the `result` column. `errored` is a failure by anything other than an expectation or an assertion. */
export type Result = "passed" | "failed" | "errored" | "pending";

/** The name of a column of a results table. */
export type Column = "example" | "result" | "message" | "exact message";

/** Which examples a table lists: all of them, or only those that fail. */
export type Scope = "all" | "failures";

const COLUMNS: readonly Column[] = ["example", "result", "message", "exact message"];
const REQUIRED_COLUMNS: Readonly<Record<Scope, readonly Column[]>> = {
  all: ["example", "result"],
  failures: ["example"],
};
const RESULTS: Readonly<Record<Scope, readonly Result[]>> = {
  all: ["passed", "failed", "errored", "pending"],
  failures: ["failed", "errored"],
};

/** What a table says of one example: its row, and the rows below it that have only a message. */
export interface ExpectedExample {
  readonly name: Expected;
  readonly result: Result;
  /** A table of failures may leave it out. */
  readonly resultCell: Expected | undefined;
  /** Texts that the message must contain. */
  readonly messages: Expected[];
  /** The lines of the whole message. Empty if the row does not pin it. */
  readonly exactMessage: Expected[];
}

/** A results table, read. */
export interface ExpectedResults {
  readonly scope: Scope;
  readonly columns: readonly Column[];
  readonly examples: readonly ExpectedExample[];
}

/** Whether the table has a column for messages, of either kind. */
export const hasMessageColumn = ({ columns }: ExpectedResults): boolean =>
  columns.includes("message") || columns.includes("exact message");

const oneOf = (words: readonly string[]): string => `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;

function readHeader(header: readonly Expected[], scope: Scope): Column[] {
  const [required, names] = [REQUIRED_COLUMNS[scope], header.map(({ text }) => text as Column)];
  const hasRequired = required.every((column) => names.includes(column)) && new Set(names).size === names.length;
  if (hasRequired && names.every((name) => COLUMNS.includes(name))) return names;
  const optional = COLUMNS.filter((column) => !required.includes(column));
  throw new StepError(
    `The table's first row must name its columns: ${required.join(", ")} and, if you like, ${oneOf(optional)}. ` +
      `It has: ${names.map((name) => JSON.stringify(name)).join(", ")}.`,
  );
}

function readResult(name: Expected, cell: Expected | undefined, scope: Scope): Result {
  const result = !cell && scope === "failures" ? "failed" : RESULTS[scope].find((each) => each === cell?.text);
  if (result) return result;
  throw new StepError(`The result of "${name.text}" must be ${oneOf(RESULTS[scope])}, not "${cell?.text ?? ""}".`);
}

/** Reads a table with a header. Throws a `StepError` for one that is written wrongly. */
export function readExpectedResults(table: readonly (readonly Expected[])[], scope: Scope): ExpectedResults {
  const [header = [], ...rows] = table;
  const columns = readHeader(header, scope);
  const examples: ExpectedExample[] = [];
  for (const [index, cells] of rows.entries()) {
    const [name, resultCell, message, exactLine] = COLUMNS.map((column) => {
      const cell = cells[columns.indexOf(column)];
      return cell?.written.trim() ? cell : undefined;
    });
    if (name) {
      examples.push({ name, result: readResult(name, resultCell, scope), resultCell, messages: [], exactMessage: [] });
    } else if (resultCell || ((message ?? exactLine) && examples.length === 0)) {
      throw new StepError(`Row ${index + 2} of the table has a ${resultCell ? "result" : "message"}, but no example.`);
    }
    if (message?.text === "")
      throw new StepError(`The message ${message.written} is empty, so it would check nothing.`);
    if (message) examples.at(-1)?.messages.push(message);
    if (exactLine) examples.at(-1)?.exactMessage.push(exactLine);
  }
  return { scope, columns, examples };
}
