import type { ExampleResult } from "../../common/formats/results";
import { StepError } from "../checks/check";
import type { Expected } from "../language/expected";

const STATUSES: readonly ExampleResult["status"][] = ["passed", "failed", "pending"];

/** The name of a column of a results table. */
export type Column = "example" | "result" | "message";

/** Which examples a table lists: all of them, or only those that fail, with no `result` column. */
export type Scope = "all" | "failures";

/** What a table says of one example: its row, and the rows below it that have only a message. */
export interface ExpectedExample {
  readonly name: Expected;
  readonly status: ExampleResult["status"];
  /** Absent in a table of failures. */
  readonly statusCell: Expected | undefined;
  readonly messages: Expected[];
}

/** A results table, read. */
export interface ExpectedResults {
  readonly scope: Scope;
  readonly columns: readonly Column[];
  readonly examples: readonly ExpectedExample[];
}

function readHeader(header: readonly Expected[], scope: Scope): Column[] {
  const required: Column[] = scope === "all" ? ["example", "result"] : ["example"];
  const names = header.map(({ text }) => text);
  const others = names.filter((name) => !required.includes(name as Column));
  const hasRequired = required.every((column) => names.includes(column)) && new Set(names).size === names.length;
  if (hasRequired && others.every((name) => name === "message")) return names as Column[];
  throw new StepError(
    `The table's first row must name its columns: ${required.join(", ")} and, if you like, message. ` +
      `It has: ${names.map((name) => JSON.stringify(name)).join(", ")}.`,
  );
}

function readStatus(name: Expected, cell: Expected | undefined): ExampleResult["status"] {
  const status = STATUSES.find((each) => each === cell?.text);
  if (status) return status;
  throw new StepError(`The result of "${name.text}" must be passed, failed or pending, not "${cell?.text ?? ""}".`);
}

/** Reads a table with a header. Throws a `StepError` for one that is written wrongly. */
export function readExpectedResults(table: readonly (readonly Expected[])[], scope: Scope): ExpectedResults {
  const [header = [], ...rows] = table;
  const columns = readHeader(header, scope);
  const examples: ExpectedExample[] = [];
  for (const [index, cells] of rows.entries()) {
    const filled = (column: Column): Expected | undefined => {
      const cell = cells[columns.indexOf(column)];
      return cell?.written.trim() ? cell : undefined;
    };
    const [name, statusCell, message] = [filled("example"), filled("result"), filled("message")];
    if (name) {
      const status = scope === "all" ? readStatus(name, statusCell) : "failed";
      examples.push({ name, status, statusCell, messages: [] });
    } else if (statusCell || (message && examples.length === 0)) {
      throw new StepError(`Row ${index + 2} of the table has a ${statusCell ? "result" : "message"}, but no example.`);
    }
    if (message?.text === "")
      throw new StepError(`The message ${message.written} is empty, so it would check nothing.`);
    if (message) examples.at(-1)?.messages.push(message);
  }
  return { scope, columns, examples };
}
