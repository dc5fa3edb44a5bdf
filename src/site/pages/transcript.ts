import { counted } from "../../common/text";
import { markup, type Content, type Html } from "../markup/html";
import type { CommandRun } from "../../report/model";
import { colorSpans } from "../output/colors";
import { foldOutput, type Range, type Section } from "../output/folds";
import type { Mark } from "../output/marks";
import { summaryOfCleanReport } from "../output/repeats";
import type { ReportEntry } from "../output/spec-files";

const MOST_MARKED_LINES = 5;

/** What a page points at in a command's output. */
export interface Highlights {
  readonly marks: readonly Mark[];
  /** The entries that the examples of a spec file lead to. */
  readonly entries: readonly ReportEntry[];
}

/** Finds the range that holds an offset, among some that are in order. The offsets must come in order too. */
function cursorOver<T extends Range>(ranges: readonly T[]): (offset: number) => T | undefined {
  let index = 0;
  return (offset) => {
    while ((ranges[index]?.end ?? Infinity) <= offset) index++;
    return (ranges[index]?.start ?? Infinity) <= offset ? ranges[index] : undefined;
  };
}

/** A block that is marked from end to end is hard to read, and points at nothing. */
function usefulMarks(output: string, marks: readonly Mark[]): Mark[] {
  const isLong = output.split("\n", MOST_MARKED_LINES + 1).length > MOST_MARKED_LINES;
  const coversAll = ({ start, end }: Mark): boolean => (output.slice(0, start) + output.slice(end)).trim() === "";
  return marks.filter((mark) => mark.start < mark.end && mark.end <= output.length && !(isLong && coversAll(mark)));
}

function renderSection({ isFolded, lines }: Section, pieces: Content): Html {
  const text = markup`<pre><code>${pieces}</code></pre>`;
  return isFolded
    ? markup`<details class="fold"><summary>${counted(lines, "more line")}</summary>${text}</details>`
    : text;
}

/** Marks, colours and entries may overlap, so the text is cut at every edge and each piece is styled by itself. */
function renderRange({ output, colored }: CommandRun, { marks, entries }: Highlights): (range: Range) => Content {
  const colors = colorSpans(output, colored);
  const edges = [...new Set([...marks, ...entries, ...colors].flatMap(({ start, end }) => [start, end]))];
  edges.sort((a, b) => a - b);
  return (range) => {
    const colorAt = cursorOver(colors);
    const starts = [range.start, ...edges.filter((edge) => range.start < edge && edge < range.end)];
    return starts.map((start, index) => {
      const [color, entry] = [colorAt(start), entries.find((each) => each.start === start)];
      let piece: Content = output.slice(start, starts[index + 1] ?? range.end);
      if (color) piece = markup`<span style="${color.style}">${piece}</span>`;
      const ids = marks.filter((mark) => mark.start <= start && start < mark.end).map(({ id }) => id);
      if (ids.length > 0) piece = markup`<mark data-marks="${ids.join(" ")}">${piece}</mark>`;
      return entry ? markup`<span class="entry" id="${entry.anchor}">${piece}</span>` : piece;
    });
  };
}

function renderOutput(run: CommandRun, highlights: Highlights): Html {
  const { entries } = highlights;
  const marks = usefulMarks(run.output, highlights.marks);
  const render = renderRange(run, { marks, entries });
  const sections = foldOutput(run.output, [...marks, ...entries]);
  const output = markup`<div class="output">${sections.map((section) => renderSection(section, render(section)))}</div>`;
  const summary = summaryOfCleanReport(run, highlights.marks);
  return summary ? markup`<details class="report"><summary>${render(summary)}</summary>${output}</details>` : output;
}

/**
 * A command and what it printed, or for a command in a terminal, the screen that it left. With `isLabel`, the command
 * is only a name for what ran, and nothing to type.
 */
export function renderTranscript(
  run: CommandRun,
  highlights: Highlights,
  { isLabel = false }: { isLabel?: boolean } = {},
): Html {
  const { command, output, ending, terminal } = run;
  const size = terminal && `${terminal.columns} × ${terminal.rows} · `;
  const screen = terminal && markup` data-screen style="--columns:${terminal.columns}"`;
  return markup`
    <figure class="terminal"${screen}>
      <figcaption><code${!isLabel && markup` class="typed"`}>${command}</code><span>${size}${ending}</span></figcaption>
      ${output === "" ? markup`<p>No output</p>` : renderOutput(run, highlights)}
    </figure>`;
}
