import type * as messages from "@cucumber/messages";
import { cellsOf, headerOf, type OwnUpdate } from "./edits";

const wholeWords = (values: readonly string[]): RegExp =>
  new RegExp(`(?<!\\w)(?:${values.map((value) => value.replace(/\W/g, "\\$&")).join("|")})(?!\\w)`, "g");

/** Writes `${NAME}` for the value of each variable, since the next run will have another. A literal of the step stays. */
export function withReferences(
  update: OwnUpdate,
  step: messages.Step,
  variables: Readonly<Record<string, string>> = {},
): OwnUpdate {
  const old = step.docString?.content ?? (step.dataTable ? cellsOf(step).join("\n") : step.text);
  const references = new Map(
    Object.entries(variables)
      .map(([name, value]) => [value, `\${${name}}`] as const)
      .filter(([value, reference]) => old.includes(reference) || !wholeWords([value]).test(old)),
  );
  if (references.size === 0) return update;
  const anyValue = wholeWords([...references.keys()].sort((a, b) => b.length - a.length));
  const oldLines = new Set(old.split("\n"));
  const referInLine = (line: string): string =>
    oldLines.has(line) ? line : line.replace(anyValue, (value) => references.get(value) ?? value);
  const refer = (text: string): string => text.replace(/[^\n]+/g, referInLine);

  if (update.place === "phrase") {
    const { text, ending, isQuoted } = update;
    return isQuoted ? { ...update, text: text.slice(0, -ending.actual.length) + refer(ending.actual) } : update;
  }
  if (update.place !== "table") {
    const replacements = update.replacements.map((each) => ({
      ...each,
      actual: refer(each.actual),
      furtherRows: each.furtherRows?.map(refer),
    }));
    return { ...update, replacements };
  }
  const header = headerOf(update);
  const referInCell = (cell: string, column: number): string =>
    header?.cells[column] === "result" ? cell : refer(cell);
  const rows = update.rows.map((row) => (row === header ? row : { ...row, cells: row.cells.map(referInCell) }));
  return { ...update, rows };
}
