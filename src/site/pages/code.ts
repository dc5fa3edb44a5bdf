import { splitLines } from "../markup/highlight";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { ShownStatus } from "./badges";

const TAB_SIZE = 4;

/** What a page says about some lines of code. */
export interface Annotation {
  /** The index of the first line, which gets the sign. */
  readonly first: number;
  /** The index of the last line, which the notes follow. */
  readonly last: number;
  readonly status: ShownStatus;
  readonly sign: Html;
  readonly notes: readonly Note[];
}

/** A message under a line of code. */
export interface Note {
  readonly status: ShownStatus;
  readonly text: string;
  /** A few words that go before it. */
  readonly label?: string;
  /** The id of the place that it links to. */
  readonly anchor?: string;
}

/** The width of a line's indentation. */
export const indentOf = (line: string): number =>
  (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("\t", " ".repeat(TAB_SIZE)).length;

/** The sign in the margin of a line. It takes its shape from the line's status. */
export function marginSign(label: string, anchor?: string): Html {
  return anchor
    ? markup`<a class="sign" href="#${anchor}" title="${label}" aria-label="${label}"></a>`
    : markup`<span class="sign" role="img" title="${label}" aria-label="${label}"></span>`;
}

function renderNote({ status, text, label, anchor }: Note, indent: number): Html {
  const attributes = markup`class="reason" data-status="${status}" style="--indent:${indent}"`;
  const body = [label !== undefined && markup`<small>${label}</small>`, text];
  return anchor ? markup`<a ${attributes} href="#${anchor}">${body}</a>` : markup`<span ${attributes}>${body}</span>`;
}

/**
 * Code with signs in its margin and notes under its lines. Each line is a block, so that a long one wraps under its own
 * indentation. Where annotations overlap, the later one sets a line's status. `anchorOf` may give a line an id.
 */
export function renderCode(
  text: string,
  highlighted: Html,
  annotations: readonly Annotation[] = [],
  anchorOf?: (index: number) => string | undefined,
): Html {
  const indents = text.split("\n").map(indentOf);
  const lines = splitLines(highlighted).map((line, index) => {
    const covering = annotations.filter(({ first, last }) => first <= index && index <= last);
    const [status, indent = 0] = [covering.at(-1)?.status, indents[index]];
    const anchor = anchorOf?.(index);
    const attributes = [
      anchor && markup` id="${anchor}"`,
      indent > 0 && markup` style="--indent:${indent}"`,
      status && markup` data-status="${status}"`,
    ];
    const sign = covering.findLast(({ first }) => first === index)?.sign;
    const notes: Content = covering
      .filter(({ last }) => Math.min(last, indents.length - 1) === index)
      .map((each) => each.notes.map((note) => renderNote(note, indents[each.first] ?? 0)));
    return markup`<span class="line"${attributes}>${sign}${line}${"\n"}</span>${notes}`;
  });
  return preformatted(annotations.length > 0 ? "code lines signed" : "code lines", lines);
}
