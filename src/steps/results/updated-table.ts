import type { ExampleResult, ThrownError } from "../../common/formats/results";
import type { NewRow, StaleStep } from "../../common/formats/update";
import { exampleName, messageCells, openingOf, UNWRITABLE } from "../../common/result-cells";
import { actualResult, isCrash } from "../../common/thrown-errors";
import { becameError, isNewError, MOST_NEW_LINES, noUpdate, rewording } from "../checks/stale";
import type { Expected } from "../language/expected";
import { laidOut, messageColumnOf } from "./actual-table";
import {
  hasMessageColumn,
  type Column,
  type ExpectedExample,
  type ExpectedResults,
  type Result,
} from "./expected-results";
import { isListed, type Pair } from "./pairing";
import {
  actualLines,
  expectedLines,
  hasExactMessage,
  hasResult,
  isTrueOf,
  missingMessages,
  quotesError,
  statusOf,
} from "./row-checks";

/** The text of a cell, and the cell whose place it takes. */
interface Cell {
  readonly text: string;
  readonly old?: Expected | undefined;
  readonly omittedLines?: number;
}

const kept = (old: Expected): Cell => ({ text: old.written, old });

/** The old messages that hold or were reworded. If one is gone, or the result is another, the message's start too. */
function messageCellsOf(row: ExpectedExample | undefined, example: ExampleResult): Cell[] {
  const { message, bareMessage = message } = example;
  const isSameResult = row !== undefined && hasResult(row, example);
  const old = isSameResult ? row.messages : [];
  const missing = row ? missingMessages(row, example) : [];
  const taken = old.filter((each) => !missing.includes(each)).map(({ text }) => text);
  const cells = old.flatMap((each): Cell[] => {
    if (!missing.includes(each)) return [kept(each)];
    const text = rewording(bareMessage, each.text, taken);
    if (text !== undefined) taken.push(text);
    return text === undefined ? [] : [{ text, old: each }];
  });
  if (isSameResult && cells.length === old.length) return cells;
  const firstCells = (lines: number): string[] => messageCells(openingOf(bareMessage, lines), message);
  const start = firstCells(Math.max(MOST_NEW_LINES, old.length));
  const omittedLines = firstCells(Infinity).length - start.length || undefined;
  const added = start.filter((text) => !taken.some((each) => text.includes(each)));
  return [...cells, ...added.map((text, index) => (index === added.length - 1 ? { text, omittedLines } : { text }))];
}

function exactCellsOf(row: ExpectedExample | undefined, example: ExampleResult): Cell[] {
  if (row && hasResult(row, example) && hasExactMessage(row, example)) return row.exactMessage.map(kept);
  return actualLines(example).map((text, index) => ({ text, old: row?.exactMessage[index] }));
}

/** A row keeps its word while that is true. A new error is `failed` with its message, unless it is a crash. */
function newResult(row: ExpectedExample | undefined, example: ExampleResult): Result {
  if (row && hasResult(row, example)) return row.result;
  return example.errors?.some(isCrash) ? "errored" : example.status;
}

function rowsOf(columns: readonly Column[], row: ExpectedExample | undefined, example: ExampleResult): NewRow[] {
  const isExact = messageColumnOf(columns, row) === "exact message";
  const hasParts = columns.includes("message") && (!isExact || Boolean(row?.messages.length));
  const [parts, lines] = [hasParts ? messageCellsOf(row, example) : [], isExact ? exactCellsOf(row, example) : []];
  const head = { example: row?.name.written ?? exampleName(example.description), result: newResult(row, example) };
  const headIndex = row?.name.cell?.row;
  return Array.from({ length: Math.max(1, parts.length, lines.length) }, (_, index) => {
    const [part, line] = [parts[index], lines[index]];
    const oldIndex = (part ?? line)?.old?.cell?.row;
    return {
      cells: laidOut(columns, { ...(index === 0 && head), message: part?.text, "exact message": line?.text }),
      oldIndex: index === 0 ? headIndex : oldIndex === headIndex ? undefined : oldIndex,
      omittedLines: part?.omittedLines,
    };
  });
}

/** An error that stands where the row has, as far as it shows, a failed expectation. */
function errorInPlaceOfFailure(row: ExpectedExample, example: ExampleResult): ThrownError | undefined {
  if (row.result !== "failed" || isTrueOf(row, example)) return undefined;
  const texts = [...row.messages.map(({ text }) => text), ...expectedLines(row)];
  return example.errors?.find((error) => !quotesError(row, error) && isNewError(error, texts));
}

/** Why no update of the table is safe, because of this example. */
function obstacleOf(expected: ExpectedResults, { row, example }: Pair): string | undefined {
  if (!example) return undefined;
  if (expected.scope === "failures" && example.status === "pending") {
    return "an example is pending, which a table of failures cannot say";
  }
  const error = row && errorInPlaceOfFailure(row, example);
  if (error) return becameError(example, error);
  const isExact = messageColumnOf(expected.columns, row) === "exact message";
  const isUnwritable = isExact && exactCellsOf(row, example).some(({ text }) => UNWRITABLE.test(text));
  return isUnwritable ? `no cell can hold the exact message of "${exampleName(example.description)}"` : undefined;
}

const isNewFailure = ({ row, example }: Pair): boolean =>
  example?.status === "failed" && (!row || statusOf(row.result) !== "failed");

/** A changed result, other than a new failure, which the summary lists by itself. */
function changedResult(pair: Pair): string[] {
  const { row, example } = pair;
  if (!row || !example || hasResult(row, example) || isNewFailure(pair)) return [];
  return [`the result of "${exampleName(example.description)}" was ${row.result}, and is now ${actualResult(example)}`];
}

/** The update of a results table. A new failure gets its message, in a new column if need be, to tell it from any other. */
export function updatedTable(expected: ExpectedResults, pairs: readonly Pair[]): StaleStep {
  const obstacle = pairs.map((pair) => obstacleOf(expected, pair)).find(Boolean);
  if (obstacle) return noUpdate(obstacle);
  const newlyFailed = pairs.filter(isNewFailure).flatMap(({ example }) => example ?? []);
  const needsColumn = !hasMessageColumn(expected) && newlyFailed.some(({ message }) => message !== "");
  const columns: readonly Column[] = needsColumn ? [...expected.columns, "message"] : expected.columns;
  const rows = pairs.flatMap(({ row, example }) =>
    example && isListed(expected, example) ? rowsOf(columns, row, example) : [],
  );
  return {
    place: "table",
    rows: [{ cells: columns, oldIndex: 0 }, ...rows],
    newFailures: newlyFailed.map(({ description }) => exampleName(description)),
    gone: pairs.flatMap(({ row, example }) => (row && !example ? [row.name.written] : [])),
    possibleBugs: pairs.flatMap(changedResult),
  };
}
