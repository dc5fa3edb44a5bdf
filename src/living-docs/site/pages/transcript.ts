import { markup, type Content, type Html } from "../markup/html";
import type { CommandRun } from "../model";
import { colorRuns } from "../output/colors";
import type { ReportEntry } from "../output/examples";
import { foldOutput, type Range, type Section } from "../output/folds";
import type { Mark } from "../output/marks";
import { withTilde, workspaceRanges } from "../output/workspace-path";
import { counted } from "../status";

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

/** Marks, colours and paths may overlap, so the text is cut at every edge and each piece is dressed by itself. */
function renderOutput({ output, colored, workspace }: CommandRun, highlights: Highlights): Content {
  const marks = usefulMarks(output, highlights.marks);
  const entries = highlights.entries.toSorted((a, b) => a.start - b.start);
  const colors = colorRuns(output, colored);
  const paths = workspaceRanges(output, workspace);
  const sections = foldOutput(output, [...marks, ...entries]);
  const ranges = [...sections, ...marks, ...entries, ...colors, ...paths];
  const edges = [...new Set(ranges.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const [colorAt, pathAt, entryAt] = [cursorOver(colors), cursorOver(paths), cursorOver(entries)];

  function renderPiece(start: number, end: number): Content {
    const [path, color, entry] = [pathAt(start), colorAt(start), entryAt(start)];
    if (path && path.start < start) return undefined;
    let piece: Content = path ? "~" : output.slice(start, end);
    if (color) piece = markup`<span style="${color.style}">${piece}</span>`;
    const ids = marks.filter((mark) => mark.start <= start && start < mark.end).map(({ id }) => id);
    if (ids.length > 0) piece = markup`<mark data-marks="${ids.join(" ")}">${piece}</mark>`;
    return entry?.start === start ? markup`<span class="entry" id="${entry.anchor}">${piece}</span>` : piece;
  }

  return sections.map((section) => {
    const own = edges.slice(edges.indexOf(section.start), edges.indexOf(section.end));
    return renderSection(
      section,
      own.map((edge, index) => renderPiece(edge, own[index + 1] ?? section.end)),
    );
  });
}

/** A command and what it printed, or for a command in a terminal, the screen that it left. */
export function renderTranscript(run: CommandRun, highlights: Highlights): Html {
  const { command, output, ending, workspace, terminal } = run;
  const size = terminal && `${terminal.columns} × ${terminal.rows} · `;
  const screen = terminal && markup` data-screen style="--columns:${terminal.columns}"`;
  return markup`
    <figure class="terminal"${screen}>
      <figcaption><code>${withTilde(command, workspace)}</code><span>${size}${ending}</span></figcaption>
      ${output === "" ? markup`<p>No output</p>` : markup`<div class="output">${renderOutput(run, highlights)}</div>`}
    </figure>`;
}
