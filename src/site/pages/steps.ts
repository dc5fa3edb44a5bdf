import { isDeepStrictEqual } from "node:util";
import type { CompilerError } from "../../common/formats/facts";
import { counted } from "../../common/text";
import { statusOfBlock } from "../block-status";
import { kindOfStep } from "../blocks";
import { markup, type Content, type Html } from "../markup/html";
import {
  decodedText,
  failureOf,
  type CommandRun,
  type GherkinStep,
  type ScenarioResult,
  type StepResult,
} from "../../report/model";
import { markOutput, type Marking } from "../output/marks";
import { repetitionOf } from "../output/repeats";
import { specFileRuns, type SpecFileRun } from "../output/spec-files";
import { typeErrorsByWriter } from "../output/written-files";
import { isProblem, type Status } from "../../report/status";
import { renderAttachment } from "./attachment";
import { badge } from "./badges";
import { renderBlock } from "./block";
import { exampleTotals, renderDocString } from "./doc-string";
import { renderMessage, type Linker } from "./message";
import { checkedCells, renderStepLine, renderTable } from "./step-text";
import { renderTranscript, type Highlights } from "./transcript";

/** The id of the note that explains the sign after a step from `features/support`. */
export const SUPPORT_NOTE_ID = "_support-steps";

const EXPLANATIONS: Partial<Record<Status, string>> = {
  undefined: "No step definition matches this step.",
  pending: "This step's definition says that it is pending.",
};

/** What ties the steps of one scenario to each other and to its output. */
interface Connections extends Marking {
  readonly steps: readonly StepResult[];
  readonly specFiles: ReadonlyMap<StepResult, SpecFileRun>;
  readonly typeErrors: ReadonlyMap<StepResult, readonly CompilerError[]>;
  readonly link?: Linker;
}

function supportSign(file: string | undefined): Content {
  const label = `Defined in ${file}, not by dillspec`;
  return (
    file !== undefined &&
    markup`<a class="support" href="#${SUPPORT_NOTE_ID}" title="${label}" aria-label="${label}"></a>`
  );
}

/** A step that runs its doc string as code or as a session shows as that block alone. */
function renderOwnBlock(step: GherkinStep & Partial<StepResult>): Html | undefined {
  const kind = kindOfStep(step);
  if (!kind || !step.docString) return undefined;
  const { content, mediaType } = step.docString;
  const run = step.blocks?.find(({ file }) => file === undefined);
  const whyNotRun = step.status === "skipped" ? "Its step was skipped." : undefined;
  return renderBlock({ kind, code: run?.code ?? content, language: mediaType || "ts", whyNotRun }, run);
}

/** The blocks that a step ran in other files show on their own pages, so here they are only counted. */
function renderBlockCount(step: StepResult): Content {
  const blocks = step.blocks.filter(({ skipped }) => skipped === undefined);
  const results = blocks.flatMap((block) => block.results).filter(({ skipped }) => skipped === undefined).length;
  const files = new Set(blocks.map(({ file }) => file)).size;
  const count = `${counted(blocks.length, "block")} of ${counted(files, "file")}, with ${counted(results, "result")}`;
  return markup`<p class="note">Ran ${count}.</p>`;
}

/** The transcript of a script names its interpreter, unless the script is one line of shell. */
const isLabel = ({ command }: CommandRun, { argument, docString }: StepResult): boolean =>
  argument?.kind === "script" && command !== docString?.content;

function highlightsOf(command: CommandRun, { marksOf, specFiles }: Connections): Highlights {
  const examples = [...specFiles.values()].flatMap((run) => (run.command === command ? run.examples : []));
  return { marks: marksOf.get(command.index) ?? [], entries: examples.flatMap(({ entry }) => entry ?? []) };
}

/** A step's line and its doc string, which is folded away if it only repeats output that the page has shown. */
function renderHead(step: StepResult, { steps, specFiles, typeErrors, idOf }: Connections): Content {
  const earlier = steps.slice(0, steps.indexOf(step)).filter((each) => !kindOfStep(each));
  const repetition = repetitionOf(
    step,
    earlier.flatMap(({ commands }) => commands),
  );
  const ids = step.matches.flatMap((match) => idOf.get(match) ?? []).join(" ");
  const line = renderStepLine(step, [
    supportSign(step.supportFile),
    step.status !== "passed" && markup` ${badge(step.status)}`,
    repetition === "text" && markup` <span class="above" data-marks="${ids}">as shown above</span>`,
  ]);
  if (repetition === "text") return line;
  const docString = renderDocString(step, { specRun: specFiles.get(step), typeErrors: typeErrors.get(step) });
  return [line, repetition ? markup`<details><summary>The pattern</summary>${docString}</details>` : docString];
}

