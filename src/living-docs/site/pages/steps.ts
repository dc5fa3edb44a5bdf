import { plainText } from "../../../workspace/display";
import { direction, markup, preformatted, type Content, type Html } from "../markup/html";
import type { CommandRun, ScenarioResult, GherkinStep, StepResult } from "../model";
import { specFileRuns, type SpecFileRun } from "../output/examples";
import { markOutput, type Marking } from "../output/marks";
import { isProblem, type Status } from "../status";
import { renderAttachment } from "./attachment";
import { badge, totals } from "./badges";
import { renderDocString } from "./doc-string";
import { renderTranscript, type Highlights } from "./transcript";

const ARGUMENT = /(`[^`]+`|"(?:[^"\\]|\\.)*"|(?<= )(?:\/.+\/|%r<.+>)$|<[\p{L}\d][\p{L}\d _-]*>)/u;
const EXPLANATIONS: Partial<Record<Status, string>> = {
  undefined: "No step definition matches this step.",
  pending: "This step's definition says that it is pending.",
};

/** What ties the steps of one scenario to its output. */
interface Connections extends Marking {
  readonly specFiles: ReadonlyMap<StepResult, SpecFileRun>;
}

function renderText(text: string): Content {
  return text.split(ARGUMENT).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("`")) return markup`<code>${part.slice(1, -1)}</code>`;
    if (/^[/%]/.test(part)) return markup`<code>${part}</code>`;
    return part.startsWith("<") ? markup`<var>${part}</var>` : markup`<span class="quoted">${part}</span>`;
  });
}

function renderStepLine({ keyword, text }: GherkinStep, note?: Content): Html {
  return markup`<p class="step-line"${direction(keyword + text)}><b>${keyword}</b> <span>${renderText(text)}${note}</span></p>`;
}

type CellRenderer = (cell: string, row: number, column: number) => Html | undefined;

function renderTable({ keyword, table }: GherkinStep, renderCell?: CellRenderer): Content {
  if (!table) return undefined;
  const [header = []] = table;
  const holdsResults = header.length > 1 && header.every((name) => ["example", "result", "message"].includes(name));
  function renderPlainCell(cell: string, row: number, column: number): Html {
    if (holdsResults && row === 0) return markup`<th>${cell}</th>`;
    const isResult = holdsResults && header[column] === "result" && /^(?:passed|failed|pending)$/.test(cell);
    return markup`<td>${isResult ? badge(cell as Status) : cell}</td>`;
  }
  const rows = table.map((cells, row) => {
    const shown = cells.map((cell, column) => renderCell?.(cell, row, column) ?? renderPlainCell(cell, row, column));
    return markup`<tr>${shown}</tr>`;
  });
  return markup`<div class="scroll"${direction(keyword)}><table class="data">${rows}</table></div>`;
}

/** A cell that was found leads to its place in the output, and one that a failed step lacked says so. */
function checkedCells({ matches, status }: StepResult, { idOf }: Marking): CellRenderer {
  const matchAt = new Map(matches.map((match) => [`${match.cell?.row} ${match.cell?.column}`, match]));
  return (cell, row, column) => {
    const match = matchAt.get(`${row} ${column}`);
    const id = match && idOf.get(match);
    if (id !== undefined) return markup`<td class="found" data-marks="${id}">${cell}</td>`;
    const isMissing = match?.isFound === false && status === "failed";
    return isMissing ? markup`<td class="missing">${cell}${badge("failed", "not found")}</td>` : undefined;
  };
}

/** A failure's whole message. */
export function renderMessage(message: string): Html {
  return preformatted("message", plainText(message));
}

function highlightsOf(command: CommandRun, { marksOf, specFiles }: Connections): Highlights {
  const examples = [...specFiles.values()].flatMap((run) => (run.command === command ? run.examples : []));
  return { marks: marksOf.get(command.index) ?? [], entries: examples.flatMap(({ entry }) => entry ?? []) };
}

function renderStepResult(step: StepResult, connections: Connections): Html {
  const message = [step.message ?? EXPLANATIONS[step.status], step.snippet].filter(Boolean).join("\n\n");
  const isQuiet = step.origin === "hook" && step.status === "passed";
  return markup`
    <li data-status="${step.status}">
      ${!isQuiet && renderStepLine(step, step.status !== "passed" && markup` ${badge(step.status)}`)}
      ${renderDocString(step, connections.specFiles.get(step))}
      ${renderTable(step, checkedCells(step, connections))}
      ${step.commands.map((command) => renderTranscript(command, highlightsOf(command, connections)))}
      ${step.attachments.map(renderAttachment)}
      ${message && renderMessage(message)}
    </li>`;
}

/** Steps as they are written: a background, an outline, or a scenario that did not run. */
export function renderWrittenSteps(steps: readonly GherkinStep[]): Html {
  const items = steps.map(
    (step) => markup`<li>${renderStepLine(step)}${renderDocString(step)}${renderTable(step)}</li>`,
  );
  return markup`<ol class="steps">${items}</ol>`;
}

/** The page shows the background once, so here it is folded, unless it failed or holds what the scenario expects. */
function renderBackground(steps: readonly StepResult[], connections: Connections): Html {
  const { marksOf, specFiles } = connections;
  const isOpen = steps.some(
    ({ status, commands }) => isProblem(status) || commands.some(({ index }) => marksOf.has(index)),
  );
  const examples = steps.flatMap((step) => specFiles.get(step)?.examples ?? []);
  return markup`
    <li><details${isOpen && markup` open`}>
      <summary>From the background${totals(examples.map(({ status }) => status))}</summary>
      <ol class="steps">${steps.map((step) => renderStepResult(step, connections))}</ol>
    </details></li>`;
}

/**
 * Steps as they ran. Hooks and the background appear only where they have something to show.
 * `line` is that of the scenario or of the outline's row, and keeps its anchors apart from others on the page.
 */
export function renderResult({ steps, retried }: ScenarioResult, line: number): Html {
  const connections = { ...markOutput(steps), specFiles: specFileRuns(steps, `example_${line}`) };
  const hasNews = (step: StepResult): boolean =>
    isProblem(step.status) ||
    step.message !== undefined ||
    step.commands.length + step.attachments.length > 0 ||
    connections.specFiles.has(step);
  const shown = steps.filter((step) => step.origin === "scenario" || hasNews(step));
  const background = shown.filter(({ origin }) => origin === "background");
  const items = shown.map((step) => {
    if (step.origin !== "background") return renderStepResult(step, connections);
    return step === background[0] && renderBackground(background, connections);
  });
  const attempts = retried.map(
    (message, index) =>
      markup`<details><summary>Attempt ${index + 1} failed</summary>${renderMessage(message)}</details>`,
  );
  return markup`<ol class="steps run">${items}</ol>${attempts}`;
}
