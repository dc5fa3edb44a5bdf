import type { ExampleResult } from "../../common/formats/results";
import type { NewRow, StaleStep } from "../../common/formats/update";
import { exampleName, messageCells, openingOf } from "../../common/result-cells";
import { noUpdate, rewording } from "../checks/stale";
import type { Expected } from "../language/expected";
import type { Column, ExpectedExample, ExpectedResults } from "./expected-results";
import { missingMessages, type Pair } from "./pairing";

/** How much of a message goes into rows that the table did not have. */
const MOST_NEW_LINES = 3;

/** A row of the table that the results would satisfy. */
export interface TrueRow extends NewRow {
  /** How it differs from the step's table, if it does. */
  readonly change?: "new" | "changed";
}

/** The text of a cell, and the cell whose place it takes. */
interface Cell {
  readonly text: string;
  readonly old?: Expected;
  readonly omittedLines?: number;
}

/** The old messages that hold or were reworded. If one is gone, or the result is another, the message's start too. */
function messageCellsOf(row: ExpectedExample | undefined, example: ExampleResult): Cell[] {
  const old = row?.status === example.status ? row.messages : [];
  const missing = row ? missingMessages(row, example) : [];
  const taken = old.filter((each) => !missing.includes(each)).map(({ text }) => text);
  const cells = old.flatMap((each): Cell[] => {
    if (!missing.includes(each)) return [{ text: each.written, old: each }];
    const text = rewording(example.message, each.text, taken);
    if (text !== undefined) taken.push(text);
    return text === undefined ? [] : [{ text, old: each }];
  });
  if (row?.status === example.status && cells.length === old.length) return cells;
  const firstCells = (lines: number): string[] => messageCells(openingOf(example.message, lines), example.message);
  const start = firstCells(Math.max(MOST_NEW_LINES, old.length));
  const omittedLines = firstCells(Infinity).length - start.length || undefined;
  const added = start.filter((text) => !taken.some((each) => text.includes(each)));
  return [...cells, ...added.map((text, index) => (index === added.length - 1 ? { text, omittedLines } : { text }))];
}

function rowsOf(row: ExpectedExample | undefined, example: ExampleResult, columns: readonly Column[]): TrueRow[] {
  const [first, ...others] = columns.includes("message") ? messageCellsOf(row, example) : [];
  const laidOut = (cells: Partial<Record<Column, string>>): string[] => columns.map((column) => cells[column] ?? "");
  const isKept = (cell: Cell | undefined): boolean => cell?.text === cell?.old?.written;
  const isFirstKept = row?.status === example.status && isKept(first) && first?.old === row.messages[0];
  const change = row ? "changed" : "new";
  return [
    {
      cells: laidOut({
        example: row?.name.written ?? exampleName(example.description),
        result: example.status,
        message: first?.text,
      }),
      oldIndex: row?.name.cell?.row,
      omittedLines: first?.omittedLines,
      change: isFirstKept ? undefined : change,
    },
    ...others.map((cell): TrueRow => {
      const index = cell.old?.cell?.row;
      return {
        cells: laidOut({ message: cell.text }),
        oldIndex: index === row?.name.cell?.row ? undefined : index,
        omittedLines: cell.omittedLines,
        change: isKept(cell) ? undefined : change,
      };
    }),
  ];
}

/** The table that the results would satisfy, with its header. It keeps the order and the words of the step's table. */
export function trueTable({ columns, scope }: ExpectedResults, pairs: readonly Pair[]): TrueRow[] {
  const rows = pairs.flatMap(({ row, example }) =>
    example && (scope === "all" || example.status === "failed") ? rowsOf(row, example, columns) : [],
  );
  return [{ cells: columns, oldIndex: 0 }, ...rows];
}

/** The update of a results table. A new failure gets its message, in a new column if need be, to tell it from any other. */
export function updatedTable(expected: ExpectedResults, pairs: readonly Pair[]): StaleStep {
  if (expected.scope === "failures" && pairs.some(({ example }) => example?.status === "pending")) {
    return noUpdate("an example is pending, which a table of failures cannot say");
  }
  const newlyFailed = pairs.flatMap(({ row, example }) =>
    example?.status === "failed" && row?.status !== "failed" ? [example] : [],
  );
  const needsColumn = !expected.columns.includes("message") && newlyFailed.some(({ message }) => message !== "");
  const columns: readonly Column[] = needsColumn ? [...expected.columns, "message"] : expected.columns;
  return {
    place: "table",
    rows: trueTable({ ...expected, columns }, pairs),
    newFailures: newlyFailed.map(({ description }) => exampleName(description)),
    gone: pairs.flatMap(({ row, example }) => (row && !example ? [row.name.written] : [])),
  };
}
