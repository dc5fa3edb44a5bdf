import type { BlockResult, RunBlock } from "../../common/formats/examples";
import type { Status } from "../../report/status";
import { statusOfBlock, statusOfOutcome } from "../blocks";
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
}

/** A line of a shell session. That of a command has a prompt: `$ `, or `> ` where it continues. */
interface SessionLine {
  readonly prompt?: string;
  readonly text: string;
}

/** The id of a block of Markdown that failed. */
export const anchorOfBlock = (line: number): string => `_line-${line}`;

const SIGN_TITLES: Partial<Record<Status, string>> = {
  passed: "passed: a run gave this result",
  failed: "failed: a run did not give this",
  pending: "known: a run did not give this, and the baseline excuses that",
};

function annotate(result: BlockResult): Annotation {
  const { firstLine, lastLine, failure, skipped } = result;
  const status = statusOfOutcome(result);
  const notes = failure === undefined ? [] : [{ status, text: failure }];
  const sign = marginSign(SIGN_TITLES[status] ?? `not checked: ${skipped}`);
  return { first: firstLine, last: lastLine, status, sign, notes };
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

/** What the signs in the margin cannot say: a failure outside the results, or that a block with none passed. */
function renderVerdict(block: RunBlock): Content {
  const { failure, skipped, results } = block;
  if (failure !== undefined) {
    return markup`<pre class="message" data-status="${statusOfOutcome(block)}"><code>${failure}</code></pre>`;
  }
  if (skipped !== undefined) return markup`<p class="verdict">${badge("skipped")} ${skipped}</p>`;
  return results.length === 0 && markup`<p class="verdict">${badge("passed", "ran without error")}</p>`;
}

/** A block as a reader would type it. If it ran, each result has a sign, and one that failed has the reason under it. */
export function renderBlock({ kind, code, language, title, line }: ShownBlock, run?: RunBlock): Html {
  const annotations = run?.results.map(annotate);
  const caption = title !== undefined && markup`<figcaption>${title}</figcaption>`;
  const verdict = run && renderVerdict(run);
  const id = statusOfBlock(run) === "failed" && line !== undefined && markup` id="${anchorOfBlock(line)}"`;
  if ((run?.kind ?? kind) === "session") {
    const lines = readSession(code);
    const drawn = markup`${lines.map((each, index) => [index > 0 && "\n", renderSessionLine(each)])}`;
    return markup`<figure class="terminal session"${id}>${caption}${renderCode(code, drawn, annotations)}${verdict}</figure>`;
  }
  const highlighted = highlight(code, language);
  // Other languages may hold tables, which wrapping would scramble.
  const body = (run?.kind ?? kind) ? renderCode(code, highlighted, annotations) : preformatted("code", highlighted);
  return markup`<figure class="block"${id}>${caption}${body}${verdict}</figure>`;
}
