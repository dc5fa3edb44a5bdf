import { plainText } from "../../../workspace/display";
import { highlight } from "../markup/highlight";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { Attachment, Outcome, Step, StepOutcome } from "../model";
import { markOutput, type Finding, type Marking } from "../output/marks";
import { isProblem, type Status } from "../status";
import { renderAttachment } from "./attachment";
import { badge } from "./badges";
import { renderTranscript } from "./transcript";

const ARGUMENT = /(`[^`]+`|"(?:[^"\\]|\\.)*"|(?<= )(?:\/.+\/|%r<.+>)$|<[\p{L}\d][\p{L}\d _-]*>)/u;
const FILE_NAME = /\b(?:file|executable|write to|overwrite|append to|lines to)(?: named)? "([^"]+)"/;
const EXPLANATIONS: Partial<Record<Status, string>> = {
  undefined: "No step definition matches this step.",
  pending: "This step's definition says that it is pending.",
};

function renderText(text: string): Content {
  return text.split(ARGUMENT).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("`")) return markup`<code>${part.slice(1, -1)}</code>`;
    if (/^[/%]/.test(part)) return markup`<code>${part}</code>`;
    return part.startsWith("<") ? markup`<var>${part}</var>` : markup`<span class="quoted">${part}</span>`;
  });
}

function renderDocString({ text, docString }: Step): Content {
  if (!docString) return undefined;
  const fileName = FILE_NAME.exec(text)?.[1];
  const script = /^I run the following (?:commands|script)(?::| with| in)/.test(text) ? "bash" : undefined;
  const interpreter = /^#!(?:\S*\/env +|\S*\/)(\w+)/.exec(docString.content)?.[1]?.replace(/^node$/, "js");
  const extension = fileName?.includes(".") ? fileName : undefined;
  const code = highlight(docString.content, docString.mediaType, extension, interpreter, script);
  const caption = fileName !== undefined && markup`<figcaption>${fileName}</figcaption>`;
  return markup`<figure class="file">${caption}${preformatted("code", code)}</figure>`;
}

function renderCell(cell: string, finding: Finding): Html {
  if (finding === undefined) return markup`<td>${cell}</td>`;
  if (finding === "missing") return markup`<td class="missing">${cell}${badge("failed", "not found")}</td>`;
  return markup`<td class="found" data-marks="${finding}">${cell}</td>`;
}

function renderTable({ table }: Step, findings: readonly Finding[]): Content {
  let index = 0;
  const rows = table?.map((row) => markup`<tr>${row.map((cell) => renderCell(cell, findings[index++]))}</tr>`);
  return rows && markup`<div class="scroll"><table class="data">${rows}</table></div>`;
}

function renderStep(step: Step, findings: readonly Finding[] = [], note?: Content): Html {
  return markup`
    <p class="step-line"><b>${step.keyword}</b> <span>${renderText(step.text)}${note}</span></p>
    ${renderDocString(step)}${renderTable(step, findings)}`;
}

/** A failure's whole message. */
export function renderMessage(message: string): Html {
  return preformatted("message", plainText(message));
}

function renderStepOutcome(step: StepOutcome, { transcripts, findings }: Marking): Html {
  const message = [step.message ?? EXPLANATIONS[step.status], step.snippet].filter(Boolean).join("\n\n");
  const note = step.status !== "passed" && markup` ${badge(step.status)}`;
  const attachments = step.attachments.map((attachment) => {
    const transcript = transcripts.get(attachment);
    return transcript ? renderTranscript(transcript) : renderAttachment(attachment);
  });
  const isQuiet = step.origin === "hook" && step.status === "passed";
  return markup`
    <li data-status="${step.status}">
      ${!isQuiet && renderStep(step, findings.get(step), note)}${attachments}${message && renderMessage(message)}
    </li>`;
}

/** Steps as they are written: a background, an outline, or a scenario that did not run. */
export function renderWrittenSteps(steps: readonly Step[]): Html {
  return markup`<ol class="steps">${steps.map((step) => markup`<li>${renderStep(step)}</li>`)}</ol>`;
}

/** The page shows the background once, so here it is folded, unless it failed or holds what the scenario expects. */
function renderBackgroundOutcome(steps: readonly StepOutcome[], marking: Marking): Html {
  const isMarked = (attachment: Attachment): boolean => Boolean(marking.transcripts.get(attachment)?.marks.length);
  const isOpen = steps.some(({ status, attachments }) => isProblem(status) || attachments.some(isMarked));
  return markup`
    <li><details${isOpen && markup` open`}>
      <summary>From the background</summary>
      <ol class="steps">${steps.map((step) => renderStepOutcome(step, marking))}</ol>
    </details></li>`;
}

/** Steps as they ran. Hooks and the background appear only where they have something to show. */
export function renderOutcome({ steps, retried }: Outcome): Html {
  const marking = markOutput(steps);
  const shown = steps.filter(
    ({ origin, status, message, attachments }) =>
      origin === "scenario" || isProblem(status) || message !== undefined || attachments.length > 0,
  );
  const attempts = retried.map(
    (message, index) =>
      markup`<details><summary>Attempt ${index + 1} failed</summary>${renderMessage(message)}</details>`,
  );
  const background = shown.filter(({ origin }) => origin === "background");
  const items = shown.map((step) => {
    if (step.origin !== "background") return renderStepOutcome(step, marking);
    return step === background[0] && renderBackgroundOutcome(background, marking);
  });
  return markup`<ol class="steps run">${items}</ol>${attempts}`;
}
