import { writtenAs } from "./escapes";

const widthOf = (text: string): number => [...text].length;

/** The lines of an aligned table. Gherkin trims a cell, so none may start or end with a space. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const written = rows.map((cells) => cells.map((cell) => writtenAs(cell, "cell")));
  const widths = (written[0] ?? []).map((_, column) =>
    written.reduce((widest, cells) => Math.max(widest, widthOf(cells[column] ?? "")), 0),
  );
  const padded = (cell: string, column: number): string => cell + " ".repeat(Number(widths[column]) - widthOf(cell));
  return written.map((cells) => `| ${cells.map(padded).join(" | ")} |`);
}