/** The type errors that no doc string shows under a line. */
function renderOtherTypeErrors(step: StepResult, { typeErrors }: Connections): Content {
  const placed = [...typeErrors.values()].flat();
  return step.typeErrors
    .filter((error) => !placed.some((each) => isDeepStrictEqual(each, error)))
    .map(({ file, line, message }) => renderMessage(`${file}:${line}: ${message}`));
}

/** A hook that skips its scenario attaches the reason. */
function renderSkipReasons({ attachments }: StepResult): Content {
  return attachments.map((each) =>
    each.mediaType === "text/plain"
      ? markup`<p class="skip-reason"><b>Skipped.</b> ${decodedText(each)}</p>`
      : renderAttachment(each),
  );
}

function renderStepBody(step: StepResult, connections: Connections): Content {
  const { origin, status, blocks, attachments } = step;
  const text = [step.message ?? EXPLANATIONS[status], step.snippet].filter(Boolean).join("\n\n");
  const message = text !== "" && renderMessage(text, connections.link);
  if (origin === "hook" && status === "skipped") return [renderSkipReasons(step), message];
  const block = renderOwnBlock(step);
  // The block shows its own failures. The message is for one that lies elsewhere.
  if (block)
    return [block, attachments.map(renderAttachment), !blocks.map(statusOfBlock).includes("failed") && message];
  return [
    (origin !== "hook" || status !== "passed") && renderHead(step, connections),
    renderTable(step, checkedCells(step, connections)),
    blocks.some(({ file }) => file !== undefined)
      ? renderBlockCount(step)
      : step.commands.map((command) =>
          renderTranscript(command, highlightsOf(command, connections), { isLabel: isLabel(command, step) }),
        ),
    // A failed check quotes the errors in its message.
    !message && renderOtherTypeErrors(step, connections),
    attachments.map(renderAttachment),
    message,
  ];
}

function renderStepResult(step: StepResult, connections: Connections): Html {
  return markup`<li data-status="${step.status}">${renderStepBody(step, connections)}</li>`;
}

/**
 * Steps as they are written: a background, an outline, or a scenario that did not run. `supportFiles` has the files in
 * `features/support` that define them, by the step's line.
 */
export function renderWrittenSteps(steps: readonly GherkinStep[], supportFiles: ReadonlyMap<number, string>): Html {
  const items = steps.map((step) => {
    const line = renderStepLine(step, supportSign(supportFiles.get(step.line ?? 0)));
    return markup`<li>${renderOwnBlock(step) ?? [line, renderDocString(step), renderTable(step)]}</li>`;
  });
  return markup`<ol class="steps">${items}</ol>`;
}

/** The page shows the background once, so here it is folded, unless it failed or holds what the scenario expects. */
function renderBackground(steps: readonly StepResult[], connections: Connections): Html {
  const { marksOf, specFiles, typeErrors } = connections;
  const isOpen = steps.some(
    (step) => isProblem(step.status) || typeErrors.has(step) || step.commands.some(({ index }) => marksOf.has(index)),
  );
  const runs = steps.flatMap((step) => specFiles.get(step) ?? []);
  return markup`
    <li><details${isOpen && markup` open`}>
      <summary>From the background${exampleTotals(runs)}</summary>
      <ol class="steps">${steps.map((step) => renderStepResult(step, connections))}</ol>
    </details></li>`;
}

/**
 * Steps as they ran. Hooks and the background appear only where they have something to show.
 * `line` is that of the scenario or of the outline's row, and keeps its anchors apart from others on the page.
 */
export function renderResult({ steps, earlierAttempts }: ScenarioResult, line: number, link?: Linker): Html {
  const connections = {
    link,
    ...markOutput(steps),
    steps,
    specFiles: specFileRuns(steps, `example_${line}`),
    typeErrors: typeErrorsByWriter(steps),
  };
  const hasContent = (step: StepResult): boolean =>
    isProblem(step.status) ||
    step.message !== undefined ||
    step.commands.length + step.attachments.length + step.blocks.length > 0 ||
    connections.typeErrors.has(step) ||
    connections.specFiles.has(step);
  const shown = steps.filter((step) => step.origin === "scenario" || hasContent(step));
  const background = shown.filter(({ origin }) => origin === "background");
  const items = shown.map((step) => {
    if (step.origin !== "background") return renderStepResult(step, connections);
    return step === background[0] && renderBackground(background, connections);
  });
  const attempts = earlierAttempts.map(
    (attempt, index) =>
      markup`<details><summary>Attempt ${index + 1} failed</summary>${renderMessage(failureOf(attempt), link)}</details>`,
  );
  return markup`<ol class="steps run">${items}</ol>${attempts}`;
}
