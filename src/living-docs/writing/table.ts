import { writtenAs } from "../../common/escapes";

const widthOf = (text: string): number => [...text].length;

/** The lines of an aligned table of one column. Gherkin trims a cell, so none may start or end with a space. */
export function table(cells: readonly string[]): string[] {
  const written = cells.map((cell) => writtenAs(cell, "cell"));
  const width = Math.max(...written.map(widthOf));
  return written.map((cell) => `| ${cell}${" ".repeat(width - widthOf(cell))} |`);
}
