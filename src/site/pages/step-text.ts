import { direction, markup, type Content, type Html } from "../markup/html";
import type { GherkinStep, StepResult } from "../../report/model";
import type { Marking } from "../output/marks";
import type { Status } from "../../report/status";
import { badge } from "./badges";

/** Quotes, backticks, regular expressions and placeholders, in any step. They are only set in another type. */
const ARGUMENT =
  /(`[^`]+`|"(?:[^"\\]|\\.)*"|(?<= )'(?:[^'\\]|\\.)*'(?!\w)|(?<= )(?:\/.+\/|%r<.+>)$|<[\p{L}\d][\p{L}\d _-]*>)/u;

function renderText(text: string): Content {
  return text.split(ARGUMENT).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("`")) return markup`<code>${part.slice(1, -1)}</code>`;
    if (/^[/%]/.test(part)) return markup`<code>${part}</code>`;
    return part.startsWith("<") ? markup`<var>${part}</var>` : markup`<span class="quoted">${part}</span>`;
  });
}

/** A step's keyword and text, and a note after them. */
export function renderStepLine({ keyword, text }: GherkinStep, note?: Content): Html {
  return markup`<p class="step-line"${direction(keyword + text)}><b>${keyword}</b> <span>${renderText(text)}${note}</span></p>`;
}

const RESULT_STATUSES: ReadonlyMap<string, Status> = new Map([
  ["passed", "passed"],
  ["failed", "failed"],
  ["errored", "failed"],
  ["pending", "pending"],
]);

type CellRenderer = (cell: string, row: number, column: number) => Html | undefined;

/** A step's table, if it has one. */
export function renderTable({ keyword, table, argument }: GherkinStep, renderCell?: CellRenderer): Content {
  if (!table) return undefined;
  const [header = []] = table;
  const holdsResults = argument?.kind === "results";
  function renderPlainCell(cell: string, row: number, column: number): Html {
    if (holdsResults && row === 0) return markup`<th>${cell}</th>`;
    const status = holdsResults && header[column] === "result" ? RESULT_STATUSES.get(cell) : undefined;
    return markup`<td>${status ? badge(status, cell) : cell}</td>`;
  }
  const rows = table.map((cells, row) => {
    const shown = cells.map((cell, column) => renderCell?.(cell, row, column) ?? renderPlainCell(cell, row, column));
    return markup`<tr>${shown}</tr>`;
  });
  return markup`<div class="scroll"${direction(keyword)}><table class="data">${rows}</table></div>`;
}

/** A cell that was found leads to its place in the output, and one that a failed step lacked says so. */
export function checkedCells({ matches, status }: StepResult, { idOf }: Marking): CellRenderer {
  const matchAt = new Map(matches.map((match) => [`${match.cell?.row} ${match.cell?.column}`, match]));
  return (cell, row, column) => {
    const match = matchAt.get(`${row} ${column}`);
    const id = match && idOf.get(match);
    if (id !== undefined) return markup`<td class="found" data-marks="${id}">${cell}</td>`;
    const isMissing = match?.isFound === false && status === "failed";
    return isMissing ? markup`<td class="missing">${cell}${badge("failed", "not found")}</td>` : undefined;
  };
}
