import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { MarkedTranscript } from "../output/marks";
import { counted } from "../status";

/** Longer output keeps its start and its end, half of this each. */
const LONGEST_OUTPUT = 200_000;
const MOST_MARKED_LINES = 5;

/** Marks may overlap, so the text is cut at every edge and each piece lists the marks that cover it. */
function marked({ output, marks }: MarkedTranscript, from: number, to: number): Content {
  const inner = marks.flatMap(({ start, end }) => [start, end]).filter((edge) => edge > from && edge < to);
  const edges = [...new Set([from, ...inner])].sort((a, b) => a - b);
  return edges.map((edge, index) => {
    const piece = output.slice(edge, edges[index + 1] ?? to);
    const ids = marks.filter(({ start, end }) => start <= edge && edge < end).map(({ id }) => id);
    return ids.length > 0 ? markup`<mark data-marks="${ids.join(" ")}">${piece}</mark>` : piece;
  });
}

function shownOutput(transcript: MarkedTranscript): Content {
  const { output, marks } = transcript;
  const { length } = output;
  // A block that is marked from end to end is hard to read, and points at nothing.
  const isAllMarked = marks.length === 1 && marks.every(({ start, end }) => start === 0 && end >= length - 1);
  if (isAllMarked && length <= LONGEST_OUTPUT && output.split("\n").length > MOST_MARKED_LINES) return output;
  if (length <= LONGEST_OUTPUT) return marked(transcript, 0, length);
  const gap = markup`<span class="gap">${counted(length - LONGEST_OUTPUT, "character")} left out</span>`;
  return [marked(transcript, 0, LONGEST_OUTPUT / 2), gap, marked(transcript, length - LONGEST_OUTPUT / 2, length)];
}

/** A command and what it printed, as a terminal. */
export function renderTranscript(transcript: MarkedTranscript): Html {
  return markup`
    <figure class="terminal">
      <figcaption><code>${transcript.command}</code><span>${transcript.ending}</span></figcaption>
      ${transcript.output === "" ? markup`<p>No output</p>` : preformatted("output", shownOutput(transcript))}
    </figure>`;
}
