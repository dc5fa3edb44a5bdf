import type { ExampleResult } from "../../common/formats/results";
import { tableLines } from "../../common/gherkin-table";
import { exampleName, lineCells } from "../../common/result-cells";
import { actualResult, isCrash } from "../../common/thrown-errors";
import { showControls } from "../../workspace/display";
import { hasMessageColumn, type Column, type ExpectedExample, type ExpectedResults } from "./expected-results";
import { isListed, type Pair } from "./pairing";
import { actualLines, isTrueOf } from "./row-checks";

/** The cells of one row, in the order of a table's columns. */
export const laidOut = (columns: readonly Column[], cells: Partial<Record<Column, string>>): string[] =>
  columns.map((column) => cells[column] ?? "");

/** The column for an example's message. Where a table has both, a row that has only a part keeps to that. */
export const messageColumnOf = (columns: readonly Column[], row: ExpectedExample | undefined): Column =>
  columns.includes("exact message") && !(row?.messages.length && !row.exactMessage.length)
    ? "exact message"
    : "message";

function rowsOf(columns: readonly Column[], row: ExpectedExample | undefined, example: ExampleResult): string[][] {
  const column = messageColumnOf(columns, row);
  const lines =
    column === "message"
      ? actualLines(example).flatMap((line) => lineCells(line, example.message))
      : actualLines(example);
  const [first, ...others] = columns.includes(column) ? lines : [];
  const name = row?.name.written ?? exampleName(example.description);
  return [
    laidOut(columns, { example: name, result: actualResult(example), [column]: first }),
    ...others.map((line) => laidOut(columns, { [column]: line })),
  ];
}

/**
 * The table of what really happened, with whole messages, in the order and with the names of the step's table. Gherkin
 * ignores what follows a row's last bar, so it can be pasted with its marks.
 */
export function actualTable(expected: ExpectedResults, pairs: readonly Pair[]): string {
  const listed = pairs.flatMap(({ row, example }) =>
    example && isListed(expected, example) ? [{ row, example }] : [],
  );
  // With neither of these columns, a table has no way to own up to a crash.
  const lacksColumn = !expected.columns.includes("result") && !hasMessageColumn(expected);
  const hasCrash = listed.some(({ example }) => example.errors?.some(isCrash));
  const columns: readonly Column[] = lacksColumn && hasCrash ? [...expected.columns, "message"] : expected.columns;
  const rows = listed.flatMap(({ row, example }) => {
    const mark = !row ? " # new" : isTrueOf(row, example) ? "" : " # changed";
    return rowsOf(columns, row, example).map((cells, index) => ({ cells, mark: index === 0 ? mark : "" }));
  });
  const lines = tableLines([columns, ...rows.map(({ cells }) => cells)]);
  return showControls(lines.map((line, index) => line + (rows[index - 1]?.mark ?? "")).join("\n"));
}
