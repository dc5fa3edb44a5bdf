import type { BlockResult, RunBlock } from "../../common/formats/examples";
import { statusOfBlock, statusOfPart, type BlockStatus } from "../block-status";
import { highlight } from "../markup/highlight";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import { badge } from "./badges";
import { marginSign, renderCode, type Annotation } from "./code";

/** A block of code or a shell session, as the page has it. */
export interface ShownBlock {
  readonly kind: RunBlock["kind"] | undefined;
  readonly code: string;
  readonly language: string;
  readonly title?: string;
  /** The line of the file on which the code starts, for a block of Markdown. */
  readonly line?: number;
  /** Why a block that could have run has no report. */
  readonly whyNotRun?: string;
}

/** A line of a shell session. That of a command has a prompt: `$ `, or `> ` where it continues. */
interface SessionLine {
  readonly prompt?: string;
  readonly text: string;
}

const SIGN_LABELS: Readonly<Record<BlockStatus, string>> = {
  passed: "passed: a run gave this result",
  failed: "failed: a run did not give this",
  known: "known: a run did not give this, and the baseline excuses it",
  "not run": "not run: no run checked this",
};
const NOTE_LABELS: Partial<Record<BlockStatus, string>> = { known: "Known failure", "not run": "Not run" };

/** The id of a line of Markdown. A block that did not pass has that of its first line, and one that failed has all. */
export const anchorOfLine = (line: number): string => `_line-${line}`;

function annotate(result: BlockResult): Annotation {
  const status = statusOfPart(result);
  const text = result.failure ?? result.skipped;
  const notes = text === undefined ? [] : [{ status, text, label: NOTE_LABELS[status] }];
  return { first: result.firstLine, last: result.lastLine, status, sign: marginSign(SIGN_LABELS[status]), notes };
}

function readSession(code: string): SessionLine[] {
  let isInCommand = false;
  return code.split("\n").map((line) => {
    isInCommand = line.startsWith("$ ") || (isInCommand && /^>(?: |$)/.test(line));
    return isInCommand ? { prompt: line.slice(0, 2), text: line.slice(2) } : { text: line };
  });
}

function renderSessionLine({ prompt, text }: SessionLine): Html {
  if (prompt !== undefined) return markup`<span class="prompt">${prompt}</span><span class="typed">${text}</span>`;
  return /^(?:\[exit \d+\]|\.\.\.)$/.test(text) ? markup`<span class="aside">${text}</span>` : markup`${text}`;
}

const notRun = (reason: string): Html => markup`<p class="verdict"><span>${reason}</span> ${badge("not run")}</p>`;

/** What the signs in the margin cannot say: a failure outside the results, or what became of a block with none. */
function renderVerdict(run: RunBlock): Content {
  const { failure, isKnown, isOnlyCompiled, skipped, results } = run;
  if (failure !== undefined) {
    return markup`
      ${isKnown && markup`<p class="verdict">${badge("known", "known failure")}</p>`}
      <pre class="message" data-status="${statusOfPart(run)}"><code>${failure}</code></pre>`;
  }
  if (skipped !== undefined) return notRun(skipped);
  const words = isOnlyCompiled ? "type-checks" : results.length === 0 && "ran without error";
  return words && statusOfBlock(run) === "passed" && markup`<p class="verdict">${badge("passed", words)}</p>`;
}

/** The imports that a block takes from earlier ones. The copy button puts them in front of the code. */
function renderImports({ imports = [] }: RunBlock): Content {
  return imports.length > 0 && markup`<p class="imports">Needs <code>${imports.join("\n")}</code></p>`;
}

function drawSession(code: string): Html {
  return markup`${readSession(code).map((each, index) => [index > 0 && "\n", renderSessionLine(each)])}`;
}

/** A block as a reader would type it. If it ran, each result has a sign, and one that failed has the reason under it. */
export function renderBlock(block: ShownBlock, run?: RunBlock): Html {
  const { code, language, title, line, whyNotRun } = block;
  const kind = run?.kind ?? block.kind;
  const status = kind && statusOfBlock(run);
  const id = line !== undefined && status && status !== "passed" && markup` id="${anchorOfLine(line)}"`;
  const anchorOf = (index: number): string | undefined =>
    line !== undefined && status === "failed" && index > 0 ? anchorOfLine(line + index) : undefined;
  const drawn = kind === "session" ? drawSession(code) : highlight(code, language);
  // Other languages may hold tables, which wrapping would scramble.
  const body = kind ? renderCode(code, drawn, run?.results.map(annotate), anchorOf) : preformatted("code", drawn);
  const caption = title !== undefined && markup`<figcaption>${title}</figcaption>`;
  const notes = run ? [renderImports(run), renderVerdict(run)] : whyNotRun !== undefined && notRun(whyNotRun);
  const className = kind === "session" ? "terminal session" : "block";
  return markup`<figure class="${className}"${id} data-language="${language}">${caption}${body}${notes}</figure>`;
}
